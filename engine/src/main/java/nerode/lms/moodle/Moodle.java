package nerode.lms.moodle;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.FeedbackZip;
import nerode.lms.exchange.Lms;
import nerode.report.html.PageNames;
import nerode.report.output.LmsExport;
import nerode.submission.intake.Student;
import nerode.submission.layout.Download;
import nerode.submission.layout.Layout;
import nerode.submission.people.Dialect;

/** Moodle's assignments and quizzes. */
public final class Moodle implements Lms {
    /** The participant number, or a group's id. */
    static final Student.Id ID = Student.Id.ofOneAssignment("moodle");

    @Override
    public String name() {
        return ID.name();
    }

    @Override
    public Optional<Student.Id> idKind() {
        return Optional.of(ID);
    }

    @Override
    public Optional<Layout> layout(Download download) {
        return Optional.<Layout>of(new MoodleLayout()).filter(layout -> layout.fits(download, 1));
    }

    @Override
    public Optional<Dialect> dialect(List<String> header) {
        return WorksheetDialect.fits(header) ? Optional.of(new WorksheetDialect(header)) : QuizDialect.of(header);
    }

    @Override
    public void open(ExportOptions options, boolean chosen, Consumer<LmsExport> opened) throws IOException {
        if (options.worksheet() != null) {
            opened.accept(new MoodleWorksheet(options.worksheet(), options.files(), options.lang()));
        }
        if (chosen) {
            opened.accept(new FeedbackZip("Moodle", ID, Moodle::feedbackFile, options));
        }
    }

    /** Moodle splits a name at underscores and goes by the number alone. */
    private static String feedbackFile(Student student, String id) {
        return PageNames.safe(student.name()).replace('_', '-') + "_" + id + "_assignsubmission_file_feedback.html";
    }
}
