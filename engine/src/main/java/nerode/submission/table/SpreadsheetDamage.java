package nerode.submission.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.intake.Content;

/** What Excel and Moodle's CSV export do to an answer. */
public final class SpreadsheetDamage {
    private static final Set<String> ERRORS =
            Set.of("#NAME?", "#VALUE!", "#WERT!", "#REF!", "#BEZUG!", "#ERROR!", "#N/A");

    /** Not the quote of a quoted symbol such as '+'. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[=+@-](?!'))");

    /** A rule whose left side is gone: Moodle took it for an HTML tag. */
    private static final Pattern HEADLESS_RULE = Pattern.compile("(?m)^\\h*+::=");

    private static final String LINE_BREAK = "   ";

    /** The start of a rule. Spaces around its arrow line rules up, and were no line break. */
    private static final Pattern ALIGNED_ARROW = Pattern.compile("(?<=^| {3})(\\p{Lu}[\\w']*+) ++(->|→|::=) ++");

    private SpreadsheetDamage() {}

    /** A spreadsheet took the answer for a formula, as it does with {@code -> q0}, and saved the failure. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && ERRORS.contains(cell.strip());
    }

    public static Content undoMoodle(String cell) {
        if (cell.strip().equals("-")) {
            return Content.Text.of("");
        }
        String text = FORMULA_GUARD.matcher(cell).replaceFirst("").stripTrailing();
        text = ALIGNED_ARROW.matcher(text).replaceAll("$1 $2 ");
        boolean flattened = text.lines().count() == 1 && text.strip().contains(LINE_BREAK);
        text = flattened ? text.replaceAll("(" + LINE_BREAK + ")++", "\n") : text;
        if (HEADLESS_RULE.matcher(text).find()) {
            return new Content.ForTeacher(Message.of("table.lost-tags", Message.excerpt(cell)));
        }
        return new Content.Text(text, flattened ? List.of(Message.of("table.line-breaks")) : List.of());
    }
}
