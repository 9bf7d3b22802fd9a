package nerode.notation.file;

import nerode.core.Message;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Span;

/** The reasons for which a file goes to a teacher. Their keys start with {@code formats.teacher}. */
public final class Teacher {
    private Teacher() {}

    public static NeedsTeacherException because(String key, Object... arguments) {
        return new NeedsTeacherException(Message.of(key, arguments));
    }

    /** For a message that takes a line number and what stands there. */
    public static NeedsTeacherException at(Span place, String key) {
        return at(place, key, place.excerpt());
    }

    public static NeedsTeacherException at(Span place, String key, Object shown) {
        return because(key, place.fault(0, key, 0, "").position().orElseThrow().line(), shown);
    }
}
