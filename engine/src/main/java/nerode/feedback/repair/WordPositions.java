package nerode.feedback.repair;

import nerode.core.Word;

/** A short word whose places, from 0 to its length, are the bits of a {@code long}. */
record WordPositions(Word word) {
    static final int LONGEST = Long.SIZE - 2;

    long all() {
        return (end() << 1) - 1;
    }

    long end() {
        return 1L << word.length();
    }

    /** Where reading a symbol from one of these places leads. */
    long after(long places, int symbol) {
        long next = 0;
        for (long rest = places & ~end(); rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            next |= word.at(place) == symbol ? 2L << place : 0;
        }
        return next;
    }
}
