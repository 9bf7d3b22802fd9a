package nerode.notation.source;

import java.util.List;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Message;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a text.
 *
 * @param notes what the reader assumed, for the author to check
 * @param notation the notation a regex was read in, or {@code AUTO} where that makes no difference
 * @param usual whether every doubt but the notation was taken the usual way
 * @param objection a sign that something else was meant: unless the reading is right, this is the answer's fault
 */
public record Reading(
        Description description,
        List<Message> notes,
        RegexNotation notation,
        boolean usual,
        @Nullable InputException objection) {
    public Reading {
        notes = List.copyOf(notes);
    }

    /** The usual reading in each notation, textbook first; or the first reading if none is usual. */
    public static List<Reading> usualOf(List<Reading> readings) {
        List<Reading> usual = readings.stream().filter(Reading::usual).toList();
        return usual.isEmpty() ? readings.subList(0, 1) : usual;
    }

    /** Whether some readings differ in their notation, so that it is worth saying which one counted. */
    public static boolean differInNotation(List<Reading> readings) {
        return readings.size() > 1
                && readings.stream().anyMatch(reading -> reading.notation == RegexNotation.TEXTBOOK)
                && readings.stream().anyMatch(reading -> reading.notation == RegexNotation.POSIX);
    }
}
