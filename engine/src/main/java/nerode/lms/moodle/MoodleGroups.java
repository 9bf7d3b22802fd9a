package nerode.lms.moodle;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;

/**
 * Finds groups among the students of a download. There a group looks like a person, with the group's id where a person
 * has a participant number. Only the worksheet tells them apart, and it has the group's name alone.
 */
final class MoodleGroups {
    private MoodleGroups() {}

    /** By name, the place of the one student who is that group and can be no other. */
    static Map<String, Integer> find(Set<String> groups, List<Student> students) {
        Map<String, List<Integer>> byFolder = IntStream.range(0, students.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> cleaned(students.get(place).name())));
        Map<String, Integer> found = new HashMap<>();
        Set<String> taken = new HashSet<>();
        // Moodle escapes the name for HTML and then cleans it, so that & becomes "amp;". Older releases only clean it.
        for (UnaryOperator<String> escape : List.<UnaryOperator<String>>of(MoodleGroups::escaped, name -> name)) {
            Map<String, List<String>> claims = groups.stream()
                    .filter(group -> !group.isEmpty() && !found.containsKey(group))
                    .collect(Collectors.groupingBy(group -> cleaned(escape.apply(group))));
            claims.forEach((folder, names) -> {
                List<Integer> places = byFolder.getOrDefault(folder, List.of());
                if (taken.add(folder) && names.size() == 1 && places.size() == 1) {
                    found.put(names.get(0), places.get(0));
                }
            });
        }
        return found;
    }

    private static String escaped(String name) {
        return name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** As a part of a file's name. */
    private static String cleaned(String name) {
        return Names.singleSpaced(name.replace('_', ' ').replaceAll("[&<>\"`|':\\\\/]", ""))
                .strip();
    }
}
