package nerode.notation.document;

import nerode.core.InputException;
import nerode.notation.file.Teacher;
import nerode.notation.source.Span;

/**
 * The part of a document that is its answer, with blanks for what stands before it.
 *
 * @param hasProse whether there are words in it, which only a reader of typed text may account for
 */
public record Answer(Span text, boolean hasProse) {
    /** What to throw if the text cannot be read. Prose and other packages' commands are not the author's mistake. */
    public RuntimeException refusal(InputException fault) {
        return hasProse || fault.reason().key().equals("notation.unknown-command") ? toTeacher(fault) : fault;
    }

    static RuntimeException toTeacher(InputException fault) {
        int line = fault.position().map(position -> position.line()).orElse(1);
        return Teacher.because("formats.teacher.prose", line);
    }
}
