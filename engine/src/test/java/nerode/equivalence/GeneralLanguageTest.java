package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.contextfree.GeneralGrammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.SameGrammar;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grammars beyond context-free. */
class GeneralLanguageTest {
    private static final String ONE_B = "S -> AS | B; A B -> BA; A -> a; B -> b";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            S -> B | AS; B -> b; A -> a; A B -> BA => true
            S -> AS | B; B A -> AB; A -> a; B -> b => false
            S -> AS | B; A B -> BA; A -> b; B -> a => false
            S -> AS | B; A B -> BA; A -> a | b; B -> b => false
            A -> a; S -> AS | B; A B -> BA; B -> b; start: A => false
            S -> CS | B; C B -> BC; C -> a; B -> b => false
            S -> AS | B; A B -> BA; A -> a; B -> C; C -> b => false
            """)
    void onlyTheVeryRulesAndStartMakeTheSameGrammar(String other, boolean same) {
        assertThat(SameGrammar.holds(grammar(ONE_B), grammar(other))).isEqualTo(same);
        assertThat(compare(ONE_B, other) instanceof Comparison.Proved).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            S -> AB | ε; A B -> BA; A -> a; B -> b => none
            S -> ABS | ε; A B -> BA; A -> a; B -> b => S → ε
            S -> AB; A B -> BA; A -> a | ε; B -> b => A → ε
            S -> AB | ε; A B -> b; A -> a; B -> b => AB → b
            """)
    void theStartMayVanishOnlyIfItIsOnNoRightSide(String text, String contracting) {
        GeneralGrammar grammar = grammar(text);
        assertThat(grammar.contractingRule().map(grammar::show).orElse("none")).isEqualTo(contracting);
    }

    @Test
    void membershipAgreesWithAnEqualRegex() {
        Language general = Texts.language("ab", ONE_B);
        Language regular = Texts.language("ab", "a*ba*");
        for (Word word : Naive.allWords(2, 5)) {
            assertThat(general.contains(word, Budget.standard())).isEqualTo(regular.contains(word, Budget.standard()));
        }
    }

    @Test
    void theReasonSaysWhichSideIsUnrestricted() {
        String unrestricted = "S -> aS | AB; A B -> b; A -> A; B -> B";
        assertThat(((Comparison.Undecided) compare("a*b", unrestricted))
                        .reason()
                        .key())
                .isEqualTo("verdict.undecided.unrestricted");
        assertThat(((Comparison.Undecided) compare(unrestricted, "a*b"))
                        .reason()
                        .key())
                .isEqualTo("verdict.undecided.unrestricted-reference");
    }

    private static GeneralGrammar grammar(String text) {
        return (GeneralGrammar) Texts.read("ab", text);
    }

    private static Comparison compare(String reference, String answer) {
        return Equivalence.compare(Texts.language("ab", reference), Texts.language("ab", answer), Budget.of(5_000_000));
    }
}
