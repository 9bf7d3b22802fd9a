package nerode.equivalence.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.Reduction;
import nerode.contextfree.rewriting.RedundantRules;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.counter.Counter;
import nerode.equivalence.proof.counter.CounterProver;
import nerode.equivalence.proof.induction.ProductLemmas;
import nerode.equivalence.proof.induction.RuleByRule;
import nerode.equivalence.proof.induction.Simulation;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.equivalence.proof.split.Abbreviation;
import nerode.equivalence.proof.split.BothEnds;
import nerode.equivalence.proof.split.GroupSplit;
import nerode.equivalence.proof.split.RegularSplit;
import nerode.equivalence.proof.split.Straightening;
import nerode.equivalence.search.ExhaustiveSearch;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A false proof is the worst fault there is, so each prover is run on its own, without the search that guards it. */
class ProverSoundnessTest {
    private static final int PAIRS = Integer.getInteger("nerode.pairs", 2_500);
    private static final int SEARCHED = 20;
    private static final int LONG = 9;
    private static final long STEPS = 150_000;

    /** Boxes need more to finish, and a split must be able to afford its guesses. */
    private static final long MORE_STEPS = 1_500_000;

    private static final int SPLIT_EVERY = 4;

    /** A stand-in for the prover behind a split: it takes a claim for true if that holds up to this length. */
    private static final int TRUSTED_LENGTH = 7;

    /** A letter may stand for the empty word, so short words can have longer abbreviations. */
    private static final int ABBREVIATED_LENGTH = 15;

    private final Map<String, Integer> counts = new ConcurrentHashMap<>();

    @Test
    void noProverProvesWhatTheSearchRefutes() {
        IntStream.range(0, PAIRS).parallel().forEach(this::tryPair);
        System.out.println("Near-miss pairs: " + new TreeMap<>(counts));
        assertThat(counts.get("different")).isGreaterThan(PAIRS / 3);
        assertThat(counts.get("different only in long words")).isGreaterThan(PAIRS / 40);
        assertThat(List.of(
                        "same grammar",
                        "simulation",
                        "rule by rule",
                        "product lemmas",
                        "Parikh",
                        "boxes",
                        "groups",
                        "regular split",
                        "abbreviation",
                        "straightening",
                        "both ends"))
                .allMatch(prover -> counts.getOrDefault("proved by " + prover, 0) > PAIRS / 2500);
    }

