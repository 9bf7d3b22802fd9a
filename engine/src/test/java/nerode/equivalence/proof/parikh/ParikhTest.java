package nerode.equivalence.proof.parikh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Claim;
import nerode.regular.Nfa;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParikhTest {
    private static final int LENGTH = 7;

    @Test
    void theImageHasExactlyTheLetterCountsOfTheWords() {
        Random random = new Random(64);
        for (int round = 0; round < 300; round++) {
            Grammar grammar = Reduction.of(Randoms.grammar(random));
            Budget budget = Budget.standard();
            Set<List<Integer>> counts = Naive.words(grammar, LENGTH).stream()
                    .map(word -> List.of(
                            word.length() - word.stream().sum(), word.stream().sum()))
                    .collect(Collectors.toSet());
            Nfa binary = ParikhImage.of(grammar, budget).toNfa(2, budget);
            for (int a = 0; a <= LENGTH; a++) {
                for (int b = 0; a + b <= LENGTH; b++) {
                    assertThat(binary.accepts(digits(a, b), budget)).isEqualTo(counts.contains(List.of(a, b)));
                }
            }
        }
    }

    /** Newton's first step finds only the trees with one spine. */
    @Test
    void aComponentThatBranchesNeedsSeveralSteps() {
        Budget budget = Budget.standard();
        Nfa binary = ParikhImage.of(Texts.grammar("ab", "S -> aSS | b"), budget).toNfa(2, budget);
        for (int a = 0; a < 20; a++) {
            assertThat(binary.accepts(digits(a, a + 1), budget)).isTrue();
            assertThat(binary.accepts(digits(a, a), budget)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
    S -> aSb | aSbb | ε => S -> aSb | T; T -> aTbb | ε => equal
    S -> abSc | ε => S -> aTc | ε; T -> baTc | b => equal
    S -> aSc | T; T -> bTc | ε => S -> aaScc | aTc | T; T -> bTc | ε => equal
    S -> aSb | ε => S -> aaSbb | ε => lacks ab
    S -> aSb | ε => S -> T | aaabbbbbc; T -> aTb | ε => has aaabbbbbc
    S -> abSc | ε => S -> ababScc | ε | abc | ababababababcc => has ababababababcc
    S -> aSa | bSb | ε => S -> aSa | bSb | ε => unknown
    """)
    void boundedLanguagesAreDecided(String reference, String answer, String outcome) {
        Grammar wanted = Texts.grammar("abc", reference);
        String found = decide(new Claim(wanted, Texts.grammar("abc", answer)))
                .map(result -> result instanceof Comparison.Different words
                        ? (words.wronglyAccepted().isEmpty() ? "lacks " : "has ")
                                + wanted.alphabet().spell(words.least())
                        : "equal")
                .orElse("unknown");
        assertThat(found).isEqualTo(outcome);
    }

    @Test
    void blocksGrowByTheRunsOfAWordAndKeepTheirOrder() {
        Budget budget = Budget.standard();
        Blocks blocks = new Blocks(List.of());
        List<String> steps = new ArrayList<>();
        for (String word : List.of("aaaa", "bbbaa", "bbb", "bbbababab", "aabaabbb")) {
            blocks = blocks.covering(Texts.word(Texts.AB, word), 2, budget);
            steps.add(blocks.words().stream().map(Texts.AB::spell).collect(Collectors.joining(" ")));
        }
        assertThat(steps).containsExactly("a", "b a", "b a", "b a ab", "aab b a ab");
    }

    private static Word digits(int a, int b) {
        return Word.of(IntStream.range(0, 6)
                .map(i -> ((a >> i) & 1) + 2 * ((b >> i) & 1))
                .toArray());
    }

    private static Optional<Comparison> decide(Claim claim) {
        Budget budget = Budget.standard();
        if (ParikhProver.prove(claim, budget).isPresent()
                && ParikhProver.prove(claim.converse(), budget).isPresent()) {
            return Optional.of(new Comparison.Proved(Comparison.Method.PARIKH));
        }
        return ParikhProver.refute(claim, budget)
                .<Comparison>map(word -> Comparison.Different.by(word, false))
                .or(() ->
                        ParikhProver.refute(claim.converse(), budget).map(word -> Comparison.Different.by(word, true)));
    }
}
