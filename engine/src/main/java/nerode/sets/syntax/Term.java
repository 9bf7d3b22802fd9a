package nerode.sets.syntax;

import nerode.core.Word;

/** An integer. A variable is a number from 0 on, but a difference may be negative. */
public sealed interface Term {
    /** What joins two terms. A remainder is never negative, and its modulus is a constant. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        MOD,
        POWER
    }

    /** Digits. */
    record Constant(long value) implements Term {}

    /** {@code n}. */
    record Variable(String name) implements Term {}

    /** {@code n + m}. */
    record Operation(Term left, Operator operator, Term right) implements Term {}

    /** {@code |n - m|}. */
    record Absolute(Term inner) implements Term {}

    /** A number that a word has. */
    sealed interface Measure extends Term {
        Phrase word();

        /** The same measure of another word. */
        Measure of(Phrase other);
    }

    /** {@code #ab(w)}: at how many of a word's symbols the part ends. So the empty part gives the length. */
    record Count(Word part, Phrase word) implements Measure {
        @Override
        public Count of(Phrase other) {
            return new Count(part, other);
        }
    }

    /** {@code bin(w)}, where the symbol {@code one} is the digit 1. */
    record Binary(int one, Phrase word) implements Measure {
        @Override
        public Binary of(Phrase other) {
            return new Binary(one, other);
        }
    }

    static Term length(Phrase word) {
        return new Count(Word.EMPTY, word);
    }

    default Term minus(Term other) {
        return new Operation(this, Operator.MINUS, other);
    }

    default Term mod(long modulus) {
        return new Operation(this, Operator.MOD, new Constant(modulus));
    }
}
