package nerode.submission.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.people.Authors;

/** One way to arrange a class's files. */
public interface Layout extends Authors {
    /** What the upload was taken for, as a sentence. */
    Message description();

    /** Empty for an entry that is no student's. */
    Optional<Placed> place(Entry entry);

    /** Most files and most of the top folders must fit: one student's odd names must not decide for the class. */
    default boolean fits(Download download, int leastStudents) {
        List<Entry> files = download.usableFiles();
        List<Placed> placed =
                files.stream().flatMap(file -> place(file).stream()).toList();
        Set<String> fitting = Download.tops(placed.stream().map(Placed::entry));
        Set<String> others =
                Download.tops(files.stream().filter(file -> file.path().size() > 1));
        others.removeAll(fitting);
        return placed.stream().map(Placed::owners).distinct().count() >= leastStudents
                && 2 * placed.size() >= files.size()
                && fitting.size() > others.size();
    }

    /** Which of the files were placed by a guess, if any. */
    default Optional<Message> guesses(List<Entry> files) {
        return Optional.empty();
    }

    /** Whether an entry of no student is the LMS's own, and needs no mention. */
    default boolean expects(Entry entry) {
        return false;
    }
}
