package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.List;

/** A set of integers, one bit each within ±{@link #LIMIT}, one bit for all above and one for all below. */
record Totals(long bits) {
    static final int LIMIT = 10;
    static final Totals NONE = new Totals(0);

    private static final int OUTSIDE = LIMIT + 1;

    /** The least such set that includes the interval. */
    static Totals covering(Interval values) {
        return values.isEmpty() ? NONE : new Totals((2L << bit(values.high())) - (1L << bit(values.low())));
    }

    Totals union(Totals other) {
        return new Totals(bits | other.bits);
    }

    /** Takes out at least these values. */
    Totals without(Interval values) {
        return new Totals(bits & ~covering(values).bits);
    }

    /** A set that includes all sums. */
    Totals plus(Totals other) {
        Totals sums = NONE;
        List<Interval> others = other.intervals();
        for (Interval mine : intervals()) {
            for (Interval theirs : others) {
                sums = sums.union(covering(mine.plus(theirs)));
            }
        }
        return sums;
    }

    boolean includes(Interval values) {
        return (covering(values).bits & ~bits) == 0;
    }

    boolean meets(Interval values) {
        return (covering(values).bits & bits) != 0;
    }

    Interval hull() {
        return bits == 0
                ? Interval.NONE
                : between(Long.numberOfTrailingZeros(bits), Long.SIZE - 1 - Long.numberOfLeadingZeros(bits));
    }

    /** The set as intervals with gaps between them, ascending. */
    List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        long rest = bits;
        while (rest != 0) {
            int from = Long.numberOfTrailingZeros(rest);
            int end = from + Long.numberOfTrailingZeros(~(rest >>> from));
            intervals.add(between(from, end - 1));
            rest &= -1L << end;
        }
        return intervals;
    }

    private static Interval between(int lowBit, int highBit) {
        return new Interval(
                lowBit == 0 ? -Interval.INFINITY : lowBit - OUTSIDE,
                highBit == 2 * OUTSIDE ? Interval.INFINITY : highBit - OUTSIDE);
    }

    private static int bit(int value) {
        return Math.max(-OUTSIDE, Math.min(OUTSIDE, value)) + OUTSIDE;
    }
}
