package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.feedback.credit.PartialCredit;
import nerode.grading.Grader;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Marking;
import nerode.task.Task;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How points are rounded, and what students are told about them. */
class ReasonsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            round: 0.5                                / (a|b)*ab|b            / 2
            round: 1                                  / (a|b)^+b              / 2
            round: 2                                  / (a|b)^+b              / 2
            round: 5                                  / (a|b)^+b              / 0
            round: 0.25                               / (a|b)^+b              / 2.5
            round: 2                                  / (a|b)*b               / 3
            round: 1; answer: dfa                     / (a|b)*b               / 2
            round: 1; answer: dfa; wrong-form-cost: 10% / (a|b)*b             / 2
            round: 1; answer: dfa; wrong-form-cost: 0.3 / (a|b)*b             / 2.7
            round: 1; answer: dfa; wrong-form-cost: 0%  / (a|b)*b             / 3
            round: 1; mistakes: {regex: b, message: No, points: 40%} / b      / 1
            round: 1; mistakes: {regex: b, message: No, points: 0.4} / b      / 0.4
            """)
    void partialPointsGoToTheNearestStepBelowFullMarks(String keys, String answer, BigDecimal points) {
        Task task = Marks.parse(
                Texts.lines("alphabet: ab; points: 3; scoring: partial; reference: {regex: (a|b)*b}; " + keys));
        assertThat(Marks.grade(task, answer).points()).hasValue(points);
    }

    @Test
    void roundingKeepsTheOrderOfShares() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            BigDecimal points = BigDecimal.valueOf(1 + random.nextInt(200), 1);
            BigDecimal step = BigDecimal.valueOf(5 + 5 * random.nextInt(40), 2);
            Marking marking = Marks.parse(
                            Texts.lines("alphabet: a; reference: {regex: a}; points: " + points + "; round: " + step))
                    .marking();
            BigDecimal before = BigDecimal.ZERO;
            for (int percent = 0; percent < 100; percent++) {
                BigDecimal given = PartialCredit.ofShare(marking, points, percent, 100, Message.of("text.as-is", ""))
                        .points();
                BigDecimal exact = points.multiply(BigDecimal.valueOf(percent, 2));
                assertThat(given).isGreaterThanOrEqualTo(before).isLessThan(points);
                assertThat(given.remainder(step)).isZero();
                if (given.add(step).compareTo(points) < 0) {
                    assertThat(given.subtract(exact).abs().doubleValue()).isLessThanOrEqualTo(step.doubleValue() / 2);
                }
                before = given;
            }
        }
        assertThatThrownBy(() -> Marks.task("a", "round: 0")).hasMessageContaining("above 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"verdict", "counterexample", "hints", "full"})
    void aFormFaultThatCostsPointsIsNamedAtEveryLevel(String level) {
        Task task = Marks.task("S -> aSb | ab", "scoring: partial; require: cnf; feedback: " + level);
        Result result = new Grader(task).assess("S -> aSb | ε").forStudent().in(Lang.EN);
        assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(result.violations()).extracting(Result.Violation::rule).containsExactly("cnf");
        assertThat(result.message()).contains("The form is wrong too.", "Chomsky normal form");
        assertThat(result.pointsReason().orElseThrow()).contains("a share of 50 points instead of 100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"S -> aSb", "S -> S", "S -> ε", "(a|b)*", "S -> aSb | ε | SS", "S -> aaSbb | ε", "S -> aS | b"})
    void noSentenceIsSaidTwice(String answer) {
        for (String level : List.of("hints", "full")) {
            Task task = Marks.task("S -> aSb | ε", "scoring: partial; feedback: " + level);
            for (Lang lang : Lang.values()) {
                Result result = new Grader(task).assess(answer).in(lang);
                String all = String.join(
                        " ",
                        result.message(),
                        String.join(" ", result.hints()),
                        result.pointsReason().orElseThrow());
                assertThat(all.split("(?<=\\.\\)?) ", -1)).doesNotHaveDuplicates();
                assertThat(result.hints()).noneMatch(hint -> hint.contains("right language"));
            }
        }
    }
}
