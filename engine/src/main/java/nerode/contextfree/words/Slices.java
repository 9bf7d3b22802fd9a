package nerode.contextfree.words;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Cnf;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Dfa;

/** A language cut by length. */
public interface Slices {
    /** All words of the next length, from 0 on, as a node of the {@link FiniteLanguages} that this was made with. */
    int next();

    /** Each state's words of one length are made of its successors' of the length before. */
    static Slices of(Dfa dfa, FiniteLanguages sets, Budget budget) {
        List<int[]> latest = new ArrayList<>();
        return () -> {
            budget.spend((long) Integer.BYTES * dfa.stateCount());
            int[] row = new int[dfa.stateCount()];
            int[] children = new int[dfa.symbolCount()];
            for (int state = 0; state < row.length; state++) {
                for (int symbol = 0; !latest.isEmpty() && symbol < children.length; symbol++) {
                    children[symbol] = latest.get(0)[dfa.step(state, symbol)];
                }
                row[state] = latest.isEmpty() && dfa.isAccepting(state) ? FiniteLanguages.EPSILON : sets.node(children);
            }
            latest.clear();
            latest.add(row);
            return row[0];
        };
    }

    /** CYK's recurrence over sets of words in place of one word. */
    static Slices of(Cnf grammar, FiniteLanguages sets, Budget budget) {
        List<int[]> byLength = new ArrayList<>();
        return () -> {
            int length = byLength.size();
            budget.spend(grammar.pairCount() * length + (long) Integer.BYTES * grammar.nonterminalCount());
            int[] row = new int[grammar.nonterminalCount()];
            for (int a = 0; a < row.length; a++) {
                for (int terminal : length == 1 ? grammar.terminals().get(a) : List.<Integer>of()) {
                    row[a] = sets.union(row[a], sets.of(Word.of(terminal)));
                }
                for (Cnf.Pair pair : grammar.pairs().get(a)) {
                    for (int split = 1; split < length; split++) {
                        int first = byLength.get(split)[pair.first()];
                        int second = byLength.get(length - split)[pair.second()];
                        row[a] = sets.union(row[a], sets.concat(first, second));
                    }
                }
            }
            byLength.add(row);
            return length == 0 && grammar.hasEmptyWord() ? FiniteLanguages.EPSILON : row[0];
        };
    }
}
