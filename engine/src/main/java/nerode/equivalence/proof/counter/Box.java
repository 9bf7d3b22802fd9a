package nerode.equivalence.proof.counter;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A set of non-empty words over weighted letters. Sets of letters are the bits of a long.
 *
 * @param totals the weights that a word may have
 * @param first the letters that it may begin with
 * @param last the letters that it may end with
 * @param inner for each letter, where it may stand other than first
 */
record Box(Totals totals, long first, long last, List<Place> inner) {
    static final int MOST_LETTERS = Long.SIZE;

    /**
     * What must hold where a word is cut just before a letter.
     *
     * @param after the letters that the prefix may end with
     * @param prefix the weights that the prefix may have
     * @param suffix the weights that the suffix may have
     */
    record Place(long after, Interval prefix, Interval suffix) {
        static final Place NOWHERE = new Place(0, Interval.NONE, Interval.NONE);

        Place hull(Place other) {
            if (after == 0 || other.after == 0) {
                return after == 0 ? other : this;
            }
            return new Place(after | other.after, prefix.hull(other.prefix), suffix.hull(other.suffix));
        }

        /** With more words before and after. */
        Place within(Interval before, Interval behind) {
            return after == 0
                    ? this
                    : new Place(
                            after,
                            prefix.plus(before).widened(Totals.LIMIT),
                            suffix.plus(behind).widened(Totals.LIMIT));
        }
    }

    static Box empty(int letters) {
        return new Box(Totals.NONE, 0, 0, Collections.nCopies(letters, Place.NOWHERE));
    }

    static Box ofLetter(int letter, int weight, int letters) {
        return new Box(Totals.covering(Interval.of(weight)), 1L << letter, 1L << letter, empty(letters).inner);
    }

    static boolean has(long letters, int letter) {
        return (letters >>> letter & 1) != 0;
    }

    boolean isEmpty() {
        return totals.equals(Totals.NONE);
    }

    Box withTotals(Totals others) {
        return new Box(others, first, last, inner);
    }

    /** A box that holds the words of both. */
    Box hull(Box other) {
        Place[] places = new Place[inner.size()];
        Arrays.setAll(places, letter -> inner.get(letter).hull(other.inner.get(letter)));
        return new Box(totals.union(other.totals), first | other.first, last | other.last, Arrays.asList(places));
    }

    /** A box that holds each word of this one followed by a word of the other. */
    Box then(Box other) {
        if (isEmpty() || other.isEmpty()) {
            return empty(inner.size());
        }
        Interval zero = Interval.of(0);
        Interval mine = totals.hull();
        Interval theirs = other.totals.hull();
        Place seam = new Place(last, mine, theirs).within(zero, zero);
        Place[] places = new Place[inner.size()];
        for (int letter = 0; letter < places.length; letter++) {
            Place inEither = inner.get(letter)
                    .within(zero, theirs)
                    .hull(other.inner.get(letter).within(mine, zero));
            places[letter] = has(other.first, letter) ? inEither.hull(seam) : inEither;
        }
        return new Box(totals.plus(other.totals), first, other.last, Arrays.asList(places));
    }
}
