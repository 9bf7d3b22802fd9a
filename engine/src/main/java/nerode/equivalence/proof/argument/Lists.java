package nerode.equivalence.proof.argument;

import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.core.Word;

/** Lists of ints that share their tails. Equal lists have the same number, so they are cheap to keep in sets. */
public final class Lists {
    public static final int EMPTY = 0;

    private final LongIndex cells = new LongIndex();
    private final IntList lengths = new IntList();
    private final Budget budget;

    public Lists(Budget budget) {
        this.budget = budget;
        cells.add(LongIndex.pair(0, -1));
        lengths.add(0);
    }

    public int prepend(int head, int tail) {
        int list = cells.add(LongIndex.pair(head, tail));
        if (list == lengths.size()) {
            budget.spend(LongIndex.ENTRY_BYTES);
            lengths.add(lengths.get(tail) + 1);
        }
        return list;
    }

    public int prepend(Word items, int tail) {
        int list = tail;
        for (int i = items.length() - 1; i >= 0; i--) {
            list = prepend(items.at(i), list);
        }
        return list;
    }

    public int head(int list) {
        return LongIndex.first(cells.key(list));
    }

    public int tail(int list) {
        return LongIndex.second(cells.key(list));
    }

    public int length(int list) {
        return lengths.get(list);
    }

    public Word items(int list) {
        int[] items = new int[length(list)];
        int rest = list;
        for (int i = 0; i < items.length; i++) {
            items[i] = head(rest);
            rest = tail(rest);
        }
        return Word.of(items);
    }
}
