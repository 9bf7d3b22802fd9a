package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.contextfree.words.Residuals;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/**
 * Finds weights for the transitions of a control. Prefixes with the same residual and state should have the same height,
 * which gives linear equations.
 */
final class Weights {
    private static final int LARGEST_WEIGHT = 6;

    /** Solutions past this are of no use, and are dropped long before an int could overflow. */
    private static final int LARGEST_ENTRY = 1000;

    /** One equation in so many may come of suffixes that were too short. */
    private static final int EQUATIONS_PER_ERROR = 8;

    /** What it costs that a letter has two weights, beside the squares of the weights. */
    private static final int UNEVEN_LETTER = 2;

    private final Residuals residuals;
    private final Word table;
    private final int symbols;

    /** Pairs of a node and a state, and how often the first path to each takes each transition. */
    private final LongIndex reached = new LongIndex();

    private final List<int[]> counts = new ArrayList<>();

    private final BitSet taken = new BitSet();
    private final List<int[]> trusted = new ArrayList<>();

    /** A basis of the solutions. */
    private final List<int[]> basis = new ArrayList<>();

    Weights(Residuals residuals, Word table, Budget budget) {
        this.residuals = residuals;
        this.table = table;
        symbols = residuals.symbols();
        List<int[]> equations = walk(budget);
        // Adding a constant to all heights in one state changes nothing, so the first move into each state weighs 0.
        BitSet entered = new BitSet();
        entered.set(0);
        for (int transition = 0; transition < table.length(); transition++) {
            if (taken.get(transition) && entered.get(table.at(transition))) {
                int[] unit = new int[table.length()];
                unit[transition] = 1;
                basis.add(unit);
            }
            entered.set(table.at(transition));
        }
        for (int[] equation : equations) {
            budget.spend((long) table.length() * basis.size());
            solve(equation);
        }
    }

    /** The small solutions that are worth a try. */
    List<Word> candidates() {
        List<int[]> vectors = new ArrayList<>(basis);
        if (basis.size() > 1) {
            vectors.add(0, basis.stream().reduce(new int[table.length()], (a, b) -> combine(1, a, 1, b)));
        }
        return vectors.stream()
                .map(this::lightest)
                // A counter that only rises or only falls tells no more than a DFA.
                .filter(weights -> weights.stream().anyMatch(weight -> weight > 0)
                        && weights.stream().anyMatch(weight -> weight < 0))
                .filter(weights -> weights.stream().allMatch(weight -> Math.abs(weight) <= LARGEST_WEIGHT))
                .toList();
    }

    /** Whether state and height tell the residual, as they do in a deterministic one-counter automaton. */
    boolean explains(Word weights) {
        long violated = trusted.stream()
                .filter(equation -> dot(equation, weights.toArray()) != 0)
                .count();
        if (violated > trusted.size() / EQUATIONS_PER_ERROR) {
            return false;
        }
        Map<Long, Integer> nodes = new HashMap<>();
        for (int i = 0; i < reached.size(); i++) {
            int node = LongIndex.first(reached.key(i));
            long configuration =
                    LongIndex.pair(LongIndex.second(reached.key(i)), dot(counts.get(i), weights.toArray()));
            if (nodes.computeIfAbsent(configuration, key -> node) != node) {
                return false;
            }
        }
        return true;
    }

    private List<int[]> walk(Budget budget) {
        List<int[]> doubtful = new ArrayList<>();
        BitSet settled = settled(residuals);
        reached.add(LongIndex.pair(0, 0));
        counts.add(new int[table.length()]);
        for (int i = 0; i < reached.size(); i++) {
            int node = LongIndex.first(reached.key(i));
            for (int symbol = 0; residuals.isExplored(node) && symbol < symbols; symbol++) {
                if (residuals.next(node, symbol) >= 0) {
                    budget.spend(Budget.OBJECT + (long) Integer.BYTES * table.length());
                    int transition = LongIndex.second(reached.key(i)) * symbols + symbol;
                    int[] path = counts.get(i).clone();
                    path[transition]++;
                    taken.set(transition);
                    int next = reached.add(LongIndex.pair(residuals.next(node, symbol), table.at(transition)));
                    if (next == counts.size()) {
                        counts.add(path);
                    } else {
                        (settled.get(residuals.next(node, symbol)) ? doubtful : trusted)
                                .add(combine(1, path, -1, counts.get(next)));
                    }
                }
            }
        }
        // The last come from the longest prefixes, which are the likeliest to share a node by mistake.
        int early = trusted.size() - trusted.size() / EQUATIONS_PER_ERROR;
        return Stream.concat(trusted.stream().limit(early), doubtful.stream()).toList();
    }

