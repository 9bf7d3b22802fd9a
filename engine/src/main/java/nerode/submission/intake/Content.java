package nerode.submission.intake;

import java.util.List;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.TextDecoder;
import nerode.notation.DescriptionReader;
import nerode.notation.source.NeedsTeacherException;
import nerode.result.Verdict;
import org.jspecify.annotations.Nullable;

/** What a file or a cell holds, as far as grading goes. */
public sealed interface Content {
    /** Text to grade, and notes for the student on how it was taken from the upload. */
    record Text(String text, List<Message> notes, @Nullable Damage damage) implements Content {
        public static Text of(String text) {
            return new Text(text, List.of(), null);
        }

        /** A part of this text, which came the same way. */
        public Text with(String part) {
            return new Text(part, notes, damage);
        }
    }

    /**
     * Why a text may not be what the student wrote. Then it is undecided if it cannot be read.
     *
     * @param visible whether the text shows signs of it. Then it is undecided unless it is correct
     */
    record Damage(Message reason, boolean visible) {
        public boolean mayExplain(Verdict verdict) {
            return visible ? verdict != Verdict.CORRECT : verdict == Verdict.INVALID;
        }
    }

    /** No answer in any notation: too large, or binary. */
    record Invalid(Message reason) implements Content {}

    /** It may be a right answer, but it was not read, or only a person can read it. */
    record ForTeacher(Message reason) implements Content {}

    /** The content of a file. */
    static Content of(byte[] bytes, TextDecoder.Encoding encoding) {
        try {
            String text = DescriptionReader.decode(bytes);
            return Text.of(encoding.guessed() ? text : encoding.decode(bytes));
        } catch (InputException e) {
            return new Invalid(e.reason());
        } catch (NeedsTeacherException e) {
            return new ForTeacher(e.reason());
        }
    }
}
