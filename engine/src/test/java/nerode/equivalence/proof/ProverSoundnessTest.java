package nerode.equivalence.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.proof.induction.Induction;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.equivalence.search.ExhaustiveSearch;
import org.junit.jupiter.api.Test;

/** A false proof is the worst fault there is, so each prover is run on its own, without the search that guards it. */
class ProverSoundnessTest {
    private static final int PAIRS = Integer.getInteger("nerode.pairs", 20_000);
    private static final int SEARCHED = 20;
    private static final int LONG = 9;
    private static final long STEPS = 150_000;

    private final Map<String, Integer> counts = new ConcurrentHashMap<>();

    @Test
    void noProverProvesWhatTheSearchRefutes() {
        IntStream.range(0, PAIRS).parallel().forEach(this::tryPair);
        System.out.println("Near-miss pairs: " + new TreeMap<>(counts));
        assertThat(counts.get("different")).isGreaterThan(PAIRS / 3);
        assertThat(counts.get("different only in long words")).isGreaterThan(PAIRS / 40);
        assertThat(List.of("same grammar", "induction", "inclusion", "Parikh"))
                .allMatch(prover -> counts.get("proved by " + prover) > PAIRS / 400);
    }

    private void tryPair(int seed) {
        NearMisses pairs = new NearMisses(seed * 0x9E3779B97F4A7C15L);
        Grammar first = pairs.base();
        Grammar second = Stream.generate(() -> Reduction.of(pairs.near(first)))
                .filter(near -> !Set.copyOf(near.rules()).equals(Set.copyOf(first.rules())))
                .findFirst()
                .orElseThrow();
        Optional<Comparison.Different> difference = new ExhaustiveSearch(
                        new ContextFreeLanguage(first), new ContextFreeLanguage(second), Budget.of(STEPS))
                .runTo(SEARCHED)
                .map(Comparison.Different.class::cast);
        difference.ifPresent(
                words -> count(words.least().length() < LONG ? "different" : "different only in long words"));
        if (difference.isEmpty() && seed % 7 != 0) {
            // Only a refuted pair can show a false proof. Some of the others show that the provers prove at all.
            return;
        }
        Grammar left = Inlining.of(first, Budget.standard());
        Grammar right = Inlining.of(second, Budget.standard());
        Induction.Reach reach = Induction.Reach.values()[seed % Induction.Reach.values().length];
        int samples = seed % 3 == 0 ? 6 : 1;
        boolean refuted = difference.isPresent();
        check("same grammar", seed, refuted, part -> SameGrammar.holds(left, right, part));
        check("induction", seed, refuted, part -> Induction.proves(left, right, true, reach, samples, part));
        check("Parikh", seed, refuted, part -> byParikh(left, right, part));
        boolean hasMore = refuted && !difference.get().wronglyAccepted().isEmpty();
        check("inclusion", seed, hasMore, part -> Induction.proves(right, left, false, reach, samples, part));
    }

    private static boolean byParikh(Grammar left, Grammar right, Budget budget) {
        Comparison found = ParikhProver.decide(left, right, budget).orElse(null);
        if (found instanceof Comparison.Different words) {
            assertThat(Earley.parse(left, words.least(), budget).accepts())
                    .isEqualTo(words.wronglyAccepted().isEmpty())
                    .isNotEqualTo(Earley.parse(right, words.least(), budget).accepts());
        }
        return found instanceof Comparison.Proved;
    }

    private void check(String prover, int seed, boolean refuted, Function<Budget, Boolean> proves) {
        if (Budget.of(STEPS).attempt(1, proves).orElse(false)) {
            assertThat(refuted).as("a false proof by %s, seed %d", prover, seed).isFalse();
            count("proved by " + prover);
        }
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
