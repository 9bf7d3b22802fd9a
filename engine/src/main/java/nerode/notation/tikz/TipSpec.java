package nerode.notation.tikz;

import java.util.Locale;
import java.util.regex.Pattern;
import nerode.notation.drawing.Tips;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads options such as {@code <-} or {@code -{Stealth[length=2mm]}}: the tip at the start, a dash, the tip at the end. */
final class TipSpec {
    private static final String POINTED = "to|stealth'?|latex'?|implies|kite|(?:open)?triangle[0-9]*|angle[0-9]+"
            + "|(?:straight|arc)barb|(?:computermodern|classicaltikz)rightarrow";
    private static final String BLUNT =
            "[|*o_.]|bar|(?:open)?(?:circle|square|diamond)|ellipse|rectangle|(?:round|butt)cap";

    private static final Pattern AT_START = Pattern.compile("(?:<|" + POINTED + "|" + BLUNT + ")+");
    private static final Pattern AT_END = Pattern.compile("(?:>|" + POINTED + "|" + BLUNT + ")+");

    /** At the start, {@code >} is the feather of an arrow that points forward. */
    private static final Pattern NO_TIP_AT_START = Pattern.compile("(?:>|" + BLUNT + ")*");

    private static final Pattern NO_TIP_AT_END = Pattern.compile("(?:" + BLUNT + ")*");
    private static final Pattern LOOKS = Pattern.compile("\\[[^\\[\\]]*+]|[{}\\s]");

    private TipSpec() {}

    /** Null if the text is no such option, or has a tip that is reversed or unknown. */
    static @Nullable Tips of(Span text) {
        int dash = Option.next(text, 0, '-');
        if (dash == text.length() || text.length() > Limits.MAX_NAME || text.indexOf("reversed", 0) >= 0) {
            return null;
        }
        String start = name(text.before(dash));
        String end = name(text.after(dash + 1));
        boolean back = !NO_TIP_AT_START.matcher(start).matches();
        boolean forward = !NO_TIP_AT_END.matcher(end).matches();
        boolean known = (!back || AT_START.matcher(start).matches())
                && (!forward || AT_END.matcher(end).matches());
        return known ? new Tips(back, forward) : null;
    }

    private static String name(Span tip) {
        return LOOKS.matcher(tip.toString()).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
