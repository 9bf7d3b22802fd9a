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
 * @param meetsForm whether that also has the form which the task asks for
 */
public record Repair(
        List<Edit> edits, List<Message> places, Description mended, Agreement agreement, boolean meetsForm) {}
