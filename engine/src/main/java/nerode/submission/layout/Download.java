package nerode.submission.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Student;
import nerode.submission.sorting.TaskNames;

/**
 * A class's folder or zip, and what helps to tell whose its files are.
 *
 * @param name without a file's ending
 * @param roster everybody in the class, or nobody
 */
public record Download(String name, List<Entry> entries, TaskNames tasks, List<Student> roster) {
    public List<Entry> usableFiles() {
        return entries.stream()
                .filter(entry -> !entry.isFolder() && entry.refusal() == null)
                .toList();
    }

    /** Whether all files lie in one folder. */
    public boolean isWrapped() {
        List<Entry> files = usableFiles();
        return tops(files.stream()).size() == 1 && files.get(0).path().size() > 1;
    }

    static Set<String> tops(Stream<Entry> files) {
        return files.map(file -> file.path().get(0)).collect(Collectors.toCollection(HashSet::new));
    }
}
