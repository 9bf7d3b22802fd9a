package nerode.submission.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.submission.intake.Names;
import nerode.submission.sorting.Tokens;

/** The times in LMS and form exports, in English and German. They only put attempts in order. */
public final class Times {
    private static final String CLOCK =
            "\\D{1,8}?(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::\\d\\d)?\\S*?\\h*(?<half>[ap]m)?\\b";
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)",
                    "(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})",
                    "(?<day>\\d\\d?)\\.?[ -](?<month>\\p{L}{3})\\p{L}*\\.?[ -](?<year>\\d{4})",
                    "(?<month>\\p{L}{3})\\p{L}* (?<day>\\d\\d?),? (?<year>\\d{4})")
            .map(date -> Pattern.compile("\\b" + date + CLOCK))
            .toList();
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar mae", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    /** Spreadsheets count days from 30 December 1899. */
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");

    private static final int SERIAL_OF_1970 = 25_569;
    private static final int LONGEST = 100;

    private Times() {}

    /** Minutes since 1970, or 0 if the text is no time or, like 3/4/2026, could be two. */
    public static int minute(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return 0;
        }
        if (SERIAL.matcher(text).matches()) {
            return (int) ((Double.parseDouble(text) - SERIAL_OF_1970) * 24 * 60);
        }
        String folded = Names.fold(text);
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(folded);
            if (found.find()) {
                return minute(found);
            }
        }
        return 0;
    }

    private static int minute(Matcher found) {
        String name = found.group("month");
        int month = Tokens.isNumber(name)
                ? Integer.parseInt(name)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).contains(name))
                                .findFirst()
                                .orElse(-1);
        int hour = number(found, "hour");
        if (found.group("half") != null) {
            hour = hour % 12 + (found.group("half").equals("pm") ? 12 : 0);
        }
        try {
            return (int)
                    (LocalDateTime.of(number(found, "year"), month, number(found, "day"), hour, number(found, "minute"))
                                    .toEpochSecond(ZoneOffset.UTC)
                            / 60);
        } catch (DateTimeException e) {
            return 0;
        }
    }

    private static int number(Matcher found, String group) {
        return Integer.parseInt(found.group(group));
    }
}