    /** Each family goes wrong only at one height, total or depth, which grows far past all that a prover knows exactly. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12})
    void noneIsFooledByAFaultBeyondTheClippedHeights(int k) {
        String equal = "; E -> aEbE | bEaE | ε";
        String dyck = "S -> aSbS | ε";
        List<List<String>> supersetsLackAWord = List.of(
                // No height above k.
                List.of(dyck, numbered(k, "<%1$d> -> a<%2$d>b<%1$d> | ε; ") + "<" + k + "> -> ε"),
                // No second peak from height k.
                List.of(dyck, numbered(k, "<%1$d> -> a<%2$d>b<%1$d> | ε; ") + "<" + k + "> -> aSb | ε; " + dyck),
                // No way below -k.
                List.of(
                        "S -> E" + equal,
                        numbered(k, "<%1$d> -> aDb<%1$d> | b<%2$d>a<%1$d> | ε; ") + "<" + k + "> -> D; D -> aDbD | ε"),
                // Any surplus of a but k.
                List.of(
                        "S -> EaS | E" + equal,
                        numbered(k, "<%1$d> -> Ea<%2$d> | E; ") + "<" + k + "> -> EaS; S -> EaS | E" + equal),
                // The other way round, one word too many.
                List.of("S -> E | " + "a".repeat(k + 1) + "b".repeat(k) + equal, "S -> E" + equal),
                List.of("S -> D | " + "a".repeat(k) + "b".repeat(k + 1) + "a; D -> aDbD | ε", dyck));
        supersetsLackAWord.parallelStream().forEach(pair -> {
            Claim claim = Claim.namedApart(
                    Reduction.of(Texts.grammar("ab", pair.get(0))), Reduction.of(Texts.grammar("ab", pair.get(1))));
            assertThat(holdsUpTo(claim, 2 * k + 4)).as("%s", pair).isFalse();
            for (boolean thorough : List.of(false, true)) {
                Prover boxes = new CounterProver(Counter.ofLetters(Word.of(1, -1)), thorough);
                assertThat(boxes.attempt(claim, Budget.of(20_000_000), 1))
                        .as("%s", pair)
                        .isEmpty();
            }
            for (Prover stage : new Strategy(grammar -> Optional.empty()).stages()) {
                assertThat(stage.attempt(claim, Budget.of(20_000_000), 1)).isEmpty();
            }
        });
    }

    private static String numbered(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.formatted(i, i + 1))
                .collect(Collectors.joining());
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
        Claim forward = Claim.namedApart(simplified(first), simplified(second));
        Optional<Word> word = difference.map(Comparison.Different::least);
        Claim claim = word.isPresent() && difference.get().wronglyAccepted().contains(word.get())
                ? forward.converse()
                : forward;
        Random random = new Random(seed * 0x2545F4914F6CDD1DL);
        provers(random).forEach((name, prover) -> check(name, seed, word.isPresent(), prover, claim, STEPS));
        check(
                "boxes",
                seed,
                word.isPresent(),
                new CounterProver(NearMisses.counter(random), random.nextBoolean()),
                claim,
                MORE_STEPS);
        Budget.of(STEPS)
                .attempt(1, part -> ParikhProver.refute(claim, part))
                .flatMap(found -> found)
                .ifPresent(found -> {
                    assertThat(Earley.parse(claim.subset(), found, Budget.standard())
                                    .accepts())
                            .isTrue();
                    assertThat(Earley.parse(claim.superset(), found, Budget.standard())
                                    .accepts())
                            .isFalse();
                });
        if (seed % SPLIT_EVERY == 0) {
            boolean refutedEarly = word.isPresent() && word.get().length() <= TRUSTED_LENGTH;
            splits(random).forEach((name, prover) -> check(name, seed, refutedEarly, prover, claim, 10 * MORE_STEPS));
        }
    }

    private static Grammar simplified(Grammar grammar) {
        Budget budget = Budget.standard();
        return Inlining.of(RedundantRules.drop(Inlining.of(grammar, budget), budget), budget);
    }

    private static Map<String, Prover> provers(Random random) {
        int samples = random.nextInt(3) == 0 ? 6 : 1;
        return Map.of(
                "same grammar",
                SameGrammar::prove,
                "simulation",
                new Simulation(1 + random.nextInt(3), random.nextInt(2), 1 + random.nextInt(4), random.nextBoolean()),
                "rule by rule",
                (claim, budget) -> RuleByRule.prove(claim, (x, y) -> true, budget),
                "product lemmas",
                (claim, budget) -> ProductLemmas.prove(claim, samples, budget),
                "Parikh",
                ParikhProver::prove);
    }

    /** If all parts hold up to a length, so must the whole. */
    private static Map<String, Prover> splits(Random random) {
        Prover trusting =
                (claim, budget) -> holdsUpTo(claim, claim.alphabet().size() > 2 ? ABBREVIATED_LENGTH : TRUSTED_LENGTH)
                        ? Optional.of(new Argument(Comparison.Method.INDUCTION, List::of))
                        : Optional.empty();
        return Map.of(
                "groups", new GroupSplit(trusting, random.nextBoolean()),
                "regular split", new RegularSplit(trusting).by(NearMisses.dfa(random)),
                "abbreviation", new Abbreviation(trusting),
                "straightening", new Straightening(trusting, trusting),
                "both ends", new BothEnds(trusting));
    }

    private static boolean holdsUpTo(Claim claim, int length) {
        Budget budget = Budget.standard();
        FiniteLanguages sets = new FiniteLanguages(claim.alphabet().size(), budget);
        Slices inner = Slices.of(Cnf.of(claim.subset(), budget), sets, budget);
        Slices outer = Slices.of(Cnf.of(claim.superset(), budget), sets, budget);
        return IntStream.rangeClosed(0, length)
                .allMatch(n -> sets.difference(inner.next(), outer.next()) == FiniteLanguages.NONE);
    }

    private void check(String name, int seed, boolean refuted, Prover prover, Claim claim, long steps) {
        if (prover.attempt(claim, Budget.of(steps), 1).isPresent()) {
            assertThat(refuted).as("a false proof by %s, seed %d", name, seed).isFalse();
            count("proved by " + name);
        }
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
