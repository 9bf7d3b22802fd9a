package nerode.sets.grammar;

import nerode.core.Word;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A plain factor, as a variable that a DFA reads. A number is read as copies of one symbol, which stands for the base.
 *
 * @param name empty for symbols, which are one copy of a base
 * @param base null for a word variable
 */
record Piece(String name, boolean reversed, @Nullable Word base) {
    static Piece of(Factor factor) {
        if (factor instanceof Factor.Power power) {
            return new Piece(
                    ((Term.Variable) power.exponent()).name(),
                    false,
                    power.base().literal().orElseThrow());
        }
        return factor instanceof Factor.Variable variable
                ? new Piece(variable.name(), variable.reversed(), null)
                : new Piece("", false, ((Factor.Literal) factor).word());
    }

    /** What is written where the variable's DFA reads a symbol. */
    Word spell(int symbol) {
        return base == null ? Word.of(symbol) : base;
    }
}
