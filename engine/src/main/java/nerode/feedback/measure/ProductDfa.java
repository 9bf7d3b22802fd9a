package nerode.feedback.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.regular.Dfa;
import nerode.task.BudgetShare;

/** The product of an answer's DFA and a reference's, numbered breadth first. Its states sort words by {@link Side}. */
public final class ProductDfa {
    private final Dfa answer;
    private final Dfa reference;
    private final LongIndex pairs = new LongIndex();
    private final IntList table = new IntList();
    private final Trail firstVisits = new Trail();

    /** Words that share their prefixes. Word 0 is the empty one. */
    private static final class Trail {
        private final IntList parents = new IntList();
        private final IntList symbols = new IntList();

        void add(int parent, int symbol) {
            parents.add(parent);
            symbols.add(symbol);
        }

        Word word(int number) {
            IntList backwards = new IntList();
            for (int at = number; at > 0; at = parents.get(at - 1)) {
                backwards.add(symbols.get(at - 1));
            }
            return backwards.toWord().reverse();
        }
    }

    public ProductDfa(Dfa answer, int answerStart, Dfa reference, int referenceStart, Budget budget) {
        this.answer = answer;
        this.reference = reference;
        pairs.add(LongIndex.pair(answerStart, referenceStart));
        for (int state = 0; state < pairs.size(); state++) {
            budget.spend(LongIndex.ENTRY_BYTES + 12L * symbolCount());
            for (int symbol = 0; symbol < symbolCount(); symbol++) {
                int known = pairs.size();
                int next = pairs.add(LongIndex.pair(
                        answer.step(answerState(state), symbol), reference.step(referenceState(state), symbol)));
                table.add(next);
                if (next == known) {
                    firstVisits.add(state, symbol);
                }
            }
        }
    }

    /** Empty unless both languages are regular and the DFAs fit the budget. */
    public static Optional<ProductDfa> of(Language answer, Language reference, Budget budget) {
        if (answer instanceof RegularLanguage given && reference instanceof RegularLanguage wanted) {
            return wanted.smallDfa()
                    .flatMap(right -> given.smallDfa()
                            .flatMap(left -> budget.attempt(
                                    BudgetShare.WHOLE, part -> new ProductDfa(left, 0, right, 0, part))));
        }
        return Optional.empty();
    }

    public Dfa answer() {
        return answer;
    }

    public Dfa reference() {
        return reference;
    }

    public int stateCount() {
        return pairs.size();
    }

    public int symbolCount() {
        return answer.symbolCount();
    }

    public int step(int state, int symbol) {
        return table.get(state * symbolCount() + symbol);
    }

    public int answerState(int state) {
        return LongIndex.first(pairs.key(state));
    }

    public int referenceState(int state) {
        return LongIndex.second(pairs.key(state));
    }

    public Side side(int state) {
        return Side.of(answer.isAccepting(answerState(state)), reference.isAccepting(referenceState(state)));
    }

    /** The least word that leads to a state. */
    public Word wordTo(int state) {
        return firstVisits.word(state);
    }

    /** The least words of a side; fewer than {@code most} only if it has no more. No state needs more visits than that. */
    public List<Word> least(Side side, int most, Budget budget) {
        List<Word> words = new ArrayList<>();
        int[] visits = new int[stateCount()];
        Trail trail = new Trail();
        IntList open = new IntList();
        open.add(0);
        visits[0] = 1;
        for (int at = 0; at < open.size() && words.size() < most; at++) {
            budget.spend(16L + symbolCount());
            if (side(open.get(at)) == side) {
                words.add(trail.word(at));
            }
            for (int symbol = 0; symbol < symbolCount(); symbol++) {
                int next = step(open.get(at), symbol);
                if (visits[next]++ < most) {
                    open.add(next);
                    trail.add(at, symbol);
                }
            }
        }
        return words;
    }
}
