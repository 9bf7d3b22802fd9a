package nerode.submission.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a row that the CSV parser has refused for a misplaced quote, and finds where the next row starts. */
final class MisquotedRow {
    private static final String QUOTE = "\"";

    private final String text;
    private final String separator;
    private final List<String> cells = new ArrayList<>();
    private final int misquoted;
    private int position;

    /** {@code text} starts with the row, and has a line feed after each line. */
    MisquotedRow(String text, String separator) {
        this.text = text;
        this.separator = separator;
        for (int end = endOfSoundCell(); end >= 0; end = endOfSoundCell()) {
            cells.add(unquoted(text.substring(position, end).strip()));
            position = end + separator.length();
        }
        misquoted = cells.size();
        for (String cell : nextLine().split(Pattern.quote(separator), -1)) {
            cells.add(cell.replaceAll("^\\h*\"|\"$", ""));
        }
        position += nextLine().length() + 1;
        while (position < text.length() && continuesCell(nextLine())) {
            position += nextLine().length() + 1;
        }
    }

    /** Where the cell at the position meets its separator, or -1 if it is misquoted or the last of its line. */
    private int endOfSoundCell() {
        String line = nextLine();
        if (!line.stripLeading().startsWith(QUOTE)) {
            return line.contains(separator) ? position + line.indexOf(separator) : -1;
        }
        int close = text.indexOf(QUOTE, text.indexOf(QUOTE, position) + 1);
        while (close >= 0 && text.startsWith(QUOTE, close + 1)) {
            close = text.indexOf(QUOTE, close + 2);
        }
        return close >= 0 && text.startsWith(separator, close + 1) ? close + 1 : -1;
    }

    private static String unquoted(String cell) {
        return cell.startsWith(QUOTE) ? cell.substring(1, cell.length() - 1).replace(QUOTE + QUOTE, QUOTE) : cell;
    }

    private String nextLine() {
        return text.substring(position, text.indexOf('\n', position));
    }

    /** A further line of the broken cell has no separator, or closes a quote that it did not open. */
    private boolean continuesCell(String line) {
        int quote = line.indexOf(QUOTE);
        boolean opens = quote >= 0
                && (quote == 0
                        || line.substring(0, quote).stripTrailing().endsWith(separator)
                        || line.startsWith(separator, quote - 1));
        boolean closes = line.chars().filter(c -> c == '"').count() % 2 == 1
                && (line.endsWith(QUOTE) || line.contains(QUOTE + separator));
        return !line.contains(separator) || (closes && !opens);
    }

    Row row(int number, int line) {
        return new Row(number, line, cells, Set.of(), misquoted);
    }

    /** How many lines of the text the row takes up. */
    int lines() {
        return (int) text.substring(0, position).chars().filter(c -> c == '\n').count();
    }
}
