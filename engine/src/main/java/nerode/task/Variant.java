package nerode.task;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.core.Message;

/**
 * Which of a task file's variants a task is.
 *
 * @param number from 1; 0 if the task has no variants, or stands for all of them
 * @param count how many the file has
 * @param values by their names. They may hold the reference, so they are not for students
 */
public record Variant(int number, int count, Map<String, String> values) {
    public static final Variant NONE = new Variant(0, 0, Map.of());

    private static final int LONGEST_NAMED_VALUE = 20;

    /** Whether the task is one certain variant. */
    public boolean isChosen() {
        return number > 0;
    }

    /** Whether the task has variants and it is not said which is meant. Nothing can be graded against it. */
    public boolean isOpen() {
        return count > 0 && !isChosen();
    }

    public boolean agreesWith(Map<String, String> others, Collection<String> names) {
        return names.stream().allMatch(name -> Objects.equals(values.get(name), others.get(name)));
    }

    /** Its short values, as in {@code k = 3}, which tell a teacher more than the number. */
    public List<String> shortValues() {
        return values.entrySet().stream()
                .filter(entry -> entry.getValue().length() <= LONGEST_NAMED_VALUE
                        && !entry.getValue().contains("\n"))
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .toList();
    }

    /** For teachers: "variant 2 (k = 5)". */
    public Message name() {
        List<String> named = shortValues();
        return named.isEmpty() ? Message.of("variant.number", number) : Message.of("variant.named", number, named);
    }
}
