package nerode.submission.intake;

import nerode.core.Message;
import nerode.core.TextDecoder;

/**
 * Something handed in for a task.
 *
 * @param source its file or row
 */
public record Answer(Message source, Content content, Attempt attempt) {
    /** Empty unless the content is text. */
    public String text() {
        return content instanceof Content.Text plain ? plain.text() : "";
    }

    /** A byte that means nothing in the file's encoding is no mistake of the student's. */
    public Answer mindingBrokenBytes() {
        if (!(content instanceof Content.Text plain) || !TextDecoder.isDamaged(plain.text())) {
            return this;
        }
        Content.Damage damage = new Content.Damage(Message.of("upload.broken-byte", source), true);
        return new Answer(source, new Content.Text(plain.text(), plain.notes(), damage), attempt);
    }
}
