package nerode.equivalence.proof.counter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.proof.NearMisses;
import nerode.testing.Naive;
import org.junit.jupiter.api.Test;

/** With windows this narrow, short words already leave them, so enumeration reaches what the levels only approximate. */
class BoxInductionTest {
    private static final int ROUNDS = Integer.getInteger("nerode.rounds", 500);
    private static final int LENGTH = 9;
    private static final List<Word> WORDS =
            Naive.allWords(2, LENGTH).stream().skip(1).toList();

    private final Map<String, Integer> counts = new ConcurrentHashMap<>();

    @Test
    void eachLanguageLiesBetweenItsTwoBoxes() {
        IntStream.range(0, ROUNDS)
                .parallel()
                .forEach(seed -> Budget.of(2_000_000).attempt(1, budget -> tryGrammar(seed, budget)));
        assertThat(counts.get("exact")).isGreaterThan(ROUNDS / 20);
        assertThat(counts.get("partial")).isGreaterThan(ROUNDS / 100);
        assertThat(counts.get("given up")).isGreaterThan(ROUNDS / 20);
    }

    @Test
    void eachHeightHasOneLevelThatTellsTheTruthAboutIt() {
        for (int radius = 0; radius < 4; radius++) {
            for (int total = -15; total <= 15; total++) {
                Interval value = Interval.of(total);
                List<Levels> fitting = Levels.forAllTotals(radius).stream()
                        .filter(levels -> levels.total().meets(value))
                        .toList();
                assertThat(fitting).hasSize(1);
                for (int height = -20; height <= 20; height++) {
                    Levels levels = fitting.get(0);
                    Interval up = Interval.of(height);
                    Interval rest = Interval.of(total - height);
                    assertThat(IntStream.range(0, levels.count())
                                    .filter(level -> levels.rise(levels.start(), level)
                                                    .meets(up)
                                            && levels.rise(level, levels.end()).meets(rest)))
                            .hasSize(1);
                }
            }
        }
    }

    private boolean tryGrammar(int seed, Budget budget) {
        NearMisses grammars = new NearMisses(seed * 0x9E3779B97F4A7C15L);
        Random random = new Random(seed * 0x2545F4914F6CDD1DL);
        Grammar base = grammars.base();
        Grammar plain = BoxedGrammar.prepared(Reduction.of(seed % 3 == 0 ? base : grammars.near(base)), budget);
        Counter counter = NearMisses.counter(random);
        Index<Integer> letters = new Index<>();
        IntStream.range(0, counter.weights().length()).forEach(letters::add);
        BoxedGrammar grammar =
                new BoxedGrammar(plain, new StateProduct(plain, counter.control(), budget), counter, letters, budget);
        BoxInduction induction = BoxInduction.run(grammar, random.nextInt(3), true, budget);
        for (int n = 0; n < grammar.boxes().size(); n++) {
            StateProduct.Triple triple = grammar.triple(n);
            Set<Word> derived = new HashSet<>();
            new ContextFreeLanguage(Reduction.from(plain, triple.nonterminal()))
                    .forEachWord(LENGTH, Budget.standard(), derived::add);
            Box inner = induction.boxes().get(n);
            for (Word word : WORDS) {
                int[] path = new int[word.length()];
                int state = triple.from();
                for (int i = 0; i < path.length; i++) {
                    path[i] = 2 * state + word.at(i);
                    state = counter.control().step(state, word.at(i));
                }
                boolean isDerived = state == triple.to() && derived.contains(word);
                if (isDerived ? !holds(grammar.boxes().get(n), path, counter) : holds(inner, path, counter)) {
                    throw new AssertionError("a false box for seed " + seed + " and " + word);
                }
            }
            if (grammar.irregular().get(n)) {
                counts.merge(
                        induction.isExact(n) ? "exact" : inner.isEmpty() ? "given up" : "partial", 1, Integer::sum);
            }
        }
        return true;
    }

    private static boolean holds(Box box, int[] path, Counter counter) {
        int total = 0;
        for (int letter : path) {
            total += counter.weights().at(letter);
        }
        boolean holds = box.totals().meets(Interval.of(total))
                && Box.has(box.first(), path[0])
                && Box.has(box.last(), path[path.length - 1]);
        int height = 0;
        for (int i = 1; holds && i < path.length; i++) {
            height += counter.weights().at(path[i - 1]);
            Box.Place place = box.inner().get(path[i]);
            holds = Box.has(place.after(), path[i - 1])
                    && place.prefix().meets(Interval.of(height))
                    && place.suffix().meets(Interval.of(total - height));
        }
        return holds;
    }
}
