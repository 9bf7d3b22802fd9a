package nerode.sets.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.regular.Dfa;
import org.jspecify.annotations.Nullable;

/** A DFA whose moves have weights, which add up to a sum of counts of factors. It has no dead state, and starts in 0. */
public final class WeightedDfa {
    /** The target of a move that leads to no accepted word. */
    public static final int NONE = -1;

    /** A state of the DFA, and the longest end of the input that begins some factor. */
    private record Place(int state, Word recent) {}

    /** A state with the sum so far, or with none once that no longer matters. */
    private record Summed(int state, @Nullable Long sum) {}

    private static final Summed DEAD = new Summed(NONE, null);

    private final int symbols;
    private final Budget budget;
    private final IntList targets = new IntList();
    private final List<Long> weights = new ArrayList<>();
    private final BitSet accepting = new BitSet();

    // What the rest of an accepted word can add, from each state.
    private final double[] least;
    private final double[] most;

    /** @param dfa minimal */
    public WeightedDfa(Dfa dfa, Map<Word, Long> factors, Budget budget) {
        this.symbols = dfa.symbolCount();
        this.budget = budget;
        Index<Place> places = new Index<>();
        places.add(new Place(0, Word.EMPTY));
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            accepting.set(i, dfa.isAccepting(place.state));
            for (int symbol = 0; symbol < symbols; symbol++) {
                Word read = place.recent.append(symbol);
                budget.spend((long) Budget.OBJECT * read.length() * (1 + factors.size()));
                int next = dfa.step(place.state, symbol);
                targets.add(Dfas.isDead(dfa, next) ? NONE : places.add(new Place(next, recent(read, factors))));
                weights.add(weight(read, factors));
            }
        }
        least = extremes(-1);
        most = extremes(1);
    }

    private static Word recent(Word read, Map<Word, Long> factors) {
        for (int from = 0; from < read.length(); from++) {
            Word end = read.suffix(from);
            if (factors.keySet().stream().anyMatch(part -> part.length() > end.length() && part.startsWith(end))) {
                return end;
            }
        }
        return Word.EMPTY;
    }

    private static long weight(Word read, Map<Word, Long> factors) {
        long weight = 0;
        for (Map.Entry<Word, Long> factor : factors.entrySet()) {
            int from = read.length() - factor.getKey().length();
            weight += from >= 0 && read.occursAt(from, factor.getKey()) ? factor.getValue() : 0;
        }
        return weight;
    }

    /** Bellman and Ford: what still improves after a round for each state lies before a cycle, and is infinite. */
    private double[] extremes(int sign) {
        double[] best = new double[stateCount()];
        Arrays.setAll(best, state -> accepting.get(state) ? 0 : Double.NEGATIVE_INFINITY);
        boolean improved = true;
        for (int round = 0; improved; round++) {
            improved = false;
            budget.spend(targets.size());
            for (int move = targets.size() - 1; move >= 0; move--) {
                int target = targets.get(move);
                double sum =
                        target == NONE ? Double.NEGATIVE_INFINITY : (double) (sign * weights.get(move)) + best[target];
                if (sum > best[move / symbols]) {
                    best[move / symbols] = round > best.length ? Double.POSITIVE_INFINITY : sum;
                    improved = true;
                }
            }
        }
        return Arrays.stream(best).map(sum -> sign * sum).toArray();
    }

    public int stateCount() {
        return targets.size() / symbols;
    }

    public int symbolCount() {
        return symbols;
    }

    public int target(int state, int symbol) {
        return targets.get(state * symbols + symbol);
    }

    public long weight(int state, int symbol) {
        return weights.get(state * symbols + symbol);
    }

    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    /** The least sum of an accepted word. */
    public double least() {
        return least[0];
    }

    /** The greatest sum of an accepted word. */
    public double most() {
        return most[0];
    }

    /** The words whose sum a constraint allows. Empty if that takes a counter: sums both rise and fall without bound. */
    public Optional<Dfa> where(Constraint constraint) {
        if (constraint.modulus() > 0) {
            return Optional.of(summing(
                    constraint, (state, sum) -> new Summed(state, Math.floorMod(sum, constraint.modulus()))));
        }
        if (least() == Double.NEGATIVE_INFINITY && most() == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        return Optional.of(summing(constraint, (state, sum) -> {
            double low = (double) sum + least[state];
            double high = (double) sum + most[state];
            if (high < constraint.least() || low > constraint.most()) {
                return DEAD;
            }
            return new Summed(state, constraint.allows(low) && constraint.allows(high) ? null : sum);
        }));
    }

    /** The words all of whose prefixes have a sum in a finite range. */
    Dfa staying(Constraint range) {
        return summing(range, (state, sum) -> range.allows((double) sum) ? new Summed(state, sum) : DEAD);
    }

    private Dfa summing(Constraint constraint, BiFunction<Integer, Long, Summed> settle) {
        return new Dfas(budget)
                .explore(
                        symbols,
                        settle.apply(0, 0L),
                        (from, symbol) -> {
                            int to = from.state == NONE ? NONE : target(from.state, symbol);
                            return to == NONE || from.sum == null
                                    ? new Summed(to, null)
                                    : settle.apply(to, from.sum + weight(from.state, symbol));
                        },
                        end -> end.state != NONE
                                && accepting.get(end.state)
                                && (end.sum == null || constraint.allows((double) end.sum)));
    }
}
