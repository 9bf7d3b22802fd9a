package nerode.notation.file;

import java.util.Arrays;
import nerode.core.IntList;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/** Puts a new text together from parts of an old one, so that a fault in it is still placed in the old one. */
public final class Rewrite {
    private final Span old;
    private final StringBuilder text = new StringBuilder();
    private final IntList origins = new IntList();

    public Rewrite(Span old) {
        this.old = old;
    }

    /** A text as long as the old one, whose every character keeps its place. */
    public static Span inPlace(Span old, char[] characters) {
        int[] origins = new int[characters.length + 1];
        Arrays.setAll(origins, i -> i);
        return old.rewritten(new String(characters), origins);
    }

    /** Puts spaces in place of a stretch, and keeps its line breaks. */
    public static void blank(char[] characters, int from, int to) {
        for (int i = from; i < to; i++) {
            characters[i] = characters[i] == '\n' || characters[i] == '\r' ? characters[i] : ' ';
        }
    }

    public Rewrite copy(int from, int to) {
        for (int i = from; i < to; i++) {
            put(old.at(i), i);
        }
        return this;
    }

    public Rewrite put(String replacement, int origin) {
        for (int i = 0; i < replacement.length(); i++) {
            put(replacement.charAt(i), origin);
        }
        return this;
    }

    public void put(char character, int origin) {
        Limits.checkWork(text.length(), old);
        text.append(character);
        origins.add(origin);
    }

    public Span result() {
        origins.add(old.length());
        return old.rewritten(text.toString(), origins.toArray());
    }
}