    /** The nodes that lead only to nodes which lead back. The count is over there, so prefixes of any height may meet. */
    private static BitSet settled(Residuals residuals) {
        int[][] successors = new int[residuals.count()][];
        Arrays.setAll(
                successors,
                node -> IntStream.range(0, residuals.isExplored(node) ? residuals.symbols() : 0)
                        .map(symbol -> residuals.next(node, symbol))
                        .filter(next -> next >= 0)
                        .toArray());
        int[] component = StronglyConnected.components(successors);
        BitSet unsettled = new BitSet();
        for (int node = 0; node < component.length; node++) {
            int own = component[node];
            if (!residuals.isExplored(node)
                    || Arrays.stream(successors[node]).anyMatch(next -> component[next] != own)) {
                unsettled.set(own);
            }
        }
        BitSet settled = new BitSet();
        IntStream.range(0, component.length)
                .filter(node -> !unsettled.get(component[node]))
                .forEach(settled::set);
        return settled;
    }

    /** The last solution is never given up: long prefixes may share a node only because the suffixes were too short. */
    private void solve(int[] equation) {
        Optional<int[]> pivot =
                basis.stream().filter(vector -> dot(vector, equation) != 0).findFirst();
        if (pivot.isPresent() && basis.size() > 1) {
            basis.remove(pivot.get());
            int factor = dot(pivot.get(), equation);
            basis.replaceAll(vector -> primitive(combine(factor, vector, -dot(vector, equation), pivot.get())));
            basis.removeIf(vector -> Arrays.stream(vector).anyMatch(entry -> Math.abs(entry) > LARGEST_ENTRY));
        }
    }

    /** Shifts the heights in one state after another while that makes the weights plainer. */
    private Word lightest(int[] weights) {
        int[] best = weights;
        int before;
        do {
            before = cost(best);
            for (int state = 0; state < table.length() / symbols; state++) {
                int[] shift = shift(state);
                for (int sign : List.of(1, -1)) {
                    int[] shifted = combine(1, best, sign, shift);
                    best = cost(shifted) < cost(best) ? shifted : best;
                }
            }
        } while (cost(best) < before);
        return Word.of(best);
    }

    private int[] shift(int state) {
        int[] shift = new int[table.length()];
        taken.stream().forEach(at -> shift[at] = (table.at(at) == state ? 1 : 0) - (at / symbols == state ? 1 : 0));
        return shift;
    }

    /** Small weights keep the windows narrow, and a letter that weighs the same everywhere is easy to read about. */
    private int cost(int[] weights) {
        int cost = dot(weights, weights);
        for (int one : taken.stream().toArray()) {
            for (int other = one % symbols; other < one; other += symbols) {
                cost += taken.get(other) && weights[one] != weights[other] ? UNEVEN_LETTER : 0;
            }
        }
        return cost;
    }

    /** The least multiple with whole entries, its first one positive. */
    private static int[] primitive(int[] vector) {
        int divisor = Arrays.stream(vector).map(Math::abs).reduce(0, Weights::gcd);
        int sign = Integer.signum(
                Arrays.stream(vector).filter(entry -> entry != 0).findFirst().orElse(0));
        return divisor == 0
                ? vector
                : Arrays.stream(vector).map(entry -> sign * entry / divisor).toArray();
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private static int[] combine(int firstFactor, int[] first, int secondFactor, int[] second) {
        int[] sum = new int[first.length];
        Arrays.setAll(sum, i -> firstFactor * first[i] + secondFactor * second[i]);
        return sum;
    }

    private static int dot(int[] first, int[] second) {
        int sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
