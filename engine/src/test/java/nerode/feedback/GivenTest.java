package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import nerode.core.Description;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.grading.TaskVerifier;
import nerode.notation.TextWriter;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Question;
import nerode.task.Task;
import nerode.testing.Randoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenTest {
    private static final String TO_CNF = "require: cnf\ngiven: {grammar: S -> aSb | ab}\n";

    @Test
    void handingItBackUnderOtherNamesAndInAnotherOrderEarnsNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            Description given = switch (round % 3) {
                case 0 -> Randoms.automaton(random, 2 + random.nextInt(6));
                case 1 -> Randoms.grammar(random);
                default -> Randoms.pda(random);
            };
            String shown = "given:\n  " + Keywords.of(given.kind()) + ": |\n"
                    + TextWriter.write(given).indent(4);
            String other = round % 2 == 0 ? "" : "reference: {regex: abbbbaab}\n";
            Result result = Marks.grade(task("answer: regex\n" + shown + other), Mutants.shuffled(given, random));
            assertThat(result.pointsReason()).as(shown).hasValue("Handing back what the task gives earns no points.");
            assertThat(Marks.points(result)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            T -> ab | aTb                        / WRONG_FORM / 0
            S -> aSb | ab; A -> a                / WRONG_FORM / 0
            S -> aSb | ab | ε                    / WRONG      / 0
            S -> aSb                             / WRONG      / 0
            S -> ASB | AB; A -> a; B -> b        / WRONG_FORM / 50
            S -> AX; X -> SB; A -> a; B -> b     / WRONG      / 50
            S -> AX; X -> SB | b; A -> a; B -> b / CORRECT    / 100
            """)
    void onlyWorkOnTheGivenEarnsPoints(String answer, Verdict verdict, double points) {
        Result result = Marks.grade(task(TO_CNF), answer);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(Marks.points(result)).isEqualTo(points);
    }

    @Test
    void aRegexIsTheSameWithItsAlternativesInAnotherOrder() {
        Task task = task("answer: dfa\ngiven: {regex: (a|b)*a(ab|b)}");
        assertThat(Marks.points(Marks.grade(task, "((b+a)*a)(b+ab)"))).isZero();
        assertThat(Marks.points(Marks.grade(task, "(a|b)*ab"))).isEqualTo(50);
    }

    @Test
    void aKnownMistakeKeepsItsMessageButNotItsPoints() {
        Task task = task(
                "given: {regex: ab*}\nreference: {regex: b*a}\nmistakes: {regex: ab*, message: Reverse it., points: 20}");
        Result back = Marks.grade(task, "ab*");
        assertThat(back.comment()).hasValue("Reverse it.");
        assertThat(Marks.points(back)).isZero();
        assertThat(Marks.points(Marks.grade(task, "a|abb*"))).isEqualTo(20);
    }

    @Test
    void aCorrectGivenEarnsFullMarksAndAWarning() {
        Task task = task("given: {regex: ab*}");
        assertThat(Marks.points(Marks.grade(task, "ab*"))).isEqualTo(100);
        assertThat(TaskVerifier.verify(task).warnings()).containsExactly(Message.of("verify.given-correct"));
        assertThat(TaskVerifier.verify(task(TO_CNF)).warnings()).isEmpty();
    }

    @Test
    void theGivenIsShownAndAWrittenReferenceIsNot() {
        assertThat(task("given: {regex: ab*}\nreference: {regex: b*a}")
                        .question()
                        .given())
                .extracting(Question.Given::text)
                .containsExactly("ab*");
        assertThat(task("reference: {regex: b*a}").question().given()).isEmpty();
    }

    private static Task task(String keys) {
        return Marks.parse("alphabet: ab\npoints: 100\nscoring: partial\n" + keys);
    }
}
