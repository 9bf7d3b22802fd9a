package nerode.equivalence.proof.counter;

/** The integers from {@code low} to {@code high}. Either end may be infinite. */
record Interval(int low, int high) {
    static final int INFINITY = 1 << 28;
    static final Interval ALL = new Interval(-INFINITY, INFINITY);
    static final Interval NONE = new Interval(INFINITY, -INFINITY);

    static Interval of(int value) {
        return new Interval(value, value);
    }

    static Interval atLeast(int low) {
        return new Interval(low, INFINITY);
    }

    static Interval atMost(int high) {
        return new Interval(-INFINITY, high);
    }

    boolean isEmpty() {
        return low > high;
    }

    Interval plus(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return NONE;
        }
        return new Interval(
                low == -INFINITY || other.low == -INFINITY ? -INFINITY : low + other.low,
                high == INFINITY || other.high == INFINITY ? INFINITY : high + other.high);
    }

    Interval negated() {
        return new Interval(-high, -low);
    }

    Interval intersection(Interval other) {
        Interval both = new Interval(Math.max(low, other.low), Math.min(high, other.high));
        return both.isEmpty() ? NONE : both;
    }

    /** The least interval that holds both. */
    Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** A superset whose finite ends lie within the limit. There are finitely many such, so fixpoints end. */
    Interval widened(int limit) {
        return isEmpty()
                ? NONE
                : new Interval(
                        low < -limit ? -INFINITY : Math.min(low, limit),
                        high > limit ? INFINITY : Math.max(high, -limit));
    }

    boolean meets(Interval other) {
        return Math.max(low, other.low) <= Math.min(high, other.high);
    }

    boolean includes(Interval other) {
        return other.isEmpty() || (low <= other.low && other.high <= high);
    }
}
