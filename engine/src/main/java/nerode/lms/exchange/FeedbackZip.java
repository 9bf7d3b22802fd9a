package nerode.lms.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.grading.GradedStudent;
import nerode.report.html.HtmlReport;
import nerode.report.output.LmsExport;
import nerode.report.output.ZipWriter;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;

/** Writes a zip with each student's page, named so that an LMS hands it to that student. */
public final class FeedbackZip implements LmsExport {
    private final String lms;
    private final String file;
    private final Student.Id idKind;
    private final BiFunction<Student, String, String> entryName;
    private final Lang lang;
    private final ZipWriter zip;
    private final List<Notice> notices = new ArrayList<>();

    /** {@code entryName} makes the path of a student's page from the student and the LMS's id. */
    public FeedbackZip(
            String lms, Student.Id idKind, BiFunction<Student, String, String> entryName, ExportOptions options)
            throws IOException {
        this.lms = lms;
        this.file = idKind.name() + "-feedback.zip";
        this.idKind = idKind;
        this.entryName = entryName;
        this.lang = options.lang();
        zip = new ZipWriter(options.files().create(file));
    }

    @Override
    public void add(GradedStudent graded) throws IOException {
        Student student = graded.student();
        if (Total.of(graded).absent() && graded.total().isEmpty()) {
            // Nothing was graded, and a page would say otherwise.
            return;
        }
        // In a group assignment a person's number would be taken for a group's, and that group get the page.
        Optional<String> id = student.id(idKind)
                .filter(number ->
                        number.matches("[0-9]+") && student.id(Student.Id.GROUP).isEmpty());
        if (id.isEmpty()) {
            if (graded.answers().stream().anyMatch(answer -> answer.source() != null)) {
                notices.add(new Notice(Notice.Kind.EXPORT, student.key(), null, Message.of("export.no-id", file, lms)));
            }
            return;
        }

        String page = HtmlReport.page(graded, lang);
        zip.add(entryName.apply(student, id.get()), page.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void finish(List<Notice> earlier) throws IOException {
        close();
    }

    @Override
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
