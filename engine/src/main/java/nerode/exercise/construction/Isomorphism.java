package nerode.exercise.construction;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Nfa;

/** Decides whether two NFAs are the same up to state names, by colour refinement and backtracking. */
final class Isomorphism {
    /** Start or not, times accepting or not. */
    private static final int FIRST_COLOURS = 4;

    private final Nfa both;
    private final int size;
    private final Budget budget;

    private Isomorphism(Nfa first, Nfa second, Budget budget) {
        Nfa.Builder builder = new Nfa.Builder(first.symbolCount(), budget);
        builder.addAll(first);
        builder.addAll(second);
        this.both = builder.build();
        this.size = first.stateCount();
        this.budget = budget;
    }

    /** Recurses as deep as the model has states, which its task limits. */
    static boolean exists(Nfa answer, Nfa model, Budget budget) {
        if (answer.stateCount() != model.stateCount()) {
            return false;
        }
        Isomorphism search = new Isomorphism(answer, model, budget);
        return search.extend(IntStream.range(0, 2 * search.size)
                .map(state -> (search.both.isStart(state) ? 2 : 0) + (search.both.isAccepting(state) ? 1 : 0))
                .toArray());
    }

    private boolean extend(int[] coarse) {
        int[] colours = refined(coarse);
        int[] mine = Arrays.stream(colours, 0, size).sorted().toArray();
        if (!Arrays.equals(mine, Arrays.stream(colours, size, 2 * size).sorted().toArray())) {
            return false;
        }
        OptionalInt shared = IntStream.range(1, size)
                .filter(i -> mine[i] == mine[i - 1])
                .map(i -> mine[i])
                .findFirst();
        if (shared.isEmpty()) {
            return true;
        }
        int[] alike = IntStream.range(0, 2 * size)
                .filter(state -> colours[state] == shared.getAsInt())
                .toArray();
        for (int i = alike.length / 2; i < alike.length; i++) {
            int[] paired = colours.clone();
            paired[alike[0]] = 2 * size;
            paired[alike[i]] = 2 * size;
            if (extend(paired)) {
                return true;
            }
        }
        return false;
    }

    /** Splits colours until states of one colour have equally many edges of each label to and from each colour. */
    private int[] refined(int[] coarse) {
        int[] colours = coarse;
        int[] before;
        do {
            before = colours;
            budget.spend(Budget.OBJECT * (2L * size + both.firstEdge(2 * size)));
            List<IntStream.Builder> neighbours =
                    Stream.generate(IntStream::builder).limit(2L * size).toList();
            for (int state = 0; state < 2 * size; state++) {
                for (int edge = both.firstEdge(state); edge < both.firstEdge(state + 1); edge++) {
                    int label = (both.label(edge) + 1) * (2 * size + FIRST_COLOURS);
                    neighbours.get(state).add(label + before[both.target(edge)]);
                    neighbours.get(both.target(edge)).add(~(label + before[state]));
                }
            }
            Index<Word> signatures = new Index<>();
            colours = new int[2 * size];
            for (int state = 0; state < 2 * size; state++) {
                colours[state] = signatures.add(
                        Word.of(neighbours.get(state).build().sorted().toArray())
                                .append(before[state]));
            }
        } while (!Arrays.equals(before, colours));
        return colours;
    }
}
