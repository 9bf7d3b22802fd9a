package nerode.grading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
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
import nerode.task.Task;
import nerode.task.TaskVariants;

/**
 * Each student's variant of each task, from a table. Its column {@code variant} holds for the task that the row names, or
 * else for all; a column {@code variant ID} holds for that task.
 */
public final class WhoHadWhich {
    public static final WhoHadWhich NONE = new WhoHadWhich(List.of());

    private static final Pattern HEADING = Pattern.compile("(?is)\\s*variante?(?:[\\s:_-]+(\\S.*?))?[\\s:]*");

    /** A spreadsheet may save 2 as 2.0. */
    private static final Pattern NUMBER = Pattern.compile("([0-9]{1,9})(?:[.,]0+)?");

    private record Key(String student, String task) {}

    private record Entry(Task variant, int row) {}

    /** Those that have variants, by id. */
    private final Map<String, TaskVariants> tasks = new LinkedHashMap<>();

    private final Map<Key, Entry> entries = new HashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    private WhoHadWhich(List<TaskVariants> all) {
        all.stream()
                .filter(TaskVariants::vary)
                .forEach(task -> tasks.put(task.common().id(), task));
    }

    /** Refuses a number that is no variant, rows that contradict each other, and a task of which nobody has one. */
    public static WhoHadWhich read(Path file, List<TaskVariants> tasks, Submissions submissions) {
        WhoHadWhich who = new WhoHadWhich(tasks);
        if (who.tasks.isEmpty()) {
            return NONE;
        }
        Predicate<List<String>> isHeader =
                row -> new People(row, submissions.options().dialect(row)).areNamed()
                        && row.stream().anyMatch(HEADING.asMatchPredicate());
        Message expected = Message.of("variant.table.expected", List.copyOf(who.tasks.keySet()));
        try (Table table = Table.open(file, submissions.options().encoding(), isHeader, expected)) {
            who.read(table, submissions);
            // If the table is the roster, its notices are there already.
            table.notices().stream()
                    .map(notice -> notice.about(file))
                    .filter(notice -> !submissions.notices().contains(notice))
                    .forEach(who.notices::add);
            for (String id : who.tasks.keySet()) {
                if (who.entries.keySet().stream().noneMatch(key -> key.task().equals(id))) {
                    throw new InputException(Message.of("variant.table.nobody", id));
                }
            }
            return who;
        } catch (InputException e) {
            throw e.in(file);
        } catch (IOException e) {
            throw UserFiles.fault(file, e);
        }
    }

    private void read(Table table, Submissions submissions) throws IOException {
        List<String> header = table.header().cells();
        People people = new People(header, submissions.options().dialect(header));
        StudentIndex index = new StudentIndex(submissions.students());
        Map<Integer, String> columns = columns(header);
        int taskColumn = Table.column(header, "task", "Aufgabe");
        for (Row row = table.next(); row != null; row = table.next()) {
            if (row.isSummary()) {
                continue;
            }
            // Whoever is left without a variant is told of when their answer is graded.
            List<Student> students = Overrides.students(people.student(row), submissions.students(), index);
            for (int column : students.size() == 1 ? columns.keySet() : List.<Integer>of()) {
                String label = columns.getOrDefault(column, "");
                List<String> ids = label.isEmpty() && row.value(taskColumn).isEmpty()
                        ? withoutOwnCell(row, columns, submissions)
                        : submissions.task(label.isEmpty() ? row.value(taskColumn) : label).map(Task::id).stream()
                                .toList();
                for (String id : ids) {
                    put(new Key(students.get(0).key(), id), row, row.value(column));
                }
            }
        }
    }

    /** For each column of variants, the task that its heading names, or nothing. */
    private static Map<Integer, String> columns(List<String> header) {
        Map<Integer, String> columns = new LinkedHashMap<>();
        for (int column = 0; column < header.size(); column++) {
            Matcher heading = HEADING.matcher(header.get(column));
            if (heading.matches()) {
                columns.put(column, heading.group(1) == null ? "" : heading.group(1));
            }
        }
        return columns;
    }

    private List<String> withoutOwnCell(Row row, Map<Integer, String> columns, Submissions submissions) {
        List<String> ids = new ArrayList<>(tasks.keySet());
        columns.forEach((column, label) -> {
            if (!label.isEmpty() && !row.value(column).isEmpty()) {
                Task task = submissions
                        .task(label)
                        .orElseThrow(() -> row.fault(Message.of("variant.table.no-task", label)));
                ids.remove(task.id());
            }
        });
        return ids;
    }

    private void put(Key key, Row row, String cell) {
        TaskVariants task = tasks.get(key.task());
        if (task == null || cell.isEmpty()) {
            return;
        }
        Matcher number = NUMBER.matcher(cell);
        Task variant = task.numbered(number.matches() ? Integer.parseInt(number.group(1)) : 0)
                .orElseThrow(() -> row.fault(Message.of(
                        "variant.table.number",
                        Message.excerpt(cell),
                        key.task(),
                        task.all().size())));
        Entry earlier = entries.putIfAbsent(key, new Entry(variant, row.number()));
        if (earlier != null && !earlier.variant().variant().equals(variant.variant())) {
            throw row.fault(Message.of("variant.table.twice", key.student(), key.task(), earlier.row()));
        }
    }

    /** Every variant of every task that has some. */
    List<Task> variants() {
        return tasks.values().stream().flatMap(task -> task.all().stream()).toList();
    }

    /** The student's variant, or the task itself if it has none or the table does not say. */
    Task of(Student student, Task task) {
        return task.variant().isOpen()
                ? Optional.ofNullable(entries.get(new Key(student.key(), task.id())))
                        .map(Entry::variant)
                        .orElse(task)
                : task;
    }

    List<Notice> notices() {
        return notices;
    }
}
