package nerode.submission.layout;

import java.util.Optional;
import nerode.core.Message;
import nerode.submission.archive.Entry;

/** One way to arrange a class's files. */
public interface Layout {
    /** What the upload was taken for, as a sentence. */
    Message description();

    /** Empty for an entry that is no student's. */
    Optional<Placed> place(Entry entry);

    /** Whether an entry of no student is the LMS's own, and needs no mention. */
    default boolean expects(Entry entry) {
        return false;
    }
}
