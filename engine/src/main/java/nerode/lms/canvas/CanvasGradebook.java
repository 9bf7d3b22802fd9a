package nerode.lms.canvas;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.core.Message;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.Total;
import nerode.report.csv.Csv;
import nerode.report.output.LmsExport;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.people.Hold;

/** Writes {@code canvas-gradebook.csv}, for the import of Canvas's gradebook. */
final class CanvasGradebook implements LmsExport {
    private static final String FILE = "canvas-gradebook.csv";

    /** {@code unanswered}: no answer to any task was found. */
    private record Line(String student, boolean unanswered, List<?> cells) {}

    private final Csv csv;
    private final List<Line> lines = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    /** By Canvas's id. */
    private final Map<String, Hold> holds = new HashMap<>();

    CanvasGradebook(ExportOptions options) throws IOException {
        options.holds().forEach((student, hold) -> student.id(Canvas.ID).ifPresent(id -> holds.put(id, hold)));
        String assignment = options.assignment().isEmpty() ? options.title() : options.assignment();
        csv = Csv.plain(options.files().createText(FILE));
        // No row of possible points: with one, the import offers to change the assignment's.
        csv.row(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", assignment));
    }

    @Override
    public void add(GradedStudent graded) {
        Student student = graded.student();
        List<String> ids = Stream.of(Canvas.ID, Student.Id.NUMBER, Student.Id.LOGIN)
                .map(kind -> student.id(kind).orElse(""))
                .toList();
        Hold hold = holds.get(ids.get(0));
        if (hold != null && Total.of(graded).isKeptBy(hold)) {
            notices.add(new Notice(Notice.Kind.EXPORT, student.key(), null, Message.of("export.held", FILE)));
        } else if (graded.total().isEmpty()) {
            // The row is left out, since an empty cell would clear a mark that the teacher gave in Canvas.
            notices.add(new Notice(Notice.Kind.EXPORT, student.key(), null, Message.of("export.open", FILE)));
        } else if (ids.stream().allMatch(String::isEmpty)) {
            notices.add(
                    new Notice(Notice.Kind.EXPORT, student.key(), null, Message.of("export.no-id", FILE, "Canvas")));
        } else {
            List<?> cells = List.of(
                    student.name(),
                    ids.get(0),
                    ids.get(1),
                    ids.get(2),
                    "",
                    graded.total().get());
            lines.add(new Line(student.key(), Total.of(graded).absent(), cells));
        }
    }

    @Override
    public void finish(List<Notice> earlier) throws IOException {
        Set<String> withStrays = earlier.stream()
                .filter(notice -> notice.kind() == Notice.Kind.UNMATCHED)
                .flatMap(notice -> Stream.ofNullable(notice.student()))
                .collect(Collectors.toSet());
        for (Line line : lines) {
            if (line.unanswered() && withStrays.contains(line.student())) {
                notices.add(
                        new Notice(Notice.Kind.EXPORT, line.student(), null, Message.of("export.only-strays", FILE)));
            } else {
                csv.row(line.cells());
            }
        }
        close();
    }

    @Override
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
