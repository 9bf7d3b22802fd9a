package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.feedback.measure.Canonical;
import nerode.feedback.repair.AutomatonDraft;
import nerode.feedback.repair.DfaMatching;
import nerode.feedback.repair.Draft;
import nerode.feedback.repair.GrammarDraft;
import nerode.feedback.repair.PdaDraft;
import nerode.feedback.repair.RegexDraft;
import nerode.notation.source.RegexNotation;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Hopcroft;
import nerode.regular.Nfa;
import nerode.regular.State;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
    private static final String PDA = "start: p; accept: f; stack: Z; p, a, ε -> p, A; p, ε, ε -> q, ε; ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "(a|b)*ab / (a|b)ab / (a|b)*ab",
                "(a|b)*ab / (a+b)*ba / (a+b)*ab",
                "(a|b)*ab / ab / (a|b)*ab",
                "(a|ba)*b? / (a|ba)* / (a|ba)*b?",
                "(a|b)*aba / (a|b)+aba / (a|b)*aba",
                "(a|b)*ab / a|b*ab / (a|b)*ab",
                "(ab)*b / ab*b / (ab)*b",
                "ab*a / (ab)*a / ab*a",
                "a(a|bb)b / aa|bbb / a(a|bb)b",
                "aab|bab / a(ab|ba)b / aab|bab",
                "aab|ba / aabba / aab|ba",
                "a{2,4}b / a{2,3}b / a{2,4}b",
                "ab*b / [ab]b*b / ab*b",
                "aa|bab / aa / aa|bab",
                "S -> aSb | ε / S -> bSa | ε | aSb / S -> ε | aSb",
                "S -> aaSbb | ε / S -> ε / S -> ε | aaSbb",
                "S -> aSb | ε / S -> abS | ε / S -> aSb | ε",
                "S -> aSb | ε / T -> aTa | bb; S -> aSb | ε / S -> aSb | ε",
            })
    void aSlipIsMendedInTheStudentsOwnTerms(String reference, String answer, String mended) {
        Result.Repair repair = repair(Marks.task(reference, "feedback: full"), answer);
        assertThat(repair.edits()).hasSize(1);
        assertThat(repair.answer()).startsWith(mended);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "q, a, A -> q, ε; q, ε, Z -> f, Z / Change the transition (q, a, A → q, ε) to (q, b, A → q, ε).",
                "q, ε, Z -> f, Z / Add the transition (q, b, A → q, ε).",
                "q, b, A -> q, ε; q, ε, Z -> f, Z; by: empty-stack / Accept by final state.",
                "q, b, A -> q, ε; q, ε, Z -> f, Z; f, b, ε -> f, ε / Delete the transition (f, b, ε → f, ε).",
            })
    void aPdaIsMended(String moves, String edit) {
        assertThat(repair(Marks.task("S -> aSb | ε", "feedback: full"), PDA + moves)
                        .edits())
                .containsExactly(edit);
    }

    @Test
    void aSymbolMissingFromAClassIsPutIn() {
        Task task = Marks.task(Texts.read("abcde", "[abc]*e"), "feedback: full");
        assertThat(repair(task, "[ab]*e").answer()).isEqualTo("[abc]*e");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "<n40> -> a<n41> / <n40> -> a<n7> / Change the rule n40 → a n7 to n40 → a n41.",
                "<n40> -> a<n41> / <n40> -> a<n41> | b / Delete the rule n40 → b.",
                "<n0> -> ε / <n0> -> b<n0> / Add the rule n0 → ε."
            })
    void aLargeRightLinearGrammarIsMended(String right, String slip, String edit) {
        String grammar = IntStream.range(0, 60)
                .mapToObj(i -> "<n" + i + "> -> a<n" + (i + 1) % 60 + "> | b<n" + i + ">; ")
                .collect(Collectors.joining("", "", "<n0> -> ε"));
        assertThat(repair(Marks.task(grammar, "feedback: full"), grammar.replace(right, slip))
                        .edits())
                .containsExactly(edit);
    }

    @Test
    void aMissingStateIsAdded() {
        Task task = Marks.task("a(a|b)|ba", "feedback: full; answer: dfa");
        assertThat(repair(task, "start: p; accept: f; p a q; q a,b f").edits())
                .containsExactly("Add a state q3.", "Add the transition p –b→ q3.", "Add the transition q3 –a→ f.");
    }

    @Test
    void theMendedAnswerKeepsTheForm() {
        String answer = "start: p; accept: r; p a q; q a r; p b p; r a,b r";
        assertThat(repair(Marks.task("(a|b)*aa(a|b)*", "feedback: full; answer: dfa"), answer)
                        .edits())
                .containsExactly("Add the transition q –b→ p.");
        assertThat(repair(Marks.task("ab*", "feedback: full; require: [cnf]"), "S -> a | SB; B -> b | a")
                        .edits())
                .containsExactly("Delete the rule B → a.");
    }

    @Test
    void aRepairThatLeavesTheFormWrongSaysSo() {
        Result result = Marks.grade(Marks.task("a*b", "feedback: full; answer: dfa"), "a*bb");
        assertThat(result.repair().orElseThrow().answer()).isEqualTo("a*b");
        assertThat(result.hints()).last().asString().contains("but not the form");
    }

    @Test
    void aRepairThatIsOnlyBoundedSaysSo() {
        // No prover takes on a context-sensitive grammar.
        Task task = Marks.task("S -> aSB | ab; bB -> bb", Marks.FULL + "; max-length: 8");
        Result result = Marks.grade(task, "S -> aSb | ab | b");
        assertThat(result.repair().orElseThrow().edits())
                .singleElement()
                .asString()
                .contains("up to length 8");
        assertThat(result.pointsReason().orElseThrow()).contains("as far as it was checked");
        Task hinting = Marks.task("S -> aSB | ab; bB -> bb", "feedback: hints; max-length: 8");
        assertThat(Marks.grade(hinting, "S -> aSb | ab | b").hints())
                .last()
                .asString()
                .contains("up to length 8");
    }

    @Test
    void theOtherReadingIsMendedIfItIsNearer() {
        Result result = Marks.grade(Marks.task("(a|b)*abb", "feedback: full"), "(a+b)*abba");
        assertThat(result.repair().orElseThrow().answer()).isEqualTo("(a+b)*abb");
    }

    @Test
    void longCounterexamplesAndDeepNestingAreNoObstacle() {
        String run = "a".repeat(70);
        assertThat(repair(Marks.task("S -> " + run + "T; T -> bT | ε", "feedback: full"), "S -> " + run + "T; T -> bT")
                        .edits())
                .containsExactly("Add the rule T → ε.");
        assertThat(repair(Marks.task("a^70b*", "feedback: full"), "a^70b").edits())
                .hasSize(1);
        String deep = "(a".repeat(450) + ")?".repeat(450);
        Result result = Marks.grade(Marks.task("a{0,450}", Marks.FULL), deep + "b");
        assertThat(Marks.points(result)).isGreaterThanOrEqualTo(50);
    }

    /** The twin tries every complete DFA on the same states, and counts the cells that differ. */
    @Test
    void matchingFindsAsFewEditsAsTryingEveryDfa() {
        Random random = new Random(7);
        List<Dfa> all = allDfas();
        Map<Dfa, List<Dfa>> byLanguage =
                all.stream().collect(Collectors.groupingBy(dfa -> Hopcroft.minimise(dfa, Budget.standard())));
        for (int round = 0; round < 300; round++) {
            Dfa answer = all.get(random.nextInt(all.size()));
            Dfa reference = Hopcroft.minimise(all.get(random.nextInt(all.size())), Budget.standard());
            int distance = byLanguage.get(reference).stream()
                    .mapToInt(right -> cellsApart(answer, right))
                    .min()
                    .orElseThrow();
            if (distance == 0) {
                continue;
            }
            List<List<Draft.Step>> found = new ArrayList<>();
            for (int edits = 1; edits <= distance && found.isEmpty(); edits++) {
                int size = edits;
                DfaMatching.search(Mutants.automaton(answer), reference, edits, Budget.standard(), steps -> {
                    long moved = steps.stream()
                            .filter(step -> step.edit().get().sentence().key().endsWith("move-accepting"))
                            .count();
                    assertThat(steps.size() + moved).isEqualTo(size);
                    found.add(steps);
                });
            }
            assertThat(found).isNotEmpty().allSatisfy(steps -> {
                Automaton mended =
                        (Automaton) steps.get(steps.size() - 1).draft().description();
                assertThat(Dfa.minimalOf(Nfa.of(mended, Budget.standard()), Budget.standard()))
                        .isEqualTo(reference);
            });
        }
    }

    @Test
    void draftsAcceptWhatTheirDescriptionsDo() {
        Random random = new Random(8);
        for (int round = 0; round < 100; round++) {
            List<Draft> drafts = List.of(
                    AutomatonDraft.of(Randoms.automaton(random, 4)),
                    new RegexDraft(Texts.AB, Randoms.regex(random, 10), RegexNotation.AUTO),
                    GrammarDraft.of(Randoms.grammar(random)),
                    new PdaDraft(Randoms.pda(random)));
            for (Draft draft : drafts) {
                Language language = Language.of(draft.description(), Budget.standard());
                for (Word word : Naive.allWords(2, 4)) {
                    assertThat(draft.accepts(word, Budget.standard()))
                            .isEqualTo(language.contains(word, Budget.standard()));
                }
            }
        }
    }

    @Test
    void theCanonicalOrderIgnoresNamesAndOrderAndCanBeUndone() {
        Random random = new Random(9);
        Description cycles =
                Texts.read("ab", "start: s; accept: s; p a q; q a p; r a t; t a r; u a v; v a w; w a x; x a u");
        for (int round = 0; round < 200; round++) {
            for (Description written :
                    List.of(cycles, Randoms.automaton(random, 5), Randoms.grammar(random), Randoms.pda(random))) {
                Canonical canonical = Canonical.of(written, Budget.standard());
                Canonical other = Canonical.of(Mutants.shuffled(written, random), Budget.standard());
                assertThat(nameless(other.description())).isEqualTo(nameless(canonical.description()));
                assertThat(canonical.restore().apply(canonical.description())).isEqualTo(written);
            }
        }
    }

    private static List<Object> nameless(Description description) {
        if (description instanceof Grammar grammar) {
            return List.of(grammar.start(), grammar.rules());
        }
        return description instanceof Pda pda
                ? List.of(flags(pda.states()), pda.moves(), pda.initialStack())
                : List.of(flags(((Automaton) description).states()), ((Automaton) description).edges());
    }

    private static List<State> flags(List<State> states) {
        return states.stream()
                .map(state -> new State("", state.start(), state.accepting()))
                .toList();
    }

    private static List<Dfa> allDfas() {
        List<Dfa> all = new ArrayList<>();
        for (Word table : Naive.allWords(3, 6)) {
            for (long accepting = 0; table.length() == 6 && accepting < 8; accepting++) {
                all.add(Dfa.of(2, 3, table.toArray(), BitSet.valueOf(new long[] {accepting})));
            }
        }
        return all;
    }

    private static int cellsApart(Dfa one, Dfa other) {
        int cells = 0;
        for (int state = 0; state < one.stateCount(); state++) {
            cells += one.isAccepting(state) == other.isAccepting(state) ? 0 : 1;
            for (int symbol = 0; symbol < 2; symbol++) {
                cells += one.step(state, symbol) == other.step(state, symbol) ? 0 : 1;
            }
        }
        return cells;
    }

    private static Result.Repair repair(Task task, String answer) {
        Result.Repair repair = Marks.grade(task, answer).repair().orElseThrow();
        assertThat(Marks.grade(task, repair.answer()).verdict()).isEqualTo(Verdict.CORRECT);
        return repair;
    }

    @Test
    void anEditShowsWhichOfTwoEqualPartsItMeans() {
        assertThat(repair(Marks.task("(a|b)ab(a|b)*", "feedback: full"), "(a|b)ab(a|b)")
                        .edits())
                .containsExactly("Change (a|b)ab(a|b) to (a|b)ab(a|b)*.");
    }

    @Test
    void anEditAtTheEndOfALongRegexIsNotCutOff() {
        String run = "ab".repeat(80);
        assertThat(repair(Marks.task(run + "b", "feedback: full"), run + "a").edits())
                .containsExactly("Change …" + "ab".repeat(15) + "a to …" + "ab".repeat(15) + "b.");
    }
}
