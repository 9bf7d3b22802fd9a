package nerode.submission.intake;

import java.util.List;
import java.util.Map;
import nerode.core.Message;

/**
 * What a student handed in that is no answer to one task.
 *
 * @param doubts by task, or under {@link Intake#NONE} for all: what stands in where there is no readable answer
 */
public record Leftovers(Map<Integer, Answer> doubts, List<Message> strays) {
    public static final Leftovers EMPTY = new Leftovers(Map.of(), List.of());
}
