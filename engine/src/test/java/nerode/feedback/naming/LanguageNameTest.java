package nerode.feedback.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageNameTest {
    private static final Comparison.Different NO_WORDS = new Comparison.Different(List.of(), List.of());

    private static Optional<Message> name(Description answer, Comparison.Different words) {
        return LanguageName.of(answer, Language.of(answer, Budget.standard()), words, Budget.of(LanguageName.STEPS));
    }

    private static Optional<Message> name(String alphabet, String answer) {
        return name(Texts.read(alphabet, answer.replace(" / ", "\n")), NO_WORDS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            S -> aSb | aS | a is { aⁿbᵐ | n > m }
            S -> aSb | ab is { aⁿbⁿ | n ≥ 1 }
            S -> aSbb | b is { aⁿb²ⁿ⁺¹ | n ≥ 0 }
            S -> aaSb | ε is { a²ⁿbⁿ | n ≥ 0 }
            S -> aSb | aSbb | ε is { aⁿbᵐ | n ≤ m, 2n ≥ m }
            S -> aSb | A | B / A -> aA | a / B -> bB | b is { aⁿbᵐ | n ≠ m }
            S -> aSb | c is { aⁿcbⁿ | n ≥ 0 }
            S -> aSc | T / T -> bTc | ε is { aⁿbᵐcⁿ⁺ᵐ | n, m ≥ 0 }
            S -> aSa | B / B -> bB | ε is { aⁿbᵐaⁿ | n, m ≥ 0 }
            S -> aSa | B / B -> bB | b is { aⁿbᵐaⁿ | m ≥ 1 }
            S -> SS | aSb | bSa | ε is { w | #a(w) = #b(w) }
            S -> SS | aSb | bSa | a | ε is { w | #a(w) ≥ #b(w) }
            S -> aT | bS | ε / T -> aS | bT is { w | #a(w) mod 2 = 0 }
            S -> XXS | X / X -> a | b is { w | |w| mod 2 = 1 }
            """)
    void namesTheLanguage(String grammar, String set) {
        assertThat(name(grammar.contains("c") ? "abc" : "ab", grammar).map(hint -> hint.in(Lang.EN)))
                .contains("Your grammar generates " + set + ".");
    }

    @Test
    void speaksGermanAndOfTheAnswersKind() {
        assertThat(name("ab", "b*ab*").map(hint -> hint.in(Lang.DE)))
                .contains("Ihr regulärer Ausdruck beschreibt { bⁿabᵐ | n, m ≥ 0 }.");
    }

    @Test
    void namesTheLengthWhereThereIsNoProof() {
        assertThat(name("abc", "S -> abc | aSBc / cB -> Bc / bB -> bb")
                        .orElseThrow()
                        .in(Lang.EN))
                .matches(
                        "Your grammar generates \\{ aⁿbⁿcⁿ \\| n ≥ 1 }. \\(Checked for the words up to length \\d+ only.\\)");
    }

    @Test
    void keepsSilentWhereShortWordsMislead() {
        assertThat(name("ab", "S -> aSa | bSb | ε")).isEmpty();
        assertThat(name("ab", "S -> T | bbbbbbbbbbbbbbbbb / T -> aTb | ε")).isEmpty();
        Word far = Word.of(1).repeat(300);
        Description answer = Texts.read("ab", "S -> T | " + "b".repeat(300) + "\nT -> aTb | ε");
        assertThat(name(answer, Comparison.Different.by(far, true))).isEmpty();
    }
}
