package nerode.notation.drawing;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words with which people mark start and accepting states in a drawing, in the languages of courses. */
public final class Captions {
    private static final Set<String> START = Set.of(("start startstate starthere init initial initialstate entry begin"
                    + " anfang startzustand ini inicio início inicial estadoinicial inizio début debut")
            .split(" "));

    private static final String ACCEPTS =
            "accept(?:s|ed|ing|ant|ance)?|final|akzeptierend|endzustand|aceita(?:ção)?" + "|acepta(?:ción|cion)?";
    private static final Pattern ACCEPT_NAME = Pattern.compile("(?:is)?(?:" + ACCEPTS + "|acc|fin|end)(?:state)?");
    private static final Pattern ACCEPT_WORD = Pattern.compile("(?<!\\p{L})(?:" + ACCEPTS + ")(?!\\p{L})");
    private static final Pattern NEGATION =
            Pattern.compile("(?<!\\p{L})(?:no[tn]?|never|cannot|nicht|kein|não|pas)(?!\\p{L})");
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}++");

    private Captions() {}

    /** Whether the text is "start" or the like, whatever signs and digits stand around it. */
    public static boolean isStart(String text) {
        return START.contains(letters(text));
    }

    /** Whether the text is "accepting" or the like, and nothing else. */
    public static boolean isAccepting(String text) {
        return ACCEPT_NAME.matcher(letters(text)).matches();
    }

    static boolean mentionsAccepting(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return isAccepting(text)
                || (ACCEPT_WORD.matcher(lower).find()
                        && !NEGATION.matcher(lower).find());
    }

    /** A list or a move is no caption, whatever its symbols are called. */
    private static String letters(String text) {
        return text.contains(",") ? "" : NO_LETTERS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
