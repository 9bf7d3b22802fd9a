package nerode.submission.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.submission.intake.Student;

/**
 * Finds groups among the students of a Moodle download. There a group looks like a person, with the group's id where a
 * person has a participant number. Only the worksheet tells them apart, and it has the group's name alone.
 */
public final class MoodleGroups {
    private final List<Student> students;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Set<Integer> found = new HashSet<>();

    public MoodleGroups(List<Student> students) {
        this.students = students;
        for (int i = 0; i < students.size(); i++) {
            byName.computeIfAbsent(key(students.get(i).name()), first -> new ArrayList<>())
                    .add(i);
        }
    }

    /** The place of the one student who is the group with this name, or -1. */
    public int find(String group) {
        List<Integer> named = group.isEmpty() ? List.of() : byName.getOrDefault(key(group), List.of());
        found.addAll(named);
        return named.size() == 1 ? named.get(0) : -1;
    }

    boolean foundAny() {
        return !found.isEmpty();
    }

    /** Without what Moodle's cleaning of file names removes or replaces. */
    private static String key(String name) {
        return name.replaceAll("[\\s_&<>\"`|':\\\\/]", "");
    }

    /** The students in their places, with a nobody for each group found so far: its id is no participant's. */
    public List<Student> withoutGroups() {
        return IntStream.range(0, students.size())
                .mapToObj(i -> found.contains(i) ? Student.named("") : students.get(i))
                .toList();
    }
}
