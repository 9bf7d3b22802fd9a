package nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import nerode.analysis.SetClass;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Position;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.result.Verdict;
import nerode.sets.syntax.SetDescription;
import nerode.task.Task;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetTaskTest {
    private static final String SET = "{ a^n b^m | n > m }";
    private static final String ASKS_FOR_SET = "answer: set\ngiven:\n  grammar: S -> aSb | aS | a\n";

    private static Task task(String keys) {
        return Texts.task("alphabet: [a, b]\npoints: 4\n" + keys);
    }

    private static Assessment assess(String keys, String answer) {
        return new Grader(task(keys)).assess(answer);
    }

    private static InputException fault(String keys) {
        return catchThrowableOfType(InputException.class, () -> task(keys));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "answer: any\n",
                "answer: grammar\nwrong-form-cost: 1\n",
                "answer: [regex, dfa, pda]\nscoring: partial\n"
            })
    void copyingTheStatementEarnsNothing(String keys) {
        for (String copy : List.of(SET, "a^n b^m | n > m", "L = { aⁿbᵐ | n > m }", "$\\{ a^n b^m \\mid n > m \\}$")) {
            Assessment copied = assess(keys + "reference:\n  set: '" + SET + "'", copy);
            assertThat(copied.verdict()).as(copy).isEqualTo(Verdict.INVALID);
            assertThat(copied.points()).isZero();
        }
    }

    @Test
    void aTaskMayAskForASet() {
        assertThat(assess(ASKS_FOR_SET, "{ aⁱbʲ : j < i }").comparison()).isInstanceOf(Comparison.Proved.class);
        assertThat(assess(ASKS_FOR_SET, "a^(n+k+1) b^n").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(assess(ASKS_FOR_SET, "{ a^n b^m | n >= m }").comparison())
                .isEqualTo(
                        new Comparison.Different(List.of(Word.EMPTY, Word.of(0, 1), Word.of(0, 0, 1, 1)), List.of()));
        assertThat(assess(ASKS_FOR_SET, "{ a, aa }").answer()).isInstanceOf(SetDescription.class);
        assertThat(assess(ASKS_FOR_SET, "{ a^n b^m | n > }").verdict()).isEqualTo(Verdict.INVALID);
        Assessment givenBack = assess(ASKS_FOR_SET, "S -> aSb | aS | a");
        assertThat(givenBack.verdict()).isEqualTo(Verdict.WRONG_FORM);
        assertThat(givenBack.points()).isZero();
    }

    @Test
    void aWrongSetGetsHintsAndPartialCredit() {
        String keys = ASKS_FOR_SET + "feedback: full\nscoring: partial\n";
        for (String wrong : List.of("{ a^n b^m | n > m, m > 0 }", "{ a^n b^m | n > m, n is prime }")) {
            Assessment assessment = assess(keys, wrong);
            assertThat(assessment.feedback().hints()).as(wrong).isNotEmpty();
            assertThat(assessment.points())
                    .as(wrong)
                    .isPositive()
                    .isLessThan(task(keys).points());
        }
        assertThat(assess(keys, "{ w | |w| >= 0 }").points()).isZero();
        assertThat(assess(keys, "{}").points()).isZero();
    }

    @Test
    void aSetWithNoGrammarIsBoundedAndGivesTrueCounterexamples() {
        String squares = "reference:\n  set: a^(n^2)\n";
        assertThat(assess(squares, "ε|a|a{4}|a{9}|a{16}|a{25}").comparison())
                .isInstanceOfSatisfying(
                        Comparison.Different.class,
                        words -> assertThat(words.least()).isEqualTo(Word.of(0).repeat(36)));
        assertThat(assess(squares + "answer: set", "{ a^(k*k) }").comparison())
                .isEqualTo(new Comparison.Bounded(64, 64, Comparison.Screening.NONE));
        assertThat(TaskVerifier.verify(task(squares)).setClass()).contains(SetClass.BOUNDED);
    }

    @Test
    void aSetIsAnOperandASolutionAndAKnownMistake() {
        String keys = """
                answer: grammar
                reference:
                  intersection:
                    - set: { w | w starts with a }
                    - set: { a^n b^m | n >= m, m >= 0 }
                solutions:
                  - set: { a^n b^m | n >= m, n > 0 }
                mistakes:
                  - set: { a^n b^m : n > m }
                    message: As many will do.
                """;
        assertThat(TaskVerifier.verify(task(keys)).isSound()).isTrue();
        assertThat(TaskVerifier.verify(task(keys.replace("n > 0", "n > 1"))).isSound())
                .isFalse();
        Assessment mistaken = assess(keys + "feedback: hints\n", "S -> aSb | aS | a");
        assertThat(mistaken.feedback().comment()).isEqualTo("As many will do.");
        assertThat(mistaken.feedback().hints())
                .extracting(hint -> hint.in(Lang.EN))
                .contains("Your grammar generates { aⁿbᵐ | n > m }.");
        assertThat(fault("reference:\n  star:\n    set: a^(n^2)").reason().key())
                .isEqualTo("set.no-grammar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set: { w | #a(w) = 2 }",
                "set: { w | #a(w) = 2 }\nexamples: { accept: [aa] }",
                "set: w | |w| = 2 #a(w)",
                "set: { w | |w| = 2 #a(w)\n    }",
                "set: { w | w[2] = a }",
                "set: { a^n } ∪ { b^n }",
                "set: w : w = w^R",
                "regex: a\nsolutions:\n  - w | |w| = 2 #a(w)"
            })
    void unquotedYamlIsNeverCutShort(String reference) {
        assertThat(fault("reference:\n  " + reference).reason().key()).isEqualTo("task.unquoted-set");
    }

    @Test
    void aFaultHasItsPlaceInTheTaskFile() {
        assertThat(fault("reference:\n  set: { a^n | n m 1 }").position()).contains(new Position(4, 18));
        assertThat(fault("reference:\n  set: |\n    { a^n |\n      n ? 1 }").position())
                .contains(new Position(6, 9));
    }

    @Test
    void aPlusWithTwoReadingsIsNotGuessed() {
        String keys = "reference:\n  set: w | w in (a+b)*\n";
        assertThat(fault(keys).reason().key()).isEqualTo("task.two-readings");
        assertThat(assess(keys + "notation: textbook", "(a|b)*").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(assess("reference:\n  set: w | w in a+b+", "aa*bb*").verdict())
                .isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aSetWhoseAutomatonIsTooLargeIsRefused() {
        assertThat(fault("reference:\n  set: 'w | w[-40] = a, w[1] = b'")
                        .reason()
                        .key())
                .isEqualTo("task.reference-budget");
        assertThat(assess("reference:\n  set: w ∈ {a,b}* | w[-40] = a", "(a|b)*a(a|b){39}")
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(assess(ASKS_FOR_SET, "w | w[-40] = a, w[1] = b").verdict()).isEqualTo(Verdict.UNDECIDED);
    }
}
