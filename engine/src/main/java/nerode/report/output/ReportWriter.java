package nerode.report.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import nerode.grading.GradedStudent;
import nerode.submission.intake.Notice;

/**
 * Writes one format for a class. Students arrive one by one, in their final order and on one thread. A class may be
 * larger than memory, so a writer keeps no {@link GradedStudent}.
 */
public interface ReportWriter extends Closeable {
    void add(GradedStudent student) throws IOException;

    /** Called once, after the last student, and not at all if the run fails. The most urgent notices come first. */
    void finish(List<Notice> notices) throws IOException;

    /** Releases open files, whether or not the report was finished. */
    @Override
    default void close() throws IOException {}
}
