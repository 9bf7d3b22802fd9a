package nerode.regular;

import java.util.List;

/** The syntax tree of a regular expression. Algorithms recurse on it, so readers keep it within {@link #MAX_DEPTH}. */
public sealed interface Regex {
    int MAX_DEPTH = 1000;

    Regex EMPTY = new Empty();
    Regex EPSILON = new Epsilon();

    /** The empty language. */
    record Empty() implements Regex {}

    /** The empty word. */
    record Epsilon() implements Regex {}

    /** One symbol of the alphabet. */
    record Symbol(int symbol) implements Regex {}

    /** Any one of some symbols: {@code [ab]} or {@code Σ}. */
    record AnyOf(List<Integer> symbols) implements Regex {}

    /** Two or more alternatives. */
    record Union(List<Regex> alternatives) implements Regex {}

    /** Two or more factors. */
    record Concat(List<Regex> factors) implements Regex {}

    /** From {@code min} to {@code max} copies. Star, plus and option are its special cases. */
    record Repeat(Regex body, int min, int max) implements Regex {
        public static final int UNBOUNDED = -1;

        public boolean isBounded() {
            return max != UNBOUNDED;
        }
    }

    /** Whether a regex is a symbol, or a choice of symbols. */
    static boolean isOneSymbol(Regex regex) {
        return regex instanceof Union union
                ? union.alternatives().stream().allMatch(Regex::isOneSymbol)
                : regex instanceof Symbol || regex instanceof AnyOf;
    }

    static Regex star(Regex body) {
        return new Repeat(body, 0, Repeat.UNBOUNDED);
    }

    /** The union of any number of alternatives. */
    static Regex union(List<Regex> alternatives) {
        return switch (alternatives.size()) {
            case 0 -> EMPTY;
            case 1 -> alternatives.get(0);
            default -> new Union(List.copyOf(alternatives));
        };
    }

    /** The concatenation of any number of factors. */
    static Regex concat(List<Regex> factors) {
        return switch (factors.size()) {
            case 0 -> EPSILON;
            case 1 -> factors.get(0);
            default -> new Concat(List.copyOf(factors));
        };
    }
}
