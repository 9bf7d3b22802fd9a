package nerode.notation.source;

import nerode.core.Position;
import org.jspecify.annotations.Nullable;

/** A text whose every offset can be traced to a place in what the user handed in. */
public final class Source {
    private final String text;
    private final @Nullable Source parent;
    private final int @Nullable [] origins;
    private final @Nullable Position place;

    private Source(String text, @Nullable Source parent, int @Nullable [] origins, @Nullable Position place) {
        this.text = text;
        this.parent = parent;
        this.origins = origins;
        this.place = place;
    }

    public static Span original(String text) {
        return new Source(text, null, null, null).whole();
    }

    /** A value that a library's parser took from one place of a file. */
    public static Span at(String text, Position place) {
        return new Source(text, null, null, place).whole();
    }

    /** A rewritten text. Offset {@code i} came from {@code origins[i]}; the last origin serves all later offsets. */
    Span rewritten(String other, int... offsets) {
        return new Source(other, this, offsets, null).whole();
    }

    String text() {
        return text;
    }

    Position position(int offset) {
        if (parent != null && origins != null) {
            return parent.position(origins[Math.min(offset, origins.length - 1)]);
        }
        return place != null ? place : Position.of(text, offset);
    }

    private Span whole() {
        return new Span(this, 0, text.length());
    }
}
