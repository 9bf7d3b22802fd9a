package nerode.lms.canvas;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read the name of a file in a download: {@code rothlena_LATE_3021_88417_dfa.jff}.
 *
 * @param user the user's id; empty in an anonymous assignment
 * @param attachment the file's id; empty for a text entry or a link
 */
record FileName(String name, boolean late, String user, String attachment, String file) {
    private static final String FILE = "_(?:(?<attachment>[0-9]{1,18})_(?<file>.+)|(?<page>(?:text|link)\\.html))";
    private static final String AFTER_NAME = "(?<late>_LATE|_late)?_(?<id>[0-9]{1,18})" + FILE;
    private static final String NAME = "[^\\p{Lu}\\s.]*?";

    private static final Pattern NAMED = Pattern.compile("(?<name>" + NAME + ")" + AFTER_NAME, Pattern.DOTALL);

    /** Canvas drops the underscores around a number within a name, but not that before a number at its end. */
    private static final Pattern ENDS_IN_NUMBER =
            Pattern.compile("(?<name>" + NAME + "_[0-9]+)" + AFTER_NAME, Pattern.DOTALL);

    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_\\p{Alnum}{5})" + FILE, Pattern.DOTALL);

    /** None, one, or two: with a number as the start of the file's own name, and as the end of a group's. */
    static List<FileName> readings(String file) {
        Matcher anonymous = ANONYMOUS.matcher(file);
        if (anonymous.matches()) {
            return List.of(of(anonymous, ""));
        }
        Matcher named = NAMED.matcher(file);
        if (!named.matches()) {
            return List.of();
        }
        FileName plain = of(named, named.group("id"));
        Matcher numbered = ENDS_IN_NUMBER.matcher(file);
        return numbered.matches() && numbered.group("name").equals(plain.name() + "_" + plain.user())
                ? List.of(plain, of(numbered, numbered.group("id")))
                : List.of(plain);
    }

    private static FileName of(Matcher found, String user) {
        return new FileName(
                found.group("name"),
                found.group("late") != null,
                user,
                Objects.requireNonNullElse(found.group("attachment"), ""),
                found.group(found.group("page") == null ? "file" : "page"));
    }

    boolean isPage() {
        return attachment.isEmpty();
    }
}
