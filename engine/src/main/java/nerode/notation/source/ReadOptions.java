package nerode.notation.source;

import nerode.contextfree.Pda;
import nerode.core.Alphabet;

/** What a task settles about how a text is read. {@code acceptance} serves pushdown automata that do not say. */
public record ReadOptions(Alphabet alphabet, RegexNotation notation, Pda.Acceptance acceptance) {
    public static ReadOptions over(Alphabet alphabet) {
        return new ReadOptions(alphabet, RegexNotation.AUTO, Pda.Acceptance.FINAL_STATE);
    }

    public ReadOptions with(RegexNotation other) {
        return new ReadOptions(alphabet, other, acceptance);
    }
}
