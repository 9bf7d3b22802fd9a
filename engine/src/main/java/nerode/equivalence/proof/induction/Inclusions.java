package nerode.equivalence.proof.induction;

import java.util.Arrays;
import java.util.BitSet;
import nerode.core.Budget;

/** A set of statements "X ⊆ Z" and "X·Y ⊆ Z" about numbered languages, none of which has the empty word. */
final class Inclusions {
    /** In place of Y, for a statement about X alone. */
    static final int ALONE = -1;

    private final int count;
    private final Budget budget;

    /** The languages Z above each subject. Sets are replaced, never changed, so copies may share them. */
    private final BitSet[] above;

    Inclusions(int count, Budget budget) {
        this(count, new BitSet[count * (count + 1)], budget);
        Arrays.fill(above, new BitSet());
    }

    private Inclusions(int count, BitSet[] above, Budget budget) {
        budget.spend((long) Integer.BYTES * above.length);
        this.count = count;
        this.above = above;
        this.budget = budget;
    }

    Inclusions copy() {
        return new Inclusions(count, above.clone(), budget);
    }

    /** The caller must not change the set. */
    BitSet above(int x, int y) {
        return above[x * (count + 1) + y + 1];
    }

    void add(int x, int y, BitSet supersets) {
        BitSet all = (BitSet) above(x, y).clone();
        all.or(supersets);
        above[x * (count + 1) + y + 1] = all;
    }

    void add(int x, int y, int superset) {
        BitSet one = new BitSet();
        one.set(superset);
        add(x, y, one);
    }

    boolean sameAs(Inclusions other) {
        return Arrays.equals(above, other.above);
    }

    /** Adds to {@code result} the languages above some product of a first and a second. */
    void addProducts(BitSet firsts, BitSet seconds, BitSet result) {
        budget.spend((long) firsts.cardinality() * seconds.cardinality());
        for (int x = firsts.nextSetBit(0); x >= 0; x = firsts.nextSetBit(x + 1)) {
            for (int y = seconds.nextSetBit(0); y >= 0; y = seconds.nextSetBit(y + 1)) {
                result.or(above(x, y));
            }
        }
    }

    /** Adds to a set all languages above its members. */
    void close(BitSet set) {
        int before = 0;
        while (set.cardinality() > before) {
            before = set.cardinality();
            budget.spend(before);
            for (int x = set.nextSetBit(0); x >= 0; x = set.nextSetBit(x + 1)) {
                set.or(above(x, ALONE));
            }
        }
    }
}
