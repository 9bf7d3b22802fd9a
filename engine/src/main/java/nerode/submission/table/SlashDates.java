package nerode.submission.table;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out from a whole column whether its 3/4/2026 is in March or in April, as far as the order of its dates goes. */
public final class SlashDates {
    private static final Pattern DATE = Pattern.compile("^(\\d\\d?)/(\\d\\d?)/(?:20)?(\\d\\d)(?=\\D)");
    private static final int MONTHS = 12;

    private final BitSet firsts = new BitSet();
    private final BitSet seconds = new BitSet();

    public void see(String time) {
        Matcher date = DATE.matcher(time);
        if (date.find()) {
            firsts.set(Integer.parseInt(date.group(1)));
            seconds.set(Integer.parseInt(date.group(2)));
        }
    }

    /** With the year first, if the dates that were seen allow only one order. Else unchanged. */
    public String unambiguous(String time) {
        // Where one of the two numbers is the same throughout, it may serve as the month.
        if (firsts.length() > MONTHS + 1 || (seconds.length() <= MONTHS + 1 && seconds.cardinality() == 1)) {
            return DATE.matcher(time).replaceFirst("20$3-$2-$1");
        }
        return seconds.length() > MONTHS + 1 || firsts.cardinality() == 1
                ? DATE.matcher(time).replaceFirst("20$3-$1-$2")
                : time;
    }
}
