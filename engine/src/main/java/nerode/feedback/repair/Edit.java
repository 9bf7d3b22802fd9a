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
 * @param slip what it shares with other edits that mend the same oversight; empty if it stands alone
 */
public record Edit(Message sentence, Message place, Predicate<Description> placeIsIn, String slip) {
    Edit(Message sentence, Message place, Predicate<Description> placeIsIn) {
        this(sentence, place, placeIsIn, "");
    }

    /** An edit whose place every answer has. */
    Edit(Message sentence, Message place) {
        this(sentence, place, answer -> true);
    }

    Edit partOf(String oversight) {
        return new Edit(sentence, place, placeIsIn, oversight);
    }
}
