package nerode.submission;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.notation.DescriptionReader;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Answer;
import nerode.submission.intake.AnswerStore;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Content;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.people.People;
import nerode.submission.people.Role;
import nerode.submission.sorting.Sorter;
import nerode.submission.sorting.TaskNames;
import nerode.submission.table.Row;
import nerode.submission.table.SlashDates;
import nerode.submission.table.SpreadsheetDamage;
import nerode.submission.table.Table;
import nerode.submission.table.Times;

/** Reads a table of answers: a row for each answer, or a row for each student and a column for each task. */
final class AnswerTable {
    private static final Set<String> UNFINISHED = Set.of(
            "inprogress",
            "overdue",
            "neversubmitted",
            "inbearbeitung",
            "ueberfaellig",
            "nieabgegeben",
            "nichtabgegeben");
    private static final Set<String> SUMMARY_ROWS = Set.of("overallaverage", "gesamtdurchschnitt", "pointspossible");

    private final TaskNames tasks;
    private final Intake intake;
    private final Table table;
    private final Columns columns;
    private final People people;
    private final Sorter sorter;
    private final boolean wide;

    /** The number of columns up to the last heading. */
    private final int width;

    private final Map<String, Integer> taskOfCell = new HashMap<>();

    /** The rows with text that is not graded: by the task that they name, and by the column that holds it. */
    private final Map<String, IntList> unknownTasks = new LinkedHashMap<>();

    private final Map<Integer, IntList> unusedColumns = new TreeMap<>();
    private final List<Integer> watched;
    private final SlashDates dates = new SlashDates();

    private AnswerTable(Table table, TaskNames tasks, Columns columns, Intake intake) {
        this.table = table;
        this.tasks = tasks;
        this.columns = columns;
        this.intake = intake;
        people = columns.people();
        sorter = new Sorter(tasks, intake);
        wide = !columns.taskColumns().isEmpty();
        Row header = table.header();
        width = Math.max(header.filledWidth(), 1 + columns.last());

        watched = IntStream.range(0, width)
                .filter(column -> columns.free().contains(column)
                        || (wide && column == columns.of(Role.ANSWER))
                        || (wide
                                && header.value(column).isEmpty()
                                && !columns.taskColumns().containsKey(column)))
                .boxed()
                .toList();
    }

    static void read(Entry.Opener file, TaskNames tasks, List<Map.Entry<String, String>> given, Intake intake)
            throws IOException {
        Columns.check(given, tasks);
        Message expected = given.isEmpty()
                ? Message.of("table.expected.answers")
                : Message.of(
                        "table.expected.given",
                        given.stream().map(Map.Entry::getValue).toList());
        Predicate<List<String>> isHeader = row -> new Columns(row, tasks, given).areEnough();
        try (Table table = Table.open(file, isHeader, expected)) {
            Columns columns = new Columns(table.header().cells(), tasks, given);
            if (Stream.of(Role.ID, Role.TASK).allMatch(role -> columns.of(role) >= 0)) {
                try (Table again = Table.open(file, isHeader, expected)) {
                    if (idsCountRows(again, columns)) {
                        columns.drop(Role.ID);
                    }
                }
            }
            AnswerTable reader = new AnswerTable(table, tasks, columns, intake);
            if (columns.of(Role.TIME) >= 0) {
                try (Table again = Table.open(file, isHeader, expected)) {
                    for (Row row = again.next(); row != null; row = again.next()) {
                        reader.dates.see(row.value(columns.of(Role.TIME)));
                    }
                }
            }
            for (Row row = table.next(); row != null; row = table.next()) {
                reader.read(row);
            }
            reader.report();
        }
    }

    /** A database's export numbers its rows: no id comes twice, although a student answers two tasks. */
    private static boolean idsCountRows(Table table, Columns columns) throws IOException {
        People people = columns.people();
        Set<String> ids = new HashSet<>();
        Map<String, String> firstTask = new HashMap<>();
        boolean twoTasks = false;
        for (Row row = table.next(); row != null; row = table.next()) {
            if (!ids.add(people.value(row, Role.ID))) {
                return false;
            }
            String task = people.value(row, Role.TASK);
            twoTasks = twoTasks
                    || !task.equals(
                            firstTask.computeIfAbsent(people.student(row).key(), first -> task));
        }
        return twoTasks;
    }

