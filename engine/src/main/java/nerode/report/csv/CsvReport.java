package nerode.report.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.result.Result;
import nerode.submission.intake.Notice;
import nerode.task.Task;

/** Writes {@code results.csv}, {@code grades.csv} and {@code notices.csv}. */
public final class CsvReport implements ReportWriter {
    private final ReportFiles files;
    private final Lang lang;
    private final boolean excel;
    private final Csv results;
    private final Csv grades;

    private CsvReport(List<Task> tasks, ReportFiles files, Lang lang, boolean excel) throws IOException {
        this.files = files;
        this.lang = lang;
        this.excel = excel;
        results = open(files, "results", excel);
        grades = open(files, "grades", excel);
        results.row(List.of(
                "student",
                "task",
                "verdict",
                "points",
                "max_points",
                "evidence",
                "wrongly_accepted",
                "wrongly_rejected",
                "message"));
        List<String> header = new ArrayList<>(List.of("student"));
        tasks.forEach(task -> header.add(task.id()));
        header.addAll(List.of("total", "max_total"));
        grades.row(header);
    }

    public static CsvReport plain(List<Task> tasks, ReportFiles files, Lang lang) throws IOException {
        return new CsvReport(tasks, files, lang, false);
    }

    /** The same tables as German Excel opens them by a double click, with {@code -excel} in their names. */
    public static CsvReport forGermanExcel(List<Task> tasks, ReportFiles files, Lang lang) throws IOException {
        return new CsvReport(tasks, files, lang, true);
    }

    private static Csv open(ReportFiles files, String name, boolean excel) throws IOException {
        return excel
                ? Csv.forGermanExcel(files.createText(name + "-excel.csv"))
                : Csv.plain(files.createText(name + ".csv"));
    }

    @Override
    public void add(GradedStudent student) throws IOException {
        String key = student.student().key();
        List<Object> marks = new ArrayList<>();
        marks.add(key);
        for (GradedAnswer answer : student.answers()) {
            Result result = answer.assessment().in(lang);
            Object points = result.points().isPresent() ? result.points().get() : "";
            marks.add(points);
            results.row(List.of(
                    key,
                    result.task(),
                    Keywords.of(result.verdict()),
                    points,
                    result.maxPoints(),
                    result.evidence().map(Keywords::of).orElse(""),
                    quoted(result.wronglyAccepted()),
                    quoted(result.wronglyRejected()),
                    result.message()));
        }
        // Text, so that no sum or import takes it for the mark.
        marks.add(
                student.openAnswers() == 0
                        ? student.pointsSoFar()
                        : Message.of("export.incomplete", grades.number(student.pointsSoFar()))
                                .in(lang));
        marks.add(student.maxTotal());
        grades.row(marks);
    }

    /** In visible quotes, so that a spreadsheet keeps "0010". */
    private static String quoted(List<String> words) {
        return words.isEmpty() ? "" : "\"" + String.join("\", \"", words) + "\"";
    }

    @Override
    public void finish(List<Notice> notices) throws IOException {
        try (Csv table = open(files, "notices", excel)) {
            table.row(List.of("kind", "student", "task", "message"));
            for (Notice notice : notices) {
                table.row(List.of(
                        Keywords.of(notice.kind()),
                        Objects.requireNonNullElse(notice.student(), ""),
                        Objects.requireNonNullElse(notice.task(), ""),
                        notice.message().in(lang)));
            }
        }
        close();
    }

    @Override
    public void close() throws IOException {
        try (grades) {
            results.close();
        }
    }
}
