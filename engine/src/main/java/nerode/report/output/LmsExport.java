package nerode.report.output;

import java.util.List;
import nerode.submission.intake.Notice;

/** A file that takes marks or feedback back to an LMS. */
public interface LmsExport extends ReportWriter {
    /** Who or what is not in the file. Complete after {@link #finish}, so exports are finished before reports. */
    List<Notice> notices();
}