    private void read(Row row) throws IOException {
        Student who = people.student(row);
        if (isDecoration(row, who)) {
            return;
        }
        int student = enter(who, row);
        if (row.cells().stream().anyMatch(cell -> cell.indexOf('\uFFFD') >= 0)) {
            intake.notice(
                    Notice.Kind.DOUBTFUL, student, Intake.NONE, Message.of("table.broken-character", row.number()));
        }
        String state = people.value(row, Role.STATE);
        Attempt attempt = new Attempt(
                state.isEmpty() || !UNFINISHED.contains(Names.squeeze(state)),
                minute(row),
                row.number(),
                !who.ids().isEmpty() || people.has(Role.STUDENT));
        for (int column : watched) {
            if (!row.value(column).isEmpty()) {
                unusedColumns.computeIfAbsent(column, first -> new IntList()).add(row.number());
            }
        }
        if (wide) {
            for (Map.Entry<Integer, Integer> column : columns.taskColumns().entrySet()) {
                intake.add(
                        student, column.getValue(), answer(row, column.getKey(), student, column.getValue(), attempt));
            }
        } else if (columns.of(Role.TASK) < 0) {
            sorter.typed(student, answer(row, columns.of(Role.ANSWER), student, Intake.NONE, attempt));
        } else {
            readNamedTask(row, student, attempt);
        }
    }

    private int minute(Row row) {
        return people.has(Role.TIME) ? Times.minute(dates.unambiguous(people.value(row, Role.TIME))) : 0;
    }

    /** A line of averages or of points, or a stray sign. */
    private boolean isDecoration(Row row, Student who) {
        if (!who.ids().isEmpty() || !(wide || row.filledWidth() == 1)) {
            return false;
        }
        String letters = Names.squeeze(who.key());
        return SUMMARY_ROWS.contains(letters)
                || (letters.isEmpty() && !who.key().isEmpty() && row.filledWidth() == 1);
    }

    private void readNamedTask(Row row, int student, Attempt attempt) throws IOException {
        String label = row.value(columns.of(Role.TASK));
        int task = taskOfCell.computeIfAbsent(label, this::taskNamed);
        if (task != Intake.NONE) {
            intake.add(student, task, answer(row, columns.of(Role.ANSWER), student, task, attempt));
        } else if (!label.isEmpty() || !row.value(columns.of(Role.ANSWER)).isEmpty()) {
            unknownTasks.computeIfAbsent(label, first -> new IntList()).add(row.number());
            if (tasks.count() > 1) {
                intake.stray(student, AnswerStore.row(row.number()));
            }
        }
    }

    private int taskNamed(String label) {
        if (label.isEmpty()) {
            return tasks.count() == 1 ? 0 : Intake.NONE;
        }
        return tasks.named(Names.hasEnding(label, ".yaml", ".yml") ? Names.stem(label) : label);
    }

    private int enter(Student who, Row row) {
        if (who.key().isEmpty()) {
            int student = intake.newStudent(Student.named("#" + row.number()));
            intake.notice(Notice.Kind.UNMATCHED, student, Intake.NONE, Message.of("table.no-name", row.number()));
            return student;
        }
        if (who.ids().isEmpty()) {
            // A list with a row for each person, and nothing but names: two equal names are two people.
            boolean list = wide && !people.has(Role.STUDENT) && !people.has(Role.TIME);
            return list ? intake.newStudent(who) : intake.student(who.key(), who);
        }
        Optional<String> account = who.id(Student.Id.EMAIL).or(() -> who.id(Student.Id.LOGIN));
        String identity = "\0" + account.map(id -> id.toLowerCase(Locale.ROOT)).orElseGet(who.ids()::toString);
        int student = intake.student(identity, who);
        Student known = intake.students().get(student);
        if (namesAgree(known, who)) {
            return student;
        }
        if (account.isPresent()) {
            intake.notice(
                    Notice.Kind.DUPLICATE,
                    student,
                    Intake.NONE,
                    Message.of("table.other-name", row.number(), who.key()));
            return student;
        }
        // A number that students type themselves may be a neighbour's by a slip.
        int other = intake.student(identity + Names.squeeze(who.key()), who);
        intake.notice(
                Notice.Kind.DUPLICATE,
                other,
                Intake.NONE,
                Message.of("table.shared-number", row.number(), known.key()));
        return other;
    }

