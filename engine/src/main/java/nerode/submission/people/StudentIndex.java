package nerode.submission.people;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;

/** Finds the student whom another list means: by an id where both have one, else by name. */
public final class StudentIndex {
    /** In blind marking everybody has this name. */
    public static final Set<String> NAMELESS =
            Set.of("participant", "teilnehmerin", "participante", "partecipante", "deelnemer");

    private static final int MOST_WORDS = 8;

    private final List<Student> students;
    private final Map<String, Set<Integer>> byId = new HashMap<>();
    private final Map<String, Set<Integer>> byName = new HashMap<>();

    public StudentIndex(List<Student> students) {
        this.students = students;
        for (int i = 0; i < students.size(); i++) {
            Student student = students.get(i);
            for (String id : ids(student)) {
                byId.computeIfAbsent(id, first -> new TreeSet<>()).add(i);
            }
            for (String name : names(student)) {
                byName.computeIfAbsent(name, first -> new TreeSet<>()).add(i);
            }
        }
    }

    /** The places of those who may be this person. Nobody whose id differs is among them. */
    public List<Integer> candidates(Student person) {
        List<Integer> found = find(byId, ids(person));
        if (found.isEmpty()) {
            found = find(byName, names(person)).stream()
                    .filter(i -> !haveDifferentIds(students.get(i), person))
                    .toList();
        }
        return found;
    }

    /**
     * For each person the place of the one student who is that person and no other on the list, or -1. A match by id
     * rules out matches by name.
     */
    public int[] match(List<Student> people) {
        List<List<Integer>> byIds =
                people.stream().map(person -> find(byId, ids(person))).toList();
        Set<Integer> identified = byIds.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<List<Integer>> found = IntStream.range(0, people.size())
                .mapToObj(i -> byIds.get(i).isEmpty()
                        ? candidates(people.get(i)).stream()
                                .filter(other -> !identified.contains(other))
                                .toList()
                        : byIds.get(i))
                .toList();
        int[] claims = new int[students.size()];
        found.forEach(some -> some.forEach(student -> claims[student]++));
        return found.stream()
                .mapToInt(some -> some.size() == 1 && claims[some.get(0)] == 1 ? some.get(0) : -1)
                .toArray();
    }

    /** The students in their places, with a nobody for each group: a group's id is no person's. */
    public static StudentIndex withoutGroups(List<Student> students, Collection<Integer> groups) {
        Set<Integer> places = Set.copyOf(groups);
        return new StudentIndex(IntStream.range(0, students.size())
                .mapToObj(i -> places.contains(i) ? Student.named("") : students.get(i))
                .toList());
    }

    /** False if both have a name and no word of either is in the other. A name with the student's id in it is none. */
    public static boolean mayShareName(Student a, Student b) {
        return mayBeCalled(a, b.name()) || mayBeCalled(b, a.name());
    }

    private static boolean mayBeCalled(Student student, String name) {
        List<String> words = Names.words(student.name());
        return words.isEmpty()
                || student.ids().containsValue(student.name())
                || (words.size() == 2 && NAMELESS.contains(words.get(0)))
                || words.stream()
                        .anyMatch(
                                word -> word.length() > 1 && Names.squeeze(name).contains(word))
                || Names.squeeze(student.name()).equals(Names.squeeze(name));
    }

    private static List<Integer> find(Map<String, Set<Integer>> index, List<String> keys) {
        return keys.stream()
                .flatMap(key -> index.getOrDefault(key, Set.of()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean haveDifferentIds(Student a, Student b) {
        return a.ids().keySet().stream().anyMatch(kind -> b.ids().containsKey(kind));
    }

    private static List<String> ids(Student student) {
        return student.ids().entrySet().stream()
                .map(id -> id.getKey() + ":" + id.getValue().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The name with the first or the last name in front, run together as by Canvas, and the ids that a folder may be named for. */
    private static List<String> names(Student student) {
        List<String> names = new ArrayList<>();
        for (String name : List.of(student.key(), student.name())) {
            List<String> words = new ArrayList<>(Names.words(name));
            int turns = hasDigit(name) ? 1 : Math.min(words.size(), MOST_WORDS);
            for (int turn = 0; turn < turns; turn++) {
                names.add(joined(words));
                Collections.rotate(words, 1);
            }
        }

        Stream.of(Student.Id.NUMBER, Student.Id.LOGIN, Student.Id.EMAIL)
                .flatMap(kind -> student.id(kind).stream())
                .flatMap(id -> Stream.of(id, id.replaceFirst("@.*", "")))
                .forEach(id -> names.add(joined(Names.words(id))));
        names.removeIf(String::isEmpty);
        return names;
    }

    /** With numbers the gaps matter: 1-12 is not 11-2. */
    private static String joined(List<String> words) {
        return String.join(words.stream().anyMatch(StudentIndex::hasDigit) ? " " : "", words);
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
