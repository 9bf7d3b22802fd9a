package nerode.task;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.task.yaml.Field;
import nerode.task.yaml.Fields;

/** Reads the keys that say when and how often a task may be answered. */
public final class ScheduleKeys {
    private static final int MOST_ATTEMPTS = 10_000;

    private ScheduleKeys() {}

    public static Schedule read(Fields task) {
        Optional<ZonedDateTime> opens = task.get("opens").map(ScheduleKeys::time);
        Optional<ZonedDateTime> due = task.get("due").map(ScheduleKeys::time);
        if (opens.isPresent() && due.isPresent() && !due.get().isAfter(opens.get())) {
            throw task.required("due").fault("task.due-before-opens");
        }
        return new Schedule(
                opens,
                due,
                task.integer("max-attempts", 1, MOST_ATTEMPTS),
                task.keyword("counts", Schedule.Counts.BEST));
    }

    /** A time without a zone is refused: the server's own zone is seldom the course's. */
    private static ZonedDateTime time(Field field) {
        Matcher parts = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]+(\\d\\d:\\d\\d(?::\\d\\d)?) *([A-Za-z+-]\\S*)")
                .matcher(field.text().strip());
        if (!parts.matches()) {
            throw field.fault("task.not-time", field.key());
        }
        try {
            return LocalDateTime.parse(parts.group(1) + "T" + parts.group(2)).atZone(ZoneId.of(parts.group(3)));
        } catch (DateTimeException e) {
            throw field.fault("task.not-time", field.key());
        }
    }
}
