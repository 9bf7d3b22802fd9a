package nerode.submission.sorting;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Patterns for file names, with {@code *}, {@code ?}, {@code [a-c]} and <code>{a,b}</code>, whatever the case. */
final class Glob {
    private static final Pattern PIECE =
            Pattern.compile("(\\*+)|(\\?)|\\[([!^]?)([^\\]]+)]|\\{([^{}]*)}|.", Pattern.DOTALL);

    private Glob() {}

    /** Not the JDK's, which heeds case on some systems and takes only names that the system allows. */
    static Pattern compile(String glob) {
        return Pattern.compile(
                regex(Normalizer.normalize(glob, Normalizer.Form.NFC)),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    private static String regex(String glob) {
        return PIECE.matcher(glob).replaceAll(piece -> Matcher.quoteReplacement(translate(piece)));
    }

    private static String translate(MatchResult piece) {
        if (piece.group(1) != null) {
            return ".*";
        }
        if (piece.group(2) != null) {
            return ".";
        }
        if (piece.group(4) != null) {
            return (piece.group(3).isEmpty() ? "[" : "[^") + members(piece.group(4)) + "]";
        }
        if (piece.group(5) != null) {
            return Arrays.stream(piece.group(5).split(",", -1))
                    .map(Glob::regex)
                    .collect(Collectors.joining("|", "(?:", ")"));
        }
        return Pattern.quote(piece.group());
    }

    private static String members(String set) {
        int[] points = set.codePoints().toArray();
        StringBuilder members = new StringBuilder();
        for (int i = 0; i < points.length; i++) {
            boolean range = points[i] == '-' && i > 0 && i + 1 < points.length && points[i - 1] <= points[i + 1];
            members.append(range ? "-" : "\\x{" + Integer.toHexString(points[i]) + "}");
        }
        return members.toString();
    }
}
