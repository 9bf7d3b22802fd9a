package nerode.lms.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.core.Message;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.people.Dialect;
import nerode.submission.people.Hold;
import nerode.submission.table.Row;

/** An export of the gradebook, as a roster. */
final class GradebookDialect implements Dialect {
    /** An assignment's column: its title and its id. Columns of totals have no id. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(.*) \\(([0-9]+)\\)", Pattern.DOTALL);

    /** N/A stands where a student is not given the assignment. */
    private static final Set<String> EXCUSED = Set.of("ex", "excused", "na");

    private static final Pattern NO_MARK = Pattern.compile("[-0.,]*");

    private final List<String> header;

    GradebookDialect(List<String> header) {
        this.header = header;
    }

    @Override
    public Optional<Student.Id> idKind() {
        return Optional.of(Canvas.ID);
    }

    @Override
    public Map<Row, Hold> holds(List<Row> rows, String assignment) {
        List<Integer> named = columns(heading -> isNamed(heading, assignment));
        List<Integer> possible = named.isEmpty() ? columns(ASSIGNMENT.asMatchPredicate()) : named;
        boolean known = possible.size() == 1 && (assignment.isEmpty() || !named.isEmpty());
        Map<Row, Hold> holds = new HashMap<>();
        for (Row row : rows) {
            List<String> marks = possible.stream()
                    .map(row::value)
                    .filter(mark -> !NO_MARK.matcher(mark).matches())
                    .toList();
            if (marks.isEmpty()) {
                continue;
            }
            boolean excused = known && EXCUSED.contains(Names.squeeze(marks.get(0)));
            Message reason = known
                    ? Message.of(excused ? "export.canvas.excused" : "export.canvas.marked")
                    : Message.of("export.canvas.which-column");
            holds.put(row, new Hold(reason, excused ? Hold.Scope.ANY_MARK : Hold.Scope.IF_ABSENT));
        }
        return holds;
    }

    private List<Integer> columns(Predicate<String> heading) {
        return IntStream.range(0, header.size())
                .filter(column -> heading.test(header.get(column).strip()))
                .boxed()
                .toList();
    }

    /** As the import does: by the id, else by the title. */
    private static boolean isNamed(String heading, String assignment) {
        Matcher column = ASSIGNMENT.matcher(heading);
        Matcher wanted = ASSIGNMENT.matcher(assignment.strip());
        if (!column.matches()) {
            return !heading.isEmpty() && heading.equalsIgnoreCase(assignment.strip());
        }
        return (wanted.matches() && wanted.group(2).equals(column.group(2)))
                || column.group(1).equalsIgnoreCase(assignment.strip());
    }
}
