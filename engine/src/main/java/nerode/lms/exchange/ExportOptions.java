package nerode.lms.exchange;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import nerode.core.Lang;
import nerode.report.output.ReportFiles;
import nerode.submission.intake.Student;
import nerode.submission.people.Hold;
import org.jspecify.annotations.Nullable;

/**
 * What the teacher asks of the files that go back to an LMS.
 *
 * @param holds the students on the roster who must get no 0
 * @param worksheet the LMS's own list of marks, to be filled in
 * @param assignment the heading of the assignment's column in a gradebook, or empty
 * @param title stands in where no assignment is named
 */
public record ExportOptions(
        ReportFiles files,
        Lang lang,
        Map<Student, Hold> holds,
        @Nullable Worksheet worksheet,
        String assignment,
        String title) {
    /**
     * A list of marks, and how to fill it in.
     *
     * @param encoding the code page of a file that is not Unicode, or null to guess it
     */
    public record Worksheet(Path file, @Nullable Charset encoding, TotalScale scale, boolean withComments) {}
}
