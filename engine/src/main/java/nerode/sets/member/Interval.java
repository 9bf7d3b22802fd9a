package nerode.sets.member;

import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Term;

/** The integers that a term may still be. Doubles give infinite ends; a value too large to be exact is left open. */
record Interval(double least, double most) {
    static final Interval NATURAL = new Interval(0, Double.POSITIVE_INFINITY);
    private static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final double EXACT_BELOW = 0x1p53;

    Interval {
        least = least <= -EXACT_BELOW ? Double.NEGATIVE_INFINITY : Math.min(least, EXACT_BELOW);
        most = most >= EXACT_BELOW ? Double.POSITIVE_INFINITY : Math.max(most, -EXACT_BELOW);
    }

    static Interval of(double value) {
        return new Interval(value, value);
    }

    boolean isExact() {
        return least == most;
    }

    Interval with(Term.Operator operator, Interval right) {
        return switch (operator) {
            case PLUS -> new Interval(least + right.least, most + right.most);
            case MINUS -> new Interval(least - right.most, most - right.least);
            case TIMES -> times(right.least).hull(times(right.most));
            case MOD ->
                isExact()
                        ? of((double) Math.floorMod((long) least, (long) right.least))
                        : new Interval(0, right.most - 1);
            case POWER -> power(right);
        };
    }

    Interval absolute() {
        return new Interval(Math.max(0, Math.max(least, -most)), Math.max(most, -least));
    }

    private Interval times(double factor) {
        double first = least == 0 || factor == 0 ? 0 : least * factor;
        double second = most == 0 || factor == 0 ? 0 : most * factor;
        return new Interval(Math.min(first, second), Math.max(first, second));
    }

    private Interval hull(Interval other) {
        return new Interval(Math.min(least, other.least), Math.max(most, other.most));
    }

    /** A negative exponent gives 0, as whole-number division would. */
    private Interval power(Interval exponent) {
        if (isExact() && exponent.isExact()) {
            return of(exponent.least < 0 ? 0 : Math.pow(least, exponent.least));
        }
        if (least < 0) {
            return ANY;
        }
        double low = least == 0 || exponent.least < 0 ? 0 : Math.pow(least, exponent.least);
        return new Interval(low, most <= 1 ? 1 : Math.pow(most, Math.max(0, exponent.most)));
    }

    /** How this compares with 0. */
    Truth is(Condition.Relation relation) {
        return switch (relation) {
            case AT_LEAST -> least >= 0 ? Truth.TRUE : most < 0 ? Truth.FALSE : Truth.OPEN;
            case AT_MOST -> most <= 0 ? Truth.TRUE : least > 0 ? Truth.FALSE : Truth.OPEN;
            case EQUAL -> is(Condition.Relation.AT_LEAST).and(is(Condition.Relation.AT_MOST));
            case UNEQUAL, LESS, GREATER -> is(relation.opposite()).not();
        };
    }
}