    /** In any order, and one may be left out. */
    private static boolean namesAgree(Student a, Student b) {
        return a.key().equals(b.key())
                || a.ids().containsValue(a.key())
                || b.ids().containsValue(b.key())
                || Names.squeeze(a.key()).equals(Names.squeeze(b.key()))
                || Set.copyOf(Names.words(a.key())).equals(Set.copyOf(Names.words(b.key())));
    }

    private Answer answer(Row row, int column, int student, int task, Attempt attempt) {
        Message source = AnswerStore.row(row.number());
        String text = row.cell(column);
        int filled = row.filledWidth();
        if (filled > width) {
            // An unquoted separator has pushed the cells to the right. That can be undone only if it is in the last
            // column.
            if (columns.taskColumns().size() > 1
                    || column < width - 1
                    || table.separator().isEmpty()) {
                return unclear(student, task, source, Message.of("table.extra-cells", row.number()), attempt);
            }
            text = String.join(table.separator(), row.cells().subList(column, filled));
            intake.notice(Notice.Kind.DOUBTFUL, student, task, Message.of("table.cells-joined", row.number()));
        }

        if (row.computed().contains(column) && text.isBlank()) {
            return unclear(student, task, source, Message.of("table.formula", row.number()), attempt);
        }
        if (row.computed().contains(column)) {
            intake.notice(
                    Notice.Kind.DOUBTFUL,
                    student,
                    task,
                    Message.of("table.computed", row.number(), Message.excerpt(text)));
        }
        if (SpreadsheetDamage.isError(text)) {
            return unclear(student, task, source, Message.of("table.error-cell", row.number(), text.strip()), attempt);
        }
        if (text.length() > DescriptionReader.MAX_BYTES) {
            intake.notice(
                    Notice.Kind.REFUSED,
                    student,
                    task,
                    Message.of("table.cell-too-large", row.number(), DescriptionReader.MAX_BYTES >> 20));
        }
        boolean moodle = columns.isQuiz() || people.isMoodleWorksheet();
        return new Answer(source, moodle ? SpreadsheetDamage.undoMoodle(text) : Content.Text.of(text), attempt);
    }

    private Answer unclear(int student, int task, Message source, Message reason, Attempt attempt) {
        intake.notice(Notice.Kind.DOUBTFUL, student, task, reason);
        return new Answer(source, new Content.ForTeacher(reason), attempt);
    }

    private void report() {
        Row header = table.header();
        List<Message> mapping = new ArrayList<>();
        columns.taskColumns().forEach((column, task) -> {
            if (!header.value(column).equals(tasks.id(task))) {
                mapping.add(Message.of("table.column-for", Message.excerpt(header.value(column)), tasks.id(task)));
            }
        });
        if (!mapping.isEmpty()) {
            intake.notice(Notice.Kind.INFO, Message.of("table.columns", mapping));
        }
        if (columns.isQuiz() || people.isMoodleWorksheet()) {
            intake.notice(Notice.Kind.INFO, Message.of("table.moodle"));
        }
        table.notices().forEach(notice -> intake.notice(notice.kind(), notice.message()));
        unknownTasks.forEach((label, rows) -> intake.notice(
                Notice.Kind.UNMATCHED,
                Message.of("table.unknown-task", Message.excerpt(label), rows.size(), first(rows))));
        unusedColumns.forEach((column, rows) -> intake.notice(
                wide ? Notice.Kind.UNMATCHED : Notice.Kind.INFO,
                Message.of("table.unused-column", column + 1, Message.excerpt(header.value(column)), rows.size())));
        for (int task = 0; wide && task < tasks.count(); task++) {
            if (!columns.taskColumns().containsValue(task)) {
                intake.notice(Notice.Kind.UNMATCHED, Intake.NONE, task, Message.of("table.no-column"));
            }
        }
    }

    private static List<String> first(IntList rows) {
        int shown = 20;
        return IntStream.range(0, Math.min(rows.size(), shown + 1))
                .mapToObj(i -> i == shown ? "…" : Integer.toString(rows.get(i)))
                .toList();
    }
}
