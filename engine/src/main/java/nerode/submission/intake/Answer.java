package nerode.submission.intake;

import nerode.core.Message;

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
}
