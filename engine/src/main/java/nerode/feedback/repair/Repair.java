package nerode.feedback.repair;

import java.util.List;
import nerode.core.Description;
import nerode.core.Message;
import nerode.feedback.measure.Agreement;

/**
 * Edits that give an answer the right language.
 *
 * @param places where they lie in the answer as it was handed in
 * @param mended the answer after them, in its author's order
 * @param ordered the same, numbered like {@link WrongAnswer#ordered}
 * @param meetsForm whether that also has the form which the task asks for
 */
public record Repair(
        List<Edit> edits,
        List<Message> places,
        Description mended,
        Description ordered,
        Agreement agreement,
        boolean meetsForm) {
    /** How many mistakes the edits mend. Forgotten accepting marks are one, and so are forgotten base cases. */
    public int slips() {
        long alone = edits.stream().filter(edit -> edit.slip().isEmpty()).count();
        long shared = edits.stream()
                .map(Edit::slip)
                .filter(slip -> !slip.isEmpty())
                .distinct()
                .count();
        return (int) (alone + shared);
    }
}
