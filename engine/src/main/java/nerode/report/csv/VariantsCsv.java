package nerode.report.csv;

import java.io.IOException;
import java.util.List;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.task.Task;
import nerode.task.Variant;

/** Writes {@code variants.csv}: who had which, in the form that {@code grade --variants} reads. */
public final class VariantsCsv implements ReportWriter {
    private final Csv table;

    public VariantsCsv(ReportFiles files) throws IOException {
        table = Csv.plain(files.createText("variants.csv"));
        table.row(List.of("student", "student_number", "login", "email", "task", "variant", "values"));
    }

    public static boolean isNeeded(List<Task> tasks) {
        return tasks.stream().anyMatch(task -> task.variant().isOpen());
    }

    @Override
    public void add(GradedStudent graded) throws IOException {
        Student student = graded.student();
        for (GradedAnswer answer : graded.answers()) {
            Task task = answer.assessment().task();
            Variant variant = task.variant();
            if (variant.count() > 0) {
                table.row(List.of(
                        student.key(),
                        student.id(Student.Id.NUMBER).orElse(""),
                        student.id(Student.Id.LOGIN).orElse(""),
                        student.id(Student.Id.EMAIL).orElse(""),
                        task.id(),
                        variant.isChosen() ? Integer.toString(variant.number()) : "",
                        String.join(", ", variant.shortValues())));
            }
        }
    }

    @Override
    public void finish(List<Notice> notices) throws IOException {
        close();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
