package nerode.notation.source;

import java.util.Collection;

/** What keeps a reader's memory and time in proportion, whatever the input. */
public final class Limits {
    /** Bytes of one description. */
    public static final int MAX_BYTES = 4 * 1024 * 1024;

    /** Lines, states, edges, rules or elements of one description. */
    public static final int MAX_PARTS = 500_000;
    /** Characters of a name in angle brackets, or of a node in a drawing. */
    public static final int MAX_NAME = 200;
    /** Nesting of elements in XML, JSON and DOT. */
    public static final int MAX_NESTING = 50;

    private static final int MAX_WRITTEN_OUT = 12_000_000;

    private Limits() {}

    public static <T> void add(Collection<T> parts, T part, Span place) {
        check(parts.size() + 1L, place);
        parts.add(part);
    }

    /** Bounds what a text stands for once its lists are written out: each alternative with its left side, say. */
    public static void checkWork(long characters, Span place) {
        if (characters > MAX_WRITTEN_OUT) {
            throw place.fault(0, "notation.too-large-written-out", MAX_WRITTEN_OUT / 1_000_000);
        }
    }

    public static Span name(Span name) {
        if (name.length() > MAX_NAME) {
            throw name.fault(0, "notation.name-too-long", MAX_NAME);
        }
        return name;
    }

    public static void check(long parts, Span place) {
        if (parts > MAX_PARTS) {
            throw place.fault(0, "notation.too-many-parts", MAX_PARTS);
        }
    }
}
