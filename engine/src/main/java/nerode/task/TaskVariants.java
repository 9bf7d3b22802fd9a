package nerode.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that one task file asks. A file without variants has one task, which is also the common one.
 *
 * @param common the id, points, files and schedule, which all variants share, for whatever concerns a whole class
 * @param shown the names of the values that students see
 * @param graded the names of the values that a result depends on
 */
public record TaskVariants(Task common, List<Task> all, Set<String> shown, Set<String> graded) {
    public static TaskVariants of(Task only) {
        return new TaskVariants(only, List.of(only), Set.of(), Set.of());
    }

    public boolean vary() {
        return common.variant().isOpen();
    }

    /** Counted from 1. */
    public Optional<Task> numbered(int number) {
        return number >= 1 && number <= all.size() ? Optional.of(all.get(number - 1)) : Optional.empty();
    }

    /**
     * The variant that had these values before the file was edited, wherever it stands in the list now. It is still the
     * same if students see the same, as after a corrected reference, or if it is graded by the same, as after a corrected
     * wording. Without values, it is the task that has no variants.
     */
    public Optional<Task> formerly(Map<String, String> values) {
        if (!vary() || values.isEmpty()) {
            return Optional.of(common).filter(task -> !vary() && values.isEmpty());
        }
        return all.stream()
                .filter(task -> task.variant().values().equals(values))
                .findFirst()
                .or(() -> onlyOneAgreeing(values, shown))
                .or(() -> onlyOneAgreeing(values, graded));
    }

    private Optional<Task> onlyOneAgreeing(Map<String, String> values, Set<String> names) {
        List<String> known = names.stream().filter(values::containsKey).toList();
        List<Task> agreeing = all.stream()
                .filter(task -> task.variant().agreesWith(values, known))
                .toList();
        return known.isEmpty() || agreeing.size() != 1 ? Optional.empty() : Optional.of(agreeing.get(0));
    }
}
