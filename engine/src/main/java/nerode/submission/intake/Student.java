package nerode.submission.intake;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import nerode.core.NaturalOrder;

/**
 * A person or a group that gets one mark.
 *
 * @param key the {@code student} of every report: readable, and unique in the class even where two names are equal
 * @param name the name to show
 * @param ids what other systems know the student by
 */
public record Student(String key, String name, Map<Id, String> ids) {
    /** The order of every report. */
    public static final Comparator<Student> ORDER = Comparator.comparing(Student::key, NaturalOrder::compare);

    /** A kind of identifier. */
    public enum Id {
        /** The participant number, which holds for one assignment only. */
        MOODLE,
        /** The name of a group in Moodle that this person hands in with. */
        MOODLE_GROUP,
        CANVAS,
        ILIAS,

        /** The university's own number. */
        NUMBER,
        LOGIN,
        EMAIL
    }

    public Student {
        // An EnumMap, for a fixed order of iteration.
        ids = ids.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(ids));
    }

    /** Known by a name alone, which is then the key. */
    public static Student named(String name) {
        return new Student(name, name, Map.of());
    }

    public Optional<String> id(Id kind) {
        return Optional.ofNullable(ids.get(kind));
    }
}
