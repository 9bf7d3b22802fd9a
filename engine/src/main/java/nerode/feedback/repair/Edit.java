package nerode.feedback.repair;

import java.util.function.Predicate;
import nerode.core.Description;
import nerode.core.Message;

/**
 * One change to an answer.
 *
 * @param sentence what to change
 * @param place a hint that says where, but not what
 * @param placeIsIn whether an answer has that place. To name one that an earlier edit made would give that edit away
 */
public record Edit(Message sentence, Message place, Predicate<Description> placeIsIn) {
    /** An edit whose place every answer has. */
    Edit(Message sentence, Message place) {
        this(sentence, place, answer -> true);
    }
}
