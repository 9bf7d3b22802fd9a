package nerode.grading;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.submission.Submissions;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.people.People;
import nerode.submission.people.StudentIndex;
import nerode.submission.table.Row;
import nerode.submission.table.Table;
import nerode.task.Marking;
import nerode.task.Task;
import org.jspecify.annotations.Nullable;

/** A teacher's own marks and comments, from a table with the columns student, task, points and comment. */
public final class Overrides {
    public static final Overrides NONE = new Overrides();

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}([.,][0-9]{0,9})?|[.,][0-9]{1,9}");

    private record Key(String student, String task) {}

    private record Mark(@Nullable BigDecimal points, String comment, int row) {}

    private final Map<Key, Mark> marks = new HashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    private Overrides() {}

    /**
     * A row for a student or task that is not in this run becomes a notice, so one file can serve every run.
     *
     * @throws InputException for points that cannot be given, and for two rows that contradict each other
     */
    public static Overrides read(Path file, Submissions submissions) {
        Predicate<List<String>> isHeader =
                row -> new People(row, submissions.options().dialect(row)).areNamed()
                        && taskColumn(row) >= 0
                        && pointsColumn(row) >= 0;
        try (Table table =
                Table.open(file, submissions.options().encoding(), isHeader, Message.of("class.overrides.expected"))) {
            Overrides overrides = new Overrides();
            overrides.read(table, submissions);
            table.notices().forEach(notice -> overrides.notices.add(notice.about(file)));
            return overrides;
        } catch (InputException e) {
            throw e.in(file);
        } catch (IOException e) {
            throw UserFiles.fault(file, e);
        }
    }

    private static int taskColumn(List<String> header) {
        return Table.column(header, "task", "Aufgabe");
    }

    private static int pointsColumn(List<String> header) {
        return Table.column(header, "points", "Punkte");
    }

    private void read(Table table, Submissions submissions) throws IOException {
        List<String> header = table.header().cells();
        People people = new People(header, submissions.options().dialect(header));
        StudentIndex index = new StudentIndex(submissions.students());
        int commentColumn = Table.column(header, "comment", "Kommentar");
        for (Row row = table.next(); row != null; row = table.next()) {
            if (row.filledWidth() > table.header().filledWidth()) {
                throw row.fault(Message.of("class.overrides.extra-cells"));
            }
            String points = row.value(pointsColumn(header));
            String comment = row.value(commentColumn);
            if ((points.isEmpty() && comment.isEmpty())
                    || (row.isSummary() && row.value(taskColumn(header)).isEmpty())) {
                continue;
            }
            Student person = people.student(row);
            List<Student> students = students(person, submissions.students(), index);
            String id = row.value(taskColumn(header));
            Optional<Task> task = submissions.task(id);
            if (task.isEmpty()) {
                unused(Message.of("class.overrides.no-task", row.number(), id));
            } else if (students.size() != 1) {
                List<String> keys = students.stream().map(Student::key).toList();
                unused(
                        students.isEmpty()
                                ? Message.of("class.overrides.no-student", row.number(), person.key())
                                : Message.of("class.overrides.which-student", row.number(), person.key(), keys));
            } else {
                put(
                        new Key(students.get(0).key(), task.get().id()),
                        new Mark(points(points, task.get(), row), comment, row.number()),
                        row);
            }
        }
    }

    /** The key of the reports comes first, also with the apostrophe that a CSV report may have put before it. */
    static List<Student> students(Student person, List<Student> sorted, StudentIndex index) {
        for (String key : List.of(person.key(), person.key().replaceFirst("^'", ""))) {
            int place = Collections.binarySearch(sorted, Student.named(key), Student.ORDER);
            if (place >= 0 && (person.ids().isEmpty() || sorted.get(place).ids().isEmpty())) {
                return List.of(sorted.get(place));
            }
        }
        return index.candidates(person).stream().map(sorted::get).toList();
    }

    private void unused(Message why) {
        notices.add(Notice.of(Notice.Kind.UNMATCHED, why));
    }

    private void put(Key key, Mark mark, Row row) {
        Mark earlier = marks.putIfAbsent(key, mark);
        if (earlier != null
                && !(Marking.same(earlier.points(), mark.points())
                        && earlier.comment().equals(mark.comment()))) {
            throw row.fault(Message.of("class.overrides.twice", key.student(), key.task(), earlier.row()));
        }
    }

    private static @Nullable BigDecimal points(String cell, Task task, Row row) {
        if (cell.isEmpty()) {
            return null;
        }
        BigDecimal points = NUMBER.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')) : null;
        if (points == null || points.compareTo(task.points()) > 0) {
            throw row.fault(Message.of("class.overrides.points", Message.excerpt(cell), task.id(), task.points()));
        }
        return Marking.plain(points);
    }

    List<Notice> notices() {
        return notices;
    }

    GradedAnswer apply(Student student, GradedAnswer answer, BiConsumer<Notice.Kind, Message> tell) {
        Assessment found = answer.assessment();
        Mark mark = marks.isEmpty()
                ? null
                : marks.get(new Key(student.key(), found.task().id()));
        if (mark == null) {
            return answer;
        }
        BigDecimal points = mark.points();
        if (points != null && found.points() != null && points.compareTo(found.points()) != 0) {
            // The answer or the task may have changed since the teacher wrote the row.
            tell.accept(Notice.Kind.INFO, Message.of("class.overrides.replaced", mark.row(), points, found.points()));
        }
        return new GradedAnswer(
                found.overridden(points, mark.comment()), answer.text(), answer.source(), points != null);
    }
}
