package nerode.construction.working;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Lines up cells in columns. */
public final class TextTable {
    /** One long cell must not push all other rows off the screen. */
    private static final int WIDEST = 60;

    private TextTable() {}

    /** Rows may differ in length. */
    public static List<String> lines(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], Math.min(WIDEST, width(row.get(c))));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner(" | ");
            for (int c = 0; c < row.size(); c++) {
                line.add(row.get(c) + " ".repeat(Math.max(0, widths[c] - width(row.get(c)))));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
