package nerode.submission.intake;

import java.util.List;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.notation.DescriptionReader;
import nerode.notation.source.NeedsTeacherException;

/** What a file or a cell holds, as far as grading goes. */
public sealed interface Content {
    /** Text to grade, and notes for the student on how it was taken from the upload. */
    record Text(String text, List<Message> notes) implements Content {
        public static Text of(String text) {
            return new Text(text, List.of());
        }
    }

    /** No answer in any notation: too large, or binary. */
    record Invalid(Message reason) implements Content {}

    /** It may be a right answer, but it was not read, or only a person can read it. */
    record ForTeacher(Message reason) implements Content {}

    /** The content of a file. */
    public static Content of(byte[] bytes) {
        try {
            return Text.of(DescriptionReader.decode(bytes));
        } catch (InputException e) {
            return new Invalid(e.reason());
        } catch (NeedsTeacherException e) {
            return new ForTeacher(e.reason());
        }
    }
}
