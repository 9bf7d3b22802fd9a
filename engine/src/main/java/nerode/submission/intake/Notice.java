package nerode.submission.intake;

import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import nerode.core.Lang;
import nerode.core.Message;
import org.jspecify.annotations.Nullable;

/**
 * Something about the upload that the teacher is told, and students are not. Undecided answers are no notices: they
 * show in the results.
 *
 * @param student the key of the student it concerns, if any
 * @param task the id of the task it concerns, if any
 * @param message whole sentences that name the file or row, but neither student nor task
 */
public record Notice(
        Kind kind, @Nullable String student, @Nullable String task, Message message) {
    /** What happened, the most urgent first. */
    public enum Kind {
        /** Past a limit, damaged or unsafe, and so not read. */
        REFUSED,
        /** A file, row or column that belongs to no task or no student. */
        UNMATCHED,
        /** Several different answers to one task, or students who may be one. */
        DUPLICATE,
        /** An answer that may have changed on its way, or that may not be the last. */
        DOUBTFUL,
        /** A mark that did not get into a file for the LMS. */
        EXPORT,
        /** A guess that was made, or a trap in the LMS. It need not mean that anything is wrong. */
        CAUTION,
        /** Which of several attempts counted. */
        ATTEMPT,
        /** Marked late by the LMS. Nothing is taken off for it. */
        LATE,
        /** How the upload was read. */
        INFO;

        /** Whether a mark may be wrong or lacking until a teacher has looked. */
        public boolean needsAttention() {
            return compareTo(EXPORT) <= 0;
        }
    }

    /** About the upload as a whole. */
    public static Notice of(Kind kind, Message message) {
        return new Notice(kind, null, null, message);
    }

    /** With the name of a file that is not the upload in front. */
    public Notice about(Path file) {
        return new Notice(kind, student, task, Message.of("upload.about", String.valueOf(file.getFileName()), message));
    }

    /** On one line, with student and task in front. */
    public String in(Lang lang) {
        StringJoiner about = new StringJoiner(", ", "", ": ").setEmptyValue("");
        Stream.of(student, task).filter(Objects::nonNull).forEach(about::add);
        return about + message.in(lang);
    }
}
