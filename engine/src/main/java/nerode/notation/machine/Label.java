package nerode.notation.machine;

import nerode.notation.token.Spellings;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** What stands on one arrow. Without {@code pop} and {@code push}, {@code read} is all of it, and may be whole moves. */
public record Label(
        Tokens read, @Nullable Tokens pop, @Nullable Tokens push) {
    public static Label of(Tokens text) {
        return new Label(text, null, null);
    }

    static Label of(Spellings.Match move) {
        Tokens push = move.get(move.has(LabelPart.PUSH) ? LabelPart.PUSH : LabelPart.PUSHED);
        return new Label(move.get(LabelPart.READ), move.get(LabelPart.POP), push);
    }
}
