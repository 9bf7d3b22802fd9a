package nerode.report;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.grading.GradedStudent;
import nerode.report.output.LmsExport;
import nerode.report.output.ReportWriter;
import nerode.submission.intake.Notice;

/** Several writers fed as one. */
public final class ReportSet implements Closeable {
    private final List<ReportWriter> writers;

    /** The list may still grow, until the first student is added. */
    public ReportSet(List<ReportWriter> writers) {
        this.writers = writers;
    }

    public void add(GradedStudent student) throws IOException {
        for (ReportWriter writer : writers) {
            writer.add(student);
        }
    }

    /** Finishes the exports first, so that the reports can list what they left out. Returns all notices. */
    public List<Notice> finish(List<Notice> ofGrading) throws IOException {
        List<Notice> notices = new ArrayList<>(ofGrading);
        for (ReportWriter writer : writers) {
            if (writer instanceof LmsExport export) {
                export.finish(ofGrading);
                notices.addAll(export.notices());
            }
        }
        notices.sort(Comparator.comparing(Notice::kind));
        for (ReportWriter writer : writers) {
            if (!(writer instanceof LmsExport)) {
                writer.finish(notices);
            }
        }
        return notices;
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (ReportWriter writer : writers) {
            try {
                writer.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
