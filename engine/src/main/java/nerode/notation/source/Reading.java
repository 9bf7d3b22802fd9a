package nerode.notation.source;

import java.util.List;
import nerode.core.Description;
import nerode.core.Message;

/**
 * One way to read a text.
 *
 * @param notes what the reader assumed, for the author to check
 * @param notation the notation a regex was read in, or {@code AUTO} where that makes no difference
 */
public record Reading(Description description, List<Message> notes, RegexNotation notation) {
    public Reading {
        notes = List.copyOf(notes);
    }
}
