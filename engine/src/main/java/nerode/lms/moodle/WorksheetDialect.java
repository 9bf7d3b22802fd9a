package nerode.lms.moodle;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.core.Message;
import nerode.lms.exchange.StrippedHtml;
import nerode.submission.intake.Content;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.people.Dialect;
import nerode.submission.people.Hold;
import nerode.submission.table.Row;
import nerode.submission.table.Table;

/** The grading worksheet of an assignment, as a roster or as a table of online texts. */
final class WorksheetDialect implements Dialect {
    private static final Pattern PARTICIPANT = Pattern.compile("\\D*?(\\d+)");

    private static final List<Label> OF_PERSON =
            List.of(Label.IDENTIFIER, Label.FULL_NAME, Label.ID_NUMBER, Label.EMAIL_ADDRESS, Label.STATUS, Label.GROUP);

    private final Map<Label, Integer> columns = new EnumMap<>(Label.class);
    private final int onlineText;

    WorksheetDialect(List<String> header) {
        Stream.of(Label.values()).forEach(label -> columns.put(label, label.column(header)));
        onlineText = Table.column(header, "Online text", "Texteingabe online");
    }

    static boolean fits(List<String> header) {
        return Table.column(header, Label.IDENTIFIER.english()) >= 0
                || Label.GRADE_CAN_BE_CHANGED.column(header) >= 0
                || Label.LAST_MODIFIED_GRADE.column(header) >= 0;
    }

    /** -1 if there is none. */
    int column(Label label) {
        return columns.getOrDefault(label, -1);
    }

    String value(Row row, Label label) {
        return row.value(column(label));
    }

    @Override
    public List<String> headings(List<String> header) {
        List<String> english = new ArrayList<>(header);
        OF_PERSON.stream()
                .filter(label -> column(label) >= 0)
                .forEach(label -> english.set(column(label), label.english()));
        return english;
    }

    @Override
    public Optional<Student.Id> idKind() {
        return Optional.of(Moodle.ID);
    }

    @Override
    public String id(String cell) {
        Matcher number = PARTICIPANT.matcher(cell);
        return number.matches() ? number.group(1) : cell;
    }

    @Override
    public String group(Row row) {
        return value(row, Label.GROUP);
    }

    @Override
    public Map<Row, Hold> holds(List<Row> rows, String assignment) {
        boolean anyOverdue = rows.stream().anyMatch(row -> Label.OVERDUE.isIn(value(row, Label.STATUS)));
        Map<Row, Hold> holds = new HashMap<>();
        rows.forEach(row -> hold(row, anyOverdue).ifPresent(hold -> holds.put(row, hold)));
        return holds;
    }

    /** Only the status "No submission" makes a 0 sure. One that is not known, as after a site's own wording, does not. */
    private Optional<Hold> hold(Row row, boolean othersOverdue) {
        String status = value(row, Label.STATUS);
        // Moodle counts an extension as the due date, so no clock is needed to tell whether it still runs.
        boolean overdue = Label.OVERDUE.isIn(status);
        boolean nothing =
                Label.NO_SUBMISSION.starts(status) || Names.squeeze(status).isEmpty();
        if (Label.REOPENED.starts(status)) {
            return hold("export.moodle.reopened", Hold.Scope.ANY_MARK);
        }
        if (Label.DRAFT.starts(status)) {
            return hold("export.moodle.draft", Hold.Scope.ZERO);
        }
        if (nothing && !overdue && Label.EXTENSION.isIn(status)) {
            return hold("export.moodle.extension", Hold.Scope.ZERO);
        }
        if (!nothing || isMarkedByTeacher(row)) {
            return hold("export.moodle.work-elsewhere", Hold.Scope.IF_ABSENT);
        }
        // The column is there if some students have dates of their own.
        boolean hasDueDate =
                othersOverdue || !Names.squeeze(value(row, Label.DUE_DATE)).isEmpty();
        return hasDueDate && !overdue && !hasGrade(row)
                ? hold("export.moodle.not-due", Hold.Scope.IF_ABSENT)
                : Optional.empty();
    }

    private static Optional<Hold> hold(String key, Hold.Scope scope) {
        return Optional.of(new Hold(Message.of(key), scope));
    }

    boolean hasGrade(Row row) {
        return value(row, Label.GRADE).chars().anyMatch(Character::isDigit);
    }

    /** Points, as for work on paper, or a comment in place of a grade. */
    private boolean isMarkedByTeacher(Row row) {
        return hasGrade(row)
                ? value(row, Label.GRADE).chars().anyMatch(digit -> digit >= '1' && digit <= '9')
                : !value(row, Label.FEEDBACK_COMMENTS).isEmpty();
    }

    @Override
    public Optional<Message> answersElsewhere(Row row) {
        return row.value(onlineText).isEmpty() ? hold(row, false).map(Hold::reason) : Optional.empty();
    }

    @Override
    public Content answer(String cell, Set<String> symbols) {
        ExportedCell exported = ExportedCell.of(cell);
        Message reason = Message.of("table.moodle.changed");
        return StrippedHtml.content(
                exported.text(),
                exported.notes(),
                symbols,
                new Content.Damage(reason, StrippedHtml.hasJoinedLines(exported.text())));
    }

    @Override
    public Optional<Message> remark() {
        return Optional.of(Message.of("table.moodle.worksheet"));
    }
}
