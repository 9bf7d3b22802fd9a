package nerode.notation;

import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;

/** Reads one word, as a task's examples and the command line give it. */
public final class WordReader {
    private WordReader() {}

    /** Spaces only separate. No text at all, and every spelling of the empty word, is the empty word. */
    public static Word read(String text, Alphabet alphabet) {
        Context context = new Context(ReadOptions.over(alphabet), null);
        Span original = Source.original(text);
        Word literal = context.literal(original);
        return literal != null ? literal : context.word(Tidy.of(original, Tidy.Mode.LABEL, context));
    }
}
