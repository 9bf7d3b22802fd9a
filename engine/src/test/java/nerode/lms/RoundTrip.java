package nerode.lms;

import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import nerode.core.Lang;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.TotalScale;
import nerode.report.ReportSet;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.submission.intake.Notice;
import nerode.testing.Uploads.Graded;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.io.TempDir;

/** Takes a made-up download through grading to the files that go back. */
public abstract class RoundTrip {
    @TempDir
    protected Path dir;

    protected final Map<String, ByteArrayOutputStream> written = new TreeMap<>();
    protected final ReportFiles files = path -> written.compute(path, (name, old) -> new ByteArrayOutputStream());

    protected Path upload(Object... entries) throws IOException {
        return file(dir.resolve("download.zip"), zip(entries));
    }

    /** Returns the urgent notices. */
    protected String export(Graded graded, ReportWriter writer) throws IOException {
        return feed(graded, List.of(writer)).urgent();
    }

    protected String export(Graded graded, String format) throws IOException {
        return export(graded, List.of(format), new ExportOptions(files, Lang.EN, Map.of(), null, "", "Sheet 3 (5120)"))
                .urgent();
    }

    protected Graded export(Graded graded, List<String> formats, ExportOptions options) throws IOException {
        List<ReportWriter> writers = new ArrayList<>();
        KnownLms.open(formats, options, writers::add);
        return feed(graded, writers);
    }

    /** With the notices of the export alone. */
    private static Graded feed(Graded graded, List<ReportWriter> writers) throws IOException {
        try (ReportSet set = new ReportSet(writers)) {
            for (GradedStudent student : graded.students()) {
                set.add(student);
            }
            List<Notice> notices = new ArrayList<>(set.finish(graded.notices()));
            notices.removeAll(graded.notices());
            return new Graded(graded.students(), notices);
        }
    }

    protected String fill(Graded graded, String worksheet, TotalScale scale) throws IOException {
        return fill(graded, new ExportOptions.Worksheet(file(dir.resolve("w.csv"), worksheet), null, scale, true))
                .urgent();
    }

    protected Graded fill(Graded graded, ExportOptions.Worksheet worksheet) throws IOException {
        return export(graded, List.of(), new ExportOptions(files, Lang.EN, Map.of(), worksheet, "", ""));
    }

    /** The rows of the filled worksheet, as in "Lena Roth 2". */
    protected List<String> marks(int gradeColumn) throws IOException {
        List<String> names = column(text("moodle-worksheet.csv"), 1);
        List<String> grades = column(text("moodle-worksheet.csv"), gradeColumn);
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " " + grades.get(i))
                .toList();
    }

    protected String text(String name) {
        return written.get(name).toString(StandardCharsets.UTF_8);
    }

    protected static List<String> column(String csv, int column) throws IOException {
        return CSVFormat.RFC4180.parse(new StringReader(csv)).stream()
                .skip(1)
                .map(row -> row.get(column))
                .toList();
    }

    protected Map<String, String> entries(String name) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(written.get(name).toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return entries;
    }
}
