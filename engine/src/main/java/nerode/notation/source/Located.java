package nerode.notation.source;

import nerode.core.Position;

/** A part of an answer, which can tell where it was written. */
public final class Located<T> {
    private final T value;
    private final Span place;

    public Located(T value, Span place) {
        this.value = value;
        this.place = place;
    }

    public T value() {
        return value;
    }

    /** Takes time in proportion to the text before the part. */
    public Position position() {
        return place.fault(0, "notation.empty").position().orElseThrow();
    }
}
