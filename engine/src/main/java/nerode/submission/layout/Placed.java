package nerode.submission.layout;

import java.util.List;
import java.util.Map;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Student;

/**
 * An entry, and whose it is.
 *
 * @param owners one student, or the members of a team
 * @param path below the student's folder, and without what the LMS added to the name. Empty for the folder itself
 * @param typed whether it is the page that an LMS makes of a text box
 */
public record Placed(Entry entry, List<Owner> owners, List<String> path, boolean typed, boolean late, Attempt attempt) {
    /** Entries with one identity are one student's. */
    public record Owner(String identity, Student student) {
        public static Owner named(String name) {
            return new Owner(name, Student.named(name));
        }

        public static Owner withId(String name, Student.Id kind, String id) {
            return new Owner(id, new Student(name, name, Map.of(kind, id)));
        }
    }

    public static Placed file(Entry entry, Owner owner, List<String> path) {
        return new Placed(entry, List.of(owner), path, false, false, Attempt.ONLY);
    }
}
