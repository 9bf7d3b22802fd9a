package nerode.equivalence.proof.counter;

import java.util.stream.IntStream;
import nerode.contextfree.words.Residuals;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;

/**
 * Folds {@link Residuals} into a control DFA. Merging two nodes that differ only in the counter, and then all that must
 * follow suit, forgets the counter and keeps the rest.
 */
final class Folding {
    /** Where nothing or everything is accepted, there is nothing left to count. */
    private static final int NO_NODE = -1;

    private final Residuals residuals;
    private final int symbols;
    private final int[] merged;
    private final int[][] successors;

    Folding(Residuals residuals) {
        this.residuals = residuals;
        symbols = residuals.symbols();
        merged = IntStream.range(0, residuals.count()).toArray();
        successors = new int[merged.length][symbols];
        for (int node = 0; node < merged.length; node++) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                successors[node][symbol] =
                        residuals.isExplored(node) ? Math.max(NO_NODE, residuals.next(node, symbol)) : NO_NODE;
            }
        }
    }

    Folding merging(int first, int second) {
        IntList open = new IntList();
        open.add(first);
        open.add(second);
        while (!open.isEmpty()) {
            int one = find(open.removeLast());
            int other = find(open.removeLast());
            int kept = Math.min(one, other);
            int gone = Math.max(one, other);
            merged[gone] = kept;
            for (int symbol = 0; kept != gone && symbol < symbols; symbol++) {
                if (successors[kept][symbol] == NO_NODE) {
                    successors[kept][symbol] = successors[gone][symbol];
                } else if (successors[gone][symbol] != NO_NODE) {
                    open.add(successors[kept][symbol]);
                    open.add(successors[gone][symbol]);
                }
            }
        }
        return this;
    }

    /** Whether every state's moves are known. If not, the counter is still in the states. */
    boolean isClosed() {
        return IntStream.range(0, merged.length).allMatch(node -> residuals.isExplored(find(node)));
    }

    /** The table of a DFA. Moves that no node has go to one further state, which they never leave. */
    Word table() {
        Index<Integer> states = new Index<>();
        IntList table = new IntList();
        states.add(0);
        for (int state = 0; state < states.size(); state++) {
            int node = states.get(state);
            for (int symbol = 0; symbol < symbols; symbol++) {
                int next = node == NO_NODE ? node : successors[node][symbol];
                table.add(states.add(next == NO_NODE ? next : find(next)));
            }
        }
        return table.toWord();
    }

    private int find(int node) {
        int root = node;
        while (merged[root] != root) {
            root = merged[root];
        }
        return root;
    }
}
