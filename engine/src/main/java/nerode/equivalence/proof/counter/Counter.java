package nerode.equivalence.proof.counter;

import java.util.Arrays;
import java.util.BitSet;
import nerode.core.Word;
import nerode.regular.Dfa;

/**
 * A way to count along a word: a DFA, and a weight for each transition. With one state, each letter has its weight.
 *
 * @param control accepts every word
 * @param weights by {@code state * symbols + symbol}
 */
public record Counter(Dfa control, Word weights) {
    /** Weights that depend on the letter alone. */
    public static Counter ofLetters(Word weights) {
        return of(weights.length(), new int[weights.length()], weights);
    }

    /** {@code table} has the target of each transition. */
    public static Counter of(int symbols, int[] table, Word weights) {
        int states = table.length / symbols;
        BitSet all = new BitSet();
        all.set(0, states);
        return new Counter(Dfa.of(symbols, states, table, all), weights);
    }

    /** For a regular language: the states say all. */
    static Counter weightless(Dfa dfa) {
        int symbols = dfa.symbolCount();
        int[] table = new int[dfa.stateCount() * symbols];
        Arrays.setAll(table, transition -> dfa.step(transition / symbols, transition % symbols));
        return of(symbols, table, Word.of(new int[table.length]));
    }

    int largestWeight() {
        return weights.stream().map(Math::abs).max().orElse(0);
    }
}
