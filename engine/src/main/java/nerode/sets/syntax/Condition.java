package nerode.sets.syntax;

import java.util.List;
import nerode.regular.Regex;

/** What stands behind the bar. */
public sealed interface Condition {
    /** How two numbers compare. */
    enum Relation {
        EQUAL,
        UNEQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST;

        public Relation opposite() {
            return switch (this) {
                case EQUAL -> UNEQUAL;
                case UNEQUAL -> EQUAL;
                case LESS -> AT_LEAST;
                case AT_MOST -> GREATER;
                case GREATER -> AT_MOST;
                case AT_LEAST -> LESS;
            };
        }
    }

    /** Where in a word a part must stand. */
    enum Place {
        START,
        END,
        ANYWHERE
    }

    /** {@code n < m}. */
    record Compare(Term left, Relation relation, Term right) implements Condition {
        public static Compare of(Term left, Relation relation, long right) {
            return new Compare(left, relation, new Term.Constant(right));
        }
    }

    /** {@code n is prime}. */
    record Prime(Term number) implements Condition {}

    /** {@code x = y}. */
    record Equal(Phrase left, Phrase right) implements Condition {}

    /** {@code w in a*b}. */
    record Matches(Phrase word, Regex regex) implements Condition {}

    /** {@code w starts with ab}. */
    record Has(Phrase word, Place place, Phrase part) implements Condition {}

    /** {@code w[2] = a}. Positions count from 1, or from -1 at the right end. False where there is no such position. */
    record At(Phrase word, Term position, int symbol) implements Condition {}

    /** The empty word and the word itself are prefixes too. No other variable has the prefix's name. */
    record EveryPrefix(String prefix, Phrase word, Condition body) implements Condition {}

    /** {@code not}. */
    record Not(Condition inner) implements Condition {}

    /** {@code and}. */
    record All(List<Condition> parts) implements Condition {
        public static final Condition TRUE = new All(List.of());
    }

    /** {@code or}. */
    record Any(List<Condition> parts) implements Condition {}

    static Condition all(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new All(List.copyOf(parts));
    }

    static Condition all(Condition... parts) {
        return all(List.of(parts));
    }

    static Condition any(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new Any(List.copyOf(parts));
    }

    /** The opposite, with {@code not} moved inwards as far as it goes. */
    default Condition negated() {
        if (this instanceof All all) {
            return any(all.parts.stream().map(Condition::negated).toList());
        }
        if (this instanceof Any any) {
            return all(any.parts.stream().map(Condition::negated).toList());
        }
        if (this instanceof Compare compare) {
            return new Compare(compare.left, compare.relation.opposite(), compare.right);
        }
        return this instanceof Not not ? not.inner : new Not(this);
    }

    /** The conditions that must all hold, none of which is a conjunction. */
    default List<Condition> conjuncts() {
        return this instanceof All all
                ? all.parts.stream().flatMap(part -> part.conjuncts().stream()).toList()
                : List.of(this);
    }
}
