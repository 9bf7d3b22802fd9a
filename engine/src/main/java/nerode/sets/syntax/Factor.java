package nerode.sets.syntax;

import nerode.core.Word;

/** One part of a {@link Phrase}. */
public sealed interface Factor {
    /** Symbols. */
    record Literal(Word word) implements Factor {}

    /** {@code w} or {@code w^R}. */
    record Variable(String name, boolean reversed) implements Factor {}

    /** Copies of one word. A negative exponent spells none. */
    record Power(Phrase base, Term exponent) implements Factor {}
}
