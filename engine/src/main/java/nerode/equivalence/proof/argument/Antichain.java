package nerode.equivalence.proof.argument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nerode.core.Budget;

/** The minimal ones among some sets. Where more members can only help, the others need no look (De Wulf et al. 2006). */
public final class Antichain {
    private final List<long[]> sets = new ArrayList<>();
    private final Budget budget;

    public Antichain(Budget budget) {
        this.budget = budget;
    }

    /** Takes a set as a sorted array, and tells whether it has no subset here yet. */
    public boolean add(long[] set) {
        long work = 1;
        for (long[] old : sets) {
            work += 2 + set.length / 4;
            if (isSubset(old, set)) {
                budget.spend(work);
                return false;
            }
        }
        budget.spend(2 * work + Budget.OBJECT / 2 + (long) Long.BYTES * set.length);
        sets.removeIf(old -> isSubset(set, old));
        sets.add(set);
        return true;
    }

    /** Puts the intersection of the two most alike sets in their place, and gives it. There must be two. */
    public long[] mergeClosest() {
        long[] best = {};
        int bestOutOf = 1;
        for (int i = 0; i < sets.size(); i++) {
            for (int j = 0; j < i; j++) {
                long[] common = intersection(sets.get(i), sets.get(j));
                int outOf = Math.min(sets.get(i).length, sets.get(j).length);
                if ((long) common.length * bestOutOf > (long) best.length * outOf) {
                    best = common;
                    bestOutOf = outOf;
                }
            }
        }
        add(best);
        return best;
    }

    /** Whether this very array is still among the minimal ones. */
    public boolean holds(long[] set) {
        budget.spend(sets.size());
        return sets.contains(set);
    }

    /** A view, which changes with each {@link #add}. */
    public List<long[]> sets() {
        return Collections.unmodifiableList(sets);
    }

    private long[] intersection(long[] first, long[] second) {
        budget.spend((long) first.length + second.length);
        long[] common = new long[Math.min(first.length, second.length)];
        int size = 0;
        int at = 0;
        for (long member : first) {
            while (at < second.length && second[at] < member) {
                at++;
            }
            if (at < second.length && second[at] == member) {
                common[size++] = member;
            }
        }
        return Arrays.copyOf(common, size);
    }

    private static boolean isSubset(long[] small, long[] large) {
        int at = 0;
        for (int i = 0; i < small.length; i++) {
            int last = large.length - (small.length - i);
            while (at <= last && large[at] < small[i]) {
                at++;
            }
            if (at > last || large[at] != small[i]) {
                return false;
            }
            at++;
        }
        return true;
    }

    /** Collects the members of one set after another. */
    public static final class Collector {
        private long[] members = new long[Long.SIZE];
        private int size;

        public void add(long member) {
            if (size == members.length) {
                members = Arrays.copyOf(members, 2 * size);
            }
            members[size++] = member;
        }

        /** What was added since the last call, sorted and without repeats. */
        public long[] take(Budget budget) {
            budget.spend(16 + (long) Long.BYTES * size);
            Arrays.sort(members, 0, size);
            int distinct = 0;
            for (int i = 0; i < size; i++) {
                if (i == 0 || members[i] != members[i - 1]) {
                    members[distinct++] = members[i];
                }
            }
            size = 0;
            return Arrays.copyOf(members, distinct);
        }
    }
}
