package nerode.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shorthand for a run of symbols: {@code a-z}, {@code 0..9}, {@code a-zA-Z_}, {@code 1-12}. */
public final class SymbolRanges {
    private static final String ELLIPSIS = "\\.\\.\\.?|…";
    private static final String THROUGH = " ?(?:[-–−]|" + ELLIPSIS + ") ?";
    private static final Pattern NUMBERS = Pattern.compile("(0|[1-9][0-9]{0,3})" + THROUGH + "([1-9][0-9]{0,3})");
    private static final Pattern CHARACTERS = Pattern.compile("([\\p{L}0-9])" + THROUGH + "([\\p{L}0-9])");

    private SymbolRanges() {}

    static boolean isEllipsis(String text) {
        return text.matches(ELLIPSIS);
    }

    /** Whether a symbol that was taken as it is typed may have been meant as several. */
    public static boolean looksLikeSeveral(String symbol) {
        return isEllipsis(symbol)
                || NUMBERS.matcher(symbol).matches()
                || CHARACTERS.matcher(symbol).lookingAt();
    }

    /** The symbols of one range or several in a row, and of any signs after them. Empty for any other text. */
    static Optional<List<String>> expand(String text) {
        Matcher numbers = NUMBERS.matcher(text);
        if (numbers.matches()) {
            return between(numbers.group(1), numbers.group(2));
        }
        List<String> symbols = new ArrayList<>();
        Matcher range = CHARACTERS.matcher(text);
        int done = 0;
        for (; range.region(done, text.length()).lookingAt(); done = range.end()) {
            Optional<List<String>> run = between(range.group(1), range.group(2));
            if (run.isEmpty()) {
                return run;
            }
            symbols.addAll(run.get());
        }
        String signs = text.substring(done);
        if (done == 0
                || signs.codePoints()
                        .anyMatch(c -> Character.isLetterOrDigit(c) || Character.isWhitespace(c) || c == ',')) {
            return Optional.empty();
        }
        signs.codePoints().mapToObj(Character::toString).forEach(symbols::add);
        return Optional.of(symbols);
    }

    /** From one number or letter up to another, both included. Empty unless all letters on the way are of one script and case. */
    static Optional<List<String>> between(String first, String last) {
        if (NUMBERS.matcher(first + "-" + last).matches()) {
            List<String> numbers = IntStream.rangeClosed(Integer.parseInt(first), Integer.parseInt(last))
                    .mapToObj(Integer::toString)
                    .toList();
            return Optional.of(numbers).filter(run -> run.size() > 1);
        }
        if (!CHARACTERS.matcher(first + "-" + last).matches()) {
            return Optional.empty();
        }
        int from = first.codePointAt(0);
        int to = last.codePointAt(0);
        boolean alike = IntStream.rangeClosed(from, to)
                .allMatch(c -> Character.getType(c) == Character.getType(from)
                        && Character.UnicodeScript.of(c) == Character.UnicodeScript.of(from));
        return from < to && alike
                ? Optional.of(IntStream.rangeClosed(from, to)
                        .mapToObj(Character::toString)
                        .toList())
                : Optional.empty();
    }
}
