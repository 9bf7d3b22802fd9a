package nerode.lms.moodle;

import java.util.List;
import java.util.regex.Pattern;
import nerode.core.Message;

/** A cell without what Moodle does to every table that it exports. */
record ExportedCell(String text, List<Message> notes) {
    /** Keeps a spreadsheet from taking the cell for a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("'\\s*+[=+@-]");

    private static final Pattern QUOTED_SIGN = Pattern.compile("'[=+@-]'");
    private static final String LINE_BREAK = "   ";

    /** The start of a rule. Spaces around its arrow line rules up, and were no line break. */
    private static final Pattern ALIGNED_ARROW = Pattern.compile("(?<=^| {3})(\\p{Lu}[\\w']*+) ++(->|→|::=) ++");

    static ExportedCell of(String cell) {
        if (cell.strip().equals("-")) {
            return new ExportedCell("", List.of());
        }
        String text = (isGuarded(cell) ? cell.substring(1) : cell).stripTrailing();
        text = ALIGNED_ARROW.matcher(text).replaceAll("$1 $2 ");
        boolean flattened = text.lines().count() == 1 && text.strip().contains(LINE_BREAK);
        return flattened
                ? new ExportedCell(
                        text.replaceAll("(" + LINE_BREAK + ")++", "\n"), List.of(Message.of("table.line-breaks")))
                : new ExportedCell(text, List.of());
    }

    /** The quote of a quoted symbol, as in {@code '+'a}, has a partner. */
    private static boolean isGuarded(String cell) {
        return FORMULA_GUARD.matcher(cell).lookingAt()
                && !(QUOTED_SIGN.matcher(cell).lookingAt()
                        && cell.chars().filter(c -> c == '\'').count() % 2 == 0);
    }
}
