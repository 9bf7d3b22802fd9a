package nerode.notation;

import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Source;
import nerode.notation.token.Words;

/** Reads one word, as a task's examples and the command line give it. */
public final class WordReader {
    private WordReader() {}

    /** Spaces only separate. No text at all, and every spelling of the empty word, is the empty word. */
    public static Word read(String text, Alphabet alphabet) {
        return Words.read(Source.original(text), new Context(ReadOptions.over(alphabet)));
    }
}
