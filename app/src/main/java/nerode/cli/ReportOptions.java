package nerode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import nerode.core.Lang;
import nerode.lms.canvas.CanvasGradebook;
import nerode.lms.exchange.FeedbackZip;
import nerode.lms.exchange.TotalScale;
import nerode.lms.moodle.MoodleWorksheet;
import nerode.report.JsonlReport;
import nerode.report.csv.CsvReport;
import nerode.report.html.HtmlReport;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.submission.Submissions;
import nerode.submission.intake.Student;
import nerode.task.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which files {@code grade} writes. */
final class ReportOptions {
    /** A value of {@code --format}. */
    enum Format {
        CSV,
        HTML,
        JSONL,
        EXCEL,
        MOODLE,
        CANVAS,
        ILIAS
    }

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Any of csv, html, jsonl, excel (CSV for German Excel), moodle and ilias (feedback zips) and"
                    + " canvas (gradebook). Default: csv, html, jsonl, and that of the LMS the students come from.")
    private List<Format> formats = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "en|de", description = "The language of the reports. Default: en.")
    private Lang lang = Lang.EN;

    @Option(
            names = "--moodle-worksheet",
            paramLabel = "FILE",
            description = "Moodle's grading worksheet. A copy gets the marks and comments.")
    private @Nullable Path worksheet;

    @Option(names = "--scale", description = "Scale totals to the worksheet's maximum grade.")
    private boolean scale;

    @Option(
            names = "--canvas-assignment",
            paramLabel = "TITLE",
            description = "The assignment's column in Canvas's gradebook, such as 'Sheet 3 (5120)'.")
    private @Nullable String assignment;

    Lang lang() {
        return lang;
    }

    Optional<Path> worksheet() {
        return Optional.ofNullable(worksheet);
    }

    boolean scalesNothing() {
        return scale && worksheet == null;
    }

    /** Adds the writers one by one, so that the caller can close them if a later one fails. */
    void open(Submissions submissions, String uploadName, ReportFiles files, List<ReportWriter> writers)
            throws IOException {
        List<Task> tasks = submissions.tasks();
        if (worksheet != null) {
            writers.add(
                    new MoodleWorksheet(worksheet, scale ? TotalScale.LMS_MAXIMUM : TotalScale.POINTS, files, lang));
        }
        for (Format format : chosen(submissions.students())) {
            writers.add(
                    switch (format) {
                        case CSV -> CsvReport.plain(tasks, files, lang);
                        case HTML -> new HtmlReport(tasks, files, lang);
                        case JSONL -> new JsonlReport(files, lang);
                        case EXCEL -> CsvReport.forGermanExcel(tasks, files, lang);
                        case MOODLE -> FeedbackZip.forMoodle(files, lang);
                        case CANVAS -> new CanvasGradebook(Objects.requireNonNullElse(assignment, uploadName), files);
                        case ILIAS -> FeedbackZip.forIlias(files, lang);
                    });
        }
    }

    private Set<Format> chosen(List<Student> students) {
        Set<Format> chosen = EnumSet.noneOf(Format.class);
        chosen.addAll(formats);
        if (formats.isEmpty()) {
            chosen.addAll(List.of(Format.CSV, Format.HTML, Format.JSONL));
            Map.of(Student.Id.MOODLE, Format.MOODLE, Student.Id.CANVAS, Format.CANVAS, Student.Id.ILIAS, Format.ILIAS)
                    .forEach((id, format) -> {
                        if (students.stream().anyMatch(student -> student.ids().containsKey(id))) {
                            chosen.add(format);
                        }
                    });
        }
        if (assignment != null) {
            chosen.add(Format.CANVAS);
        }
        return chosen;
    }
}
