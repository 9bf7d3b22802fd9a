package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.equivalence.language.Language;
import nerode.feedback.credit.PartialCredit;
import nerode.feedback.credit.Points;
import nerode.notation.TextWriter;
import nerode.regular.Automaton;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairnessTest {
    private static final List<String> GRAMMARS =
            List.of("S -> aSb | ε", "S -> aSbS | ε", "S -> aSb | T; T -> bT | b", "S -> AT; A -> aA | a; T -> aTb | ε");
    private static final List<String> REGEXES = List.of("(a|b)*ab", "b*(ab*ab*)*", "(ab|b)*ba", "a(aa|bb)*b|b");

    @Test
    void oneSlipGetsAtLeastHalfButNeverAllUnlessTheStudentWroteLittle() {
        Random random = new Random(1);
        int wrong = 0;
        for (int round = 0; round < 80; round++) {
            Automaton right = round % 2 == 0
                    ? Mutants.automaton(Randoms.dfa(random, 2 + random.nextInt(12)))
                    : Randoms.automaton(random, 2 + random.nextInt(4));
            wrong += checkSlip(Marks.task(right, Marks.FULL), Mutants.slip(right, random));
        }
        for (int round = 0; round < 24; round++) {
            Grammar grammar = Texts.grammar("ab", GRAMMARS.get(round % 4));
            wrong += checkSlip(Marks.task(grammar, Marks.FULL), Mutants.slip(grammar, random));
            String regex = REGEXES.get(round % 4);
            wrong += checkSlip(Marks.task(regex, Marks.FULL), Texts.read("ab", Mutants.slip(regex, random)));
        }
        assertThat(wrong).isGreaterThan(60);
    }

    private static int checkSlip(Task task, Description answer) {
        Result result = Marks.grade(task, answer);
        if (result.verdict() != Verdict.WRONG) {
            return 0;
        }
        String text = TextWriter.write(answer);
        Result.Repair repair = result.repair().orElseThrow(() -> new AssertionError(text));
        assertThat(repair.edits()).as(text).hasSize(1);
        assertThat(Marks.grade(task, repair.answer()).verdict()).as(text).isEqualTo(Verdict.CORRECT);
        if (result.pointsReason().orElseThrow().contains("earns no points")) {
            Language language = Language.of(answer, Budget.standard());
            assertThat(Naive.allWords(2, 6).stream()
                            .map(word -> language.contains(word, Budget.standard()))
                            .distinct())
                    .hasSize(1);
        } else if (result.pointsReason().orElseThrow().matches(".*(would come from|A list of words).*")) {
            assertThat(Marks.points(result)).as(text).isLessThan(90.0);
            return 0;
        } else {
            assertThat(Marks.points(result)).as(text).isBetween(50.0, 90.0);
        }
        return 1;
    }

    @Test
    void acceptingEverythingOrHavingNoSubstanceGetsZero() {
        List<String> trivial = List.of(
                "∅",
                "(a+b)*",
                "(a*b*)*",
                "start: p; accept: p; p a,b p",
                "start: p; accept: q; p a,b p",
                "S -> S",
                "S -> SS",
                "start: p; p a,b p",
                "S -> SS | aSb | a | b | ε",
                "start: p; accept: p; p, a, ε -> p, A; p, b, ε -> p, ε");
        Random random = new Random(2);
        List<Description> references = new ArrayList<>();
        for (String text : List.of("(a|b)(a|b)*", "ε", "(a(a|b)|b(a|b))*", "S -> aSb | ε", "a^40")) {
            references.add(Texts.read("ab", text));
        }
        Stream.generate(() -> Mutants.automaton(Randoms.dfa(random, 5)))
                .limit(3)
                .forEach(references::add);
        for (Description reference : references) {
            Task task = Marks.task(reference, "scoring: partial");
            for (String answer : trivial) {
                Result result = Marks.grade(task, answer);
                assertThat(Marks.points(result)).as(answer).isEqualTo(result.verdict() == Verdict.WRONG ? 0 : 100);
            }
        }
    }

    @Test
    void namesAndOrderChangeNoPoints() {
        Random random = new Random(3);
        for (int round = 0; round < 6; round++) {
            // Three slips in a larger automaton use up the search's budget.
            Automaton right = Mutants.automaton(Randoms.dfa(random, 14));
            Description wrong = Mutants.slip(Mutants.slip(Mutants.slip(right, random), random), random);
            checkShuffled(Marks.task(right, "scoring: partial"), wrong, random);
        }
        for (int round = 0; round < 4; round++) {
            Grammar grammar = Texts.grammar("ab", GRAMMARS.get(round));
            Task task = Marks.task(grammar, "scoring: partial");
            checkShuffled(task, Mutants.slip(Mutants.slip(grammar, random), random), random);
            checkShuffled(task, Randoms.pda(random), random);
        }
    }

    private static void checkShuffled(Task task, Description answer, Random random) {
        Result first = Marks.grade(task, answer);
        Result second = Marks.grade(task, Mutants.shuffled(answer, random));
        assertThat(second.points()).isEqualTo(first.points());
        assertThat(second.pointsReason()).isEqualTo(first.pointsReason());
    }

    @Test
    void aSlipInALargeAutomatonGetsAtLeastHalf() {
        Random random = new Random(4);
        Automaton large = Mutants.automaton(Randoms.dfa(random, 300));
        Task task = Marks.task(large, Marks.FULL);
        int wrong = 0;
        for (int round = 0; round < 4; round++) {
            wrong += checkSlip(task, Mutants.slip(large, random));
        }
        assertThat(wrong).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "(a|b)*a(a|b)^18 / (a|b)*a(a|b)^17 / 50 / 90",
                "a^300b* / a^300(bb)* / 50 / 75",
                "(a^200)* / (a^199)* / 50 / 60",
                "(a^200)* / b|ab|ba|bab / 0 / 0",
                "S -> aSb | ε / ε|ab|aabb|aaabbb / 10 / 30",
                "∅ / a*bab*ab*|abba*(bb|ab)|b*a*|bab|aab / 0 / 50",
            })
    void referencesOfAnySizeGiveAPlausibleShare(String reference, String answer, int least, int most) {
        Result result = Marks.grade(Marks.task(reference, "scoring: partial"), answer);
        assertThat(Marks.points(result)).isBetween((double) least, (double) most);
    }

    @Test
    void aWrongAnswerInTheWrongFormNeverBeatsARightOneInTheWrongForm() {
        Random random = new Random(5);
        int misshapen = 0;
        for (int round = 0; round < 60; round++) {
            Automaton right = Mutants.automaton(Randoms.dfa(random, 4));
            int cost = 10 * random.nextInt(11);
            Task task =
                    Marks.task(right, "scoring: partial; answer: dfa; require: [complete]; wrong-form-cost: " + cost);
            Automaton answer = Mutants.slip(right, random);
            if (answer.edges().size() != right.edges().size()) {
                assertThat(Marks.points(Marks.grade(task, answer))).isLessThanOrEqualTo(100 - cost);
                misshapen++;
            }
        }
        assertThat(misshapen).isGreaterThan(15);
    }

    @Test
    void aSlipThatBreaksTheFormTooIsChargedOnce() {
        Task task = Marks.task("a*b", "scoring: partial; answer: dfa; require: [complete]");
        assertThat(Marks.points(Marks.grade(task, "start: p; accept: q; p b q; q a,b r; r a,b r")))
                .isEqualTo(50);
        Result regex = Marks.grade(task, "a*bb");
        assertThat(Marks.points(regex)).isEqualTo(25);
        assertThat(regex.pointsReason().orElseThrow()).contains("share of 50 points");
    }

    @Test
    void roundingKeepsHalfAndNeverReachesFullMarks() {
        Random random = new Random(6);
        for (int round = 0; round < 2000; round++) {
            BigDecimal points = BigDecimal.valueOf(1 + random.nextInt(300), random.nextInt(4));
            int whole = 2 + random.nextInt(5000);
            assertThat(Points.share(points, whole - 1, whole)).isLessThan(points);
            assertThat(Points.share(points, 1, 2).multiply(BigDecimal.valueOf(2)))
                    .isGreaterThanOrEqualTo(points);
            assertThat(Points.share(points, 0, whole)).isZero();
            assertThat(Points.share(points, whole, whole)).isEqualByComparingTo(points);
        }
        assertThatThrownBy(() -> Points.share(BigDecimal.ONE, 3, 2)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theFormulaRewardsFewerEditsAndMoreAgreement() {
        for (int agreement = 1; agreement <= 100; agreement++) {
            int before = 90;
            for (int edits : new int[] {1, 2, 3, 0}) {
                int floor = edits == 0 ? 0 : PartialCredit.floor(edits, 100);
                int percent = PartialCredit.percent(floor, agreement);
                assertThat(percent).isBetween(PartialCredit.percent(floor, agreement - 1), before);
                before = percent;
            }
        }
    }

    @Test
    void theFeedbackLevelChangesNoPoints() {
        for (String level : List.of("verdict", "counterexample", "hints", "full")) {
            Result result = Marks.grade(Marks.task("(a|b)*b", "scoring: partial; feedback: " + level), "(a|b)*ab");
            assertThat(result.pointsReason())
                    .hasValue("Partial credit: 62%. Fixing 1 mistake would give the right language. That earns 50%, "
                            + "and the words that are already right earn 12% (counted up to length 14).");
            assertThat(result.hints().isEmpty()).isEqualTo(level.equals("verdict") || level.equals("counterexample"));
            assertThat(result.repair().isPresent()).isEqualTo(level.equals("full"));
        }
    }

    @Test
    void pointsThatCannotBeWorkedOutAreLeftToATeacher() {
        Result result = Marks.grade(Marks.task("a*", Marks.FULL), "S -> aB; aB -> b");
        assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(result.wronglyAccepted()).containsExactly("b");
        assertThat(result.points()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.contains("A teacher needs to set them"));
    }
}
