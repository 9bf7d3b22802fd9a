package nerode.submission.people;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.core.Message;
import nerode.submission.intake.Student;

/** What a download tells of who handed in, beyond the students' names and ids. */
public interface Authors {
    /** Everybody who handed in is named. */
    Authors NAMED = new Authors() {};

    /** Which of those who handed in are the groups with these names: by name, the place in the list. */
    default Map<String, Integer> groups(Set<String> names, List<Student> handedIn) {
        return Map.of();
    }

    /**
     * Why somebody whom the download does not name may have handed in all the same.
     *
     * @param onRoster for those who handed in and were found on the roster, their entries there
     */
    default Optional<Message> unnamed(List<Student> handedIn, Map<Student, Student> onRoster) {
        return Optional.empty();
    }

    /** Whether names come too garbled for a report, so that the roster's replace them. */
    default boolean garblesNames() {
        return false;
    }
}
