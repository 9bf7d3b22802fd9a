package nerode.notation.source;

import nerode.core.Lang;
import nerode.core.Message;

/** The answer may well be right, but only a person can read it: a PDF, a picture or a Word file. */
public final class NeedsTeacherException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public NeedsTeacherException(Message reason) {
        super(reason.in(Lang.EN), null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
