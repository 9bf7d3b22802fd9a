package nerode.submission;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.TextDecoder;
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
import nerode.submission.table.ErrorValues;
import nerode.submission.table.Row;
import nerode.submission.table.SlashDates;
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
    private static final int ROWS_NAMED = 20;

    private final TaskNames tasks;
    private final Intake intake;
    private final Table table;
    private final Columns columns;
    private final People people;
    private final Sorter sorter;
    private final RowOwners students;
    private final boolean wide;

    /** The number of columns up to the last heading. */
    private final int width;

    private final Map<String, Integer> taskOfCell = new HashMap<>();
    private final Map<Integer, Set<String>> symbols = new HashMap<>();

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
        students = new RowOwners(intake, wide && !people.has(Role.STUDENT) && !people.has(Role.TIME));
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

    static void read(Entry.Opener file, TaskNames tasks, Submissions.Options options, Intake intake)
            throws IOException {
        List<Map.Entry<String, String>> given = options.columns();
        Columns.check(given, tasks);
        Message expected = given.isEmpty()
                ? Message.of("table.expected.answers")
                : Message.of(
                        "table.expected.given",
                        given.stream().map(Map.Entry::getValue).toList());
        Function<List<String>, Columns> columnsOf = row -> new Columns(row, options.dialect(row), tasks, given);
        Predicate<List<String>> isHeader = row -> columnsOf.apply(row).areEnough();
        try (Table table = Table.open(file, options.encoding(), isHeader, expected)) {
            Columns columns = columnsOf.apply(table.header().cells());
            if (Stream.of(Role.ID, Role.TASK).allMatch(role -> columns.of(role) >= 0)) {
                try (Table again = Table.open(file, options.encoding(), isHeader, expected)) {
                    if (idsCountRows(again, columns)) {
                        columns.drop(Role.ID);
                    }
                }
            }
            AnswerTable reader = new AnswerTable(table, tasks, columns, intake);
            if (columns.of(Role.TIME) >= 0) {
                try (Table again = Table.open(file, options.encoding(), isHeader, expected)) {
                    for (Row row = again.nextEvenIfMisquoted(); row != null; row = again.nextEvenIfMisquoted()) {
                        reader.dates.see(row.value(columns.of(Role.TIME)));
                    }
                }
            }
            for (Row row = table.nextEvenIfMisquoted(); row != null; row = table.nextEvenIfMisquoted()) {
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
        for (Row row = table.nextEvenIfMisquoted(); row != null; row = table.nextEvenIfMisquoted()) {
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
        if (row.isSummary()) {
            intake.notice(Notice.Kind.INFO, Message.of("table.summary-row", row.number()));
            return;
        }
        if (who.key().isEmpty()
                && row.hasOnlyFigures()
                && row.value(columns.of(Role.TASK)).isEmpty()) {
            intake.notice(Notice.Kind.UNMATCHED, Message.of("table.figures-row", row.number()));
            return;
        }
        if (isStraySign(row, who)) {
            return;
        }
        int student = students.enter(who, row);
        tellOfDoubts(row, student);
        String state = people.value(row, Role.STATE);
        boolean unfinished = !state.isEmpty()
                && (UNFINISHED.contains(Names.squeeze(state))
                        || columns.dialect().isUnfinished(row));
        Attempt attempt =
                new Attempt(!unfinished, minute(row), row.number(), !who.ids().isEmpty() || people.has(Role.STUDENT));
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

    private static boolean isStraySign(Row row, Student who) {
        return who.ids().isEmpty()
                && row.filledWidth() == 1
                && !who.key().isEmpty()
                && Names.squeeze(who.key()).isEmpty();
    }

    private void tellOfDoubts(Row row, int student) {
        Message source = AnswerStore.row(row.number());
        if (row.cells().stream().anyMatch(TextDecoder::isDamaged)) {
            intake.notice(
                    Notice.Kind.DOUBTFUL, student, Intake.NONE, Message.of("table.broken-character", row.number()));
        }
        if (row.isMisquoted()) {
            Message reason = Message.of("table.misquoted", row.number());
            intake.notice(Notice.Kind.DOUBTFUL, student, Intake.NONE, reason);
            if (!wide && taskNamed(row.value(columns.of(Role.TASK))) == Intake.NONE) {
                intake.doubt(student, Intake.NONE, source, reason);
            }
        }
        columns.dialect().answersElsewhere(row).ifPresent(reason -> intake.doubt(student, Intake.NONE, source, reason));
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

    private Answer answer(Row row, int column, int student, int task, Attempt attempt) {
        Message source = AnswerStore.row(row.number());
        String text = row.cell(column);
        int filled = row.filledWidth();
        if (column >= row.misquotedFrom()) {
            return new Answer(source, new Content.ForTeacher(Message.of("table.misquoted", row.number())), attempt);
        }
        if (filled > width && !row.isMisquoted()) {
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
        if (ErrorValues.isOne(text)) {
            return unclear(student, task, source, Message.of("table.error-cell", row.number(), text.strip()), attempt);
        }
        if (row.computed().contains(column)) {
            intake.notice(
                    Notice.Kind.DOUBTFUL,
                    student,
                    task,
                    Message.of("table.computed", row.number(), Message.excerpt(text)));
        }
        if (text.length() > DescriptionReader.MAX_BYTES) {
            intake.notice(
                    Notice.Kind.REFUSED,
                    student,
                    task,
                    Message.of("table.cell-too-large", row.number(), DescriptionReader.MAX_BYTES >> 20));
        }
        return new Answer(
                source, columns.dialect().answer(text, symbols.computeIfAbsent(task, tasks::symbols)), attempt);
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
        columns.dialect().remark().ifPresent(remark -> intake.notice(Notice.Kind.INFO, remark));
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
        return IntStream.range(0, Math.min(rows.size(), ROWS_NAMED + 1))
                .mapToObj(i -> i == ROWS_NAMED ? "…" : Integer.toString(rows.get(i)))
                .toList();
    }
}
