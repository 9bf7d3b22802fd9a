package nerode.equivalence.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.counter.Counter;
import nerode.equivalence.proof.counter.CounterProver;
import nerode.equivalence.proof.counter.Counters;
import nerode.equivalence.proof.induction.RuleByRule;
import nerode.equivalence.proof.induction.Simulation;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.equivalence.proof.split.Abbreviation;
import nerode.equivalence.proof.split.BothEnds;
import nerode.equivalence.proof.split.GroupSplit;
import nerode.equivalence.proof.split.RegularSplit;
import nerode.equivalence.proof.split.Straightening;

/**
 * The order in which provers try an inclusion, and the share of the budget that each gets. A prover that runs out only
 * passes the turn on.
 */
final class Strategy {
    // Shares of the budget, as divisors.
    private static final int GLANCE = 500;
    private static final int SHORT_TRY = 120;
    private static final int FAIR_TRY = 50;
    private static final int LONG_TRY = 20;

    private static final int QUICK_SPLIT = 6;
    private static final int SPLIT = 3;
    private static final int ALL = 1;

    // How many cases a simulation tells apart. Fewer are faster, and often enough.
    private static final int ONE_CASE = 1;
    private static final int FEW_CASES = 3;
    private static final int MANY_CASES = 8;
    private static final int ALL_CASES = Integer.MAX_VALUE;

    private static final int MOST_INNER_GUESSES = 4;

    private static final List<Integer> DEEPENING_FRAMES = List.of(2, 3, 5, 8);

    private final Map<Grammar, List<Counter>> guesses = new HashMap<>();
    private final Function<Grammar, Optional<List<Counter>>> known;

    /** {@code known} gives the counters of those grammars for which they are guessed elsewhere. */
    Strategy(Function<Grammar, Optional<List<Counter>>> known) {
        this.known = known;
    }

    /** To be tried in this order. Each costs far more than the one before, so a search for a word pays in between. */
    List<Prover> stages() {
        return List.of(glance(), likely(), thorough());
    }

    private Prover glance() {
        return firstOf(
                within(FAIR_TRY, RegularSuperset::prove),
                // Where boxes apply, their lemmas are the easiest to read.
                within(SHORT_TRY, Strategy::byObviousCounter),
                within(GLANCE, new Simulation(1, 1, FEW_CASES, false)),
                within(GLANCE, new Simulation(1, 1, FEW_CASES, true)));
    }

    private Prover likely() {
        return firstOf(boxes(false), within(LONG_TRY, ParikhProver::prove), quickSimulations());
    }

    private Prover thorough() {
        Prover quick = firstOf(glance(), likely());
        Prover simulating = firstOf(glance(), quickSimulations(), longSimulations());
        Prover direct = firstOf(quick, longSimulations());
        Prover bothEnds = within(ALL, new BothEnds(simulating));
        Prover rewriting = firstOf(
                within(ALL, new Straightening(firstOf(direct, bothEnds), firstOf(simulating, bothEnds))), bothEnds);
        return firstOf(
                within(FAIR_TRY, RuleByRule::prove),
                within(QUICK_SPLIT, new GroupSplit(quick, false)),
                longSimulations(),
                rewriting,
                within(SPLIT, new Abbreviation(direct)),
                within(SPLIT, new GroupSplit(firstOf(direct, rewriting), false)),
                within(SPLIT, new GroupSplit(firstOf(direct, rewriting), true)),
                within(SPLIT, new RegularSplit(firstOf(direct, new GroupSplit(direct, false)))),
                within(LONG_TRY, Strategy::byDeepening),
                this::byInnerCounters,
                boxes(true),
                within(LONG_TRY, new Simulation(2, 1, ALL_CASES, false)),
                within(LONG_TRY, new Simulation(2, 1, ALL_CASES, true)),
                within(LONG_TRY, new Simulation(5, 2, MANY_CASES, false)));
    }

    private static Prover quickSimulations() {
        return firstOf(
                within(SHORT_TRY, new Simulation(2, 1, ONE_CASE, false)),
                within(SHORT_TRY, new Simulation(2, 1, ONE_CASE, true)),
                within(SHORT_TRY, new Simulation(2, 0, MANY_CASES, false)));
    }

    private static Prover longSimulations() {
        return firstOf(
                within(FAIR_TRY, new Simulation(2, 0, ALL_CASES, false)),
                within(FAIR_TRY, new Simulation(1, 1, MANY_CASES, true)),
                within(FAIR_TRY, new Simulation(1, 1, MANY_CASES, false)),
                within(SHORT_TRY, new Simulation(5, 2, FEW_CASES, false)));
    }

    /** Grammars with many levels of precedence need high stacks, but are nearly deterministic and can afford them. */
    private static Optional<Argument> byDeepening(Claim claim, Budget budget) {
        return firstOf(DEEPENING_FRAMES.stream()
                        .map(frames -> new Simulation(frames, frames, ALL_CASES, false))
                        .toArray(Prover[]::new))
                .prove(claim, budget);
    }

    private Prover boxes(boolean thorough) {
        return (claim, budget) ->
                boxes(countersOf(claim.subset(), budget), thorough).prove(claim, budget);
    }

    private static Optional<Argument> byObviousCounter(Claim claim, Budget budget) {
        return Counters.obvious(claim.subset(), budget)
                .flatMap(counter -> new CounterProver(counter, false).prove(claim, budget));
    }

    /** The superset may count where the language as a whole does not. */
    private Optional<Argument> byInnerCounters(Claim claim, Budget budget) {
        Grammar superset = claim.superset();
        List<Counter> counters = SelfEmbedding.of(superset).stream()
                .limit(MOST_INNER_GUESSES)
                .mapToObj(n -> Reduction.from(superset, n))
                .flatMap(part -> countersOf(part, budget).stream())
                .filter(counter -> !countersOf(claim.subset(), budget).contains(counter))
                .distinct()
                .limit(MOST_INNER_GUESSES)
                .toList();
        return boxes(counters, false).prove(claim, budget);
    }

    private static Prover boxes(List<Counter> counters, boolean thorough) {
        return firstOf(counters.stream()
                .map(counter -> within(LONG_TRY, new CounterProver(counter, thorough)))
                .toArray(Prover[]::new));
    }

    private List<Counter> countersOf(Grammar grammar, Budget budget) {
        return guesses.computeIfAbsent(
                grammar, key -> known.apply(grammar).orElseGet(() -> Counters.guess(grammar, budget)));
    }

    private static Prover within(int share, Prover prover) {
        return (claim, budget) -> prover.attempt(claim, budget, share);
    }

    private static Prover firstOf(Prover... provers) {
        return (claim, budget) -> {
            for (Prover prover : provers) {
                Optional<Argument> found = prover.prove(claim, budget);
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        };
    }
}
