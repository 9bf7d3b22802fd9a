package nerode.lms.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.grading.GradedStudent;
import nerode.report.html.HtmlReport;
import nerode.report.html.PageNames;
import nerode.report.output.LmsExport;
import nerode.report.output.ReportFiles;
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

    private FeedbackZip(
            String lms, Student.Id idKind, BiFunction<Student, String, String> entryName, ReportFiles files, Lang lang)
            throws IOException {
        this.lms = lms;
        this.file = Keywords.of(idKind) + "-feedback.zip";
        this.idKind = idKind;
        this.entryName = entryName;
        this.lang = lang;
        zip = new ZipWriter(files.create(file));
    }

    /** {@code moodle-feedback.zip}. Moodle splits a name at underscores and goes by the number alone. */
    public static FeedbackZip forMoodle(ReportFiles files, Lang lang) throws IOException {
        return new FeedbackZip(
                "Moodle",
                Student.Id.MOODLE,
                (student, id) -> PageNames.safe(student.name()).replace('_', '-') + "_" + id
                        + "_assignsubmission_file_feedback.html",
                files,
                lang);
    }

    /** {@code ilias-feedback.zip}. ILIAS wants three parts to a path, and goes by the number that ends the second. */
    public static FeedbackZip forIlias(ReportFiles files, Lang lang) throws IOException {
        return new FeedbackZip(
                "ILIAS",
                Student.Id.ILIAS,
                (student, id) -> "multi_feedback/" + iliasFolder(student) + "_" + id + "/feedback.html",
                files,
                lang);
    }

    /** Last name, first name and login. */
    private static String iliasFolder(Student student) {
        String name = student.name().replace('_', ' ');
        int space = name.lastIndexOf(' ');
        return Stream.of(
                        name.substring(space + 1),
                        name.substring(0, Math.max(space, 0)),
                        student.id(Student.Id.LOGIN).orElse(""))
                .map(PageNames::safe)
                .collect(Collectors.joining("_"));
    }

    @Override
    public void add(GradedStudent graded) throws IOException {
        Student student = graded.student();
        // In a group assignment Moodle would take a person's number for a group's, and give that group the page.
        Optional<String> id = student.id(idKind)
                .filter(number -> number.matches("[0-9]+")
                        && student.id(Student.Id.MOODLE_GROUP).isEmpty());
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
