package nerode.construction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Dfa;

/** Minimisation as it is done by hand: Moore's rounds (1956). The result itself comes from {@link Hopcroft}. */
final class PartitionRounds {
    private PartitionRounds() {}

    static void show(NamedDfa named, Working working, Budget budget) {
        if (!working.isWanted()) {
            return;
        }
        Dfa dfa = named.dfa();
        working.step("construction.rounds");
        int[] blocks = number(dfa.stateCount(), state -> Word.of(dfa.isAccepting(state) ? 1 : 0));
        int[] before;
        int round = 0;
        do {
            budget.spend(dfa.stateCount() * (Budget.OBJECT + 4L * dfa.symbolCount()));
            working.detail(round++ + ": " + String.join(" ", sets(blocks, named)));
            before = blocks;
            blocks = refined(dfa, blocks);
        } while (!Arrays.equals(before, blocks));
        // States are numbered breadth first, so blocks in the order of their first states are too.
        working.step("construction.classes");
        List<String> classes = sets(blocks, named);
        for (int block = 0; block < classes.size(); block++) {
            working.detail("q" + block + " = " + classes.get(block));
        }
    }

    private static int[] refined(Dfa dfa, int[] blocks) {
        return number(
                dfa.stateCount(),
                state -> Word.of(IntStream.range(0, dfa.symbolCount())
                                .map(symbol -> blocks[dfa.step(state, symbol)])
                                .toArray())
                        .append(blocks[state]));
    }

    private static int[] number(int states, IntFunction<Word> signature) {
        Index<Word> signatures = new Index<>();
        return IntStream.range(0, states)
                .map(state -> signatures.add(signature.apply(state)))
                .toArray();
    }

    private static List<String> sets(int[] blocks, NamedDfa named) {
        Map<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int state = 0; state < blocks.length; state++) {
            members.computeIfAbsent(blocks[state], block -> IntStream.builder()).add(state);
        }
        return members.values().stream()
                .map(block -> Names.set(block.build(), named.name()))
                .toList();
    }
}
