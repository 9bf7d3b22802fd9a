package nerode.submission.people;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.TextDecoder;
import nerode.core.UserFiles;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.table.Row;
import nerode.submission.table.Table;

/** The list of everybody in a class. */
public final class Roster {
    private static final int MAX_LIST_BYTES = 64 << 20;

    private Roster() {}

    /** Reads a table with names or ids, such as a Moodle worksheet or a Canvas gradebook, or a name on each line. */
    public static List<Student> read(Path file) {
        try {
            Entry.Opener content = Table.opener(file);
            Predicate<List<String>> isHeader = row -> new People(row).areNamed();
            Table table;
            try {
                table = Table.open(content, isHeader, Message.of("table.expected.roster"));
            } catch (InputException noHeader) {
                return lines(content).orElseThrow(() -> noHeader);
            }
            try (table) {
                List<Student> students = rows(table);
                if (students.isEmpty()) {
                    throw table.header().fault(Message.of("upload.roster.empty"));
                }
                return students;
            }
        } catch (InputException e) {
            throw e.in(file);
        } catch (IOException e) {
            throw UserFiles.fault(file, e);
        }
    }

    private static List<Student> rows(Table table) throws IOException {
        People people = new People(table.header().cells());
        boolean oneColumn = table.header().cells().size() == 1;
        List<Student> students = new ArrayList<>();
        Set<Student> seen = new HashSet<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            Student student = oneColumn && row.cells().size() > 1
                    ? Student.named(Names.tidy(String.join(table.separator(), row.cells())))
                    : people.student(row);
            String group = people.group(row);
            if (!group.isEmpty()) {
                Map<Student.Id, String> ids = new HashMap<>(student.ids());
                ids.put(Student.Id.MOODLE_GROUP, group);
                student = new Student(student.key(), student.name(), ids);
            }
            boolean nobody =
                    student.key().isEmpty() || Names.squeeze(student.key()).equals("pointspossible");
            if (!nobody && (seen.add(student) || (student.ids().isEmpty() && !people.has(Role.STUDENT)))) {
                students.add(student);
            }
        }
        return students;
    }

    private static Optional<List<Student>> lines(Entry.Opener content) throws IOException {
        try (InputStream in = content.open()) {
            List<String> lines = TextDecoder.decode(in.readNBytes(MAX_LIST_BYTES))
                    .lines()
                    .map(Names::tidy)
                    .filter(line -> !line.isEmpty())
                    .toList();
            // One comma may be that of "Roth, Lena". More is a table whose header is not understood.
            boolean names = !lines.isEmpty()
                    && lines.stream().allMatch(line -> line.matches("[^,;\\p{Cntrl}]*+(, [^,;\\p{Cntrl}]*+)?"));
            return names ? Optional.of(lines.stream().map(Student::named).toList()) : Optional.empty();
        }
    }

    /** Gives the students the roster's names and ids, and enters those who handed in nothing. */
    public static void merge(List<Student> roster, Intake intake) {
        List<Student> students = List.copyOf(intake.students());
        MoodleGroups groups = new MoodleGroups(students);
        boolean[] listed = new boolean[students.size()];
        List<Student> people = new ArrayList<>();
        for (Student person : roster) {
            int group = groups.find(person.id(Student.Id.MOODLE_GROUP).orElse(""));
            if (group < 0) {
                people.add(person);
            } else {
                listed[group] = true;
            }
        }
        StudentIndex index = new StudentIndex(groups.withoutGroups());
        int[] matches = match(people, students, index);
        Arrays.stream(matches).filter(match -> match >= 0).forEach(match -> listed[match] = true);
        List<String> canvasGroups = canvasGroups(people, students, matches);
        if (!canvasGroups.isEmpty()) {
            intake.notice(Notice.Kind.UNMATCHED, Message.of("upload.roster.groups", canvasGroups));
        }
        for (int i = 0; i < matches.length; i++) {
            Student person = people.get(i);
            Map<Student.Id, String> ids = new HashMap<>(person.ids());
            if (matches[i] >= 0 || !groups.foundAny()) {
                ids.remove(Student.Id.MOODLE_GROUP);
            }
            if (matches[i] >= 0) {
                Student known = students.get(matches[i]);
                ids.putAll(known.ids());
                boolean fuller = !person.ids().containsValue(person.name());
                intake.students().set(matches[i], new Student(known.key(), fuller ? person.name() : known.name(), ids));
            } else {
                List<String> maybe = index.candidates(person).stream()
                        .filter(other -> !listed[other])
                        .map(other -> students.get(other).key())
                        .toList();
                int absent = enterAbsent(new Student(person.key(), person.name(), ids), maybe, intake);
                if (!maybe.isEmpty() || !canvasGroups.isEmpty()) {
                    intake.doubt(absent, Intake.NONE, Message.of("upload.roster"), Message.of("upload.roster.unclear"));
                }
            }
        }
        for (int student = 0; student < listed.length; student++) {
            if (!listed[student]) {
                intake.notice(Notice.Kind.UNMATCHED, student, Intake.NONE, Message.of("upload.roster.not-listed"));
            }
        }
    }

    private static int[] match(List<Student> people, List<Student> students, StudentIndex index) {
        int[] matches = index.match(people);
        for (int i = 0; i < matches.length; i++) {
            // Moodle's numbers hold for one assignment, and a group's can equal a person's.
            Student person = people.get(i);
            if (matches[i] >= 0
                    && person.id(Student.Id.MOODLE).isPresent()
                    && students.get(matches[i]).id(Student.Id.MOODLE).isPresent()
                    && !StudentIndex.mayShareName(person, students.get(matches[i]))) {
                matches[i] = -1;
            }
        }
        return matches;
    }

    /** Canvas puts a group's name before the id of one member, and does not say who the others are. */
    private static List<String> canvasGroups(List<Student> people, List<Student> students, int[] matches) {
        return IntStream.range(0, matches.length)
                .filter(i -> matches[i] >= 0
                        && students.get(matches[i]).id(Student.Id.CANVAS).isPresent())
                .filter(i -> !StudentIndex.mayShareName(people.get(i), students.get(matches[i])))
                .mapToObj(i -> students.get(matches[i]).key())
                .toList();
    }

    /** {@code maybe} are those who handed in and may be this person. Returns the student's number. */
    private static int enterAbsent(Student person, List<String> maybe, Intake intake) {
        if (maybe.isEmpty()) {
            return intake.newStudent(person);
        }
        Map<Student.Id, String> ids = new HashMap<>(person.ids());
        // A feedback file under this number might reach the other one.
        ids.remove(Student.Id.MOODLE);
        int student = intake.newStudent(new Student(person.key(), person.name(), ids));
        intake.notice(Notice.Kind.DUPLICATE, student, Intake.NONE, Message.of("upload.roster.maybe", maybe));
        return student;
    }
}
