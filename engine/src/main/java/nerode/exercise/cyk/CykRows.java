package nerode.exercise.cyk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.Word;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.token.Tokens;

/** Cuts the lines of a CYK table into cells, without its rules, headings and row numbers. */
final class CykRows {
    private static final String BARS = "|;&";
    private static final Set<String> EMPTY = Set.of("", "-", "--", "∅", "{}", "{∅}", "/", ".", "_", "·");
    private static final int LONGEST_EMPTY = 3;

    private CykRows() {}

    static boolean isEmpty(Tokens cell) {
        return cell.size() <= LONGEST_EMPTY && EMPTY.contains(cell.name());
    }

    static List<List<Tokens>> of(List<Tokens> lines, Word word) {
        List<Tokens> content = lines.stream().filter(line -> !isRule(line)).toList();
        boolean framed =
                content.stream().allMatch(line -> line.size() > 1 && line.is(0, '|') && line.is(line.size() - 1, '|'));
        boolean barred = content.stream().anyMatch(line -> line.contains(BARS));
        // From a spreadsheet: tabs between the cells, and nothing in the empty ones.
        boolean pasted = content.stream()
                        .noneMatch(
                                line -> line.contains(":=-∅/._·") || line.name().contains("{}"))
                && content.stream()
                        .anyMatch(line -> IntStream.range(0, line.size()).anyMatch(i -> line.tabsBefore(i) > 0));
        List<List<Tokens>> rows = new ArrayList<>();
        for (Tokens line : content) {
            Tokens rest = framed ? line.inner() : line.isAny(0, "-·") ? line : ExerciseText.withoutLabel(line);
            List<Tokens> cells = barred ? rest.split(BARS) : pasted ? tabbed(rest) : spaced(rest);
            if (cells.isEmpty() || isHeading(cells, word)) {
                continue;
            }
            if (rows.size() == word.length()) {
                throw line.fault(0, "answer.cyk.rows", word.length());
            }
            rows.add(cells.size() > 1 && isNumber(cells.get(0)) ? cells.subList(1, cells.size()) : cells);
        }
        return rows;
    }

    private static List<Tokens> tabbed(Tokens line) {
        List<Tokens> cells = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.size(); i++) {
            for (int tabs = line.tabsBefore(i) + (i == line.size() ? 1 : 0); tabs > 0; tabs--) {
                ExerciseText.add(cells, line.slice(start, i), line);
                start = i;
            }
        }
        return cells;
    }

    /** Spaces separate cells, but not inside braces or next to a comma. */
    private static List<Tokens> spaced(Tokens line) {
        List<Tokens> cells = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < line.size(); ) {
            int next = line.is(i, '{') ? line.skip(i) : i + 1;
            boolean gap = line.isSpaced(next) && !line.is(i, ',') && !line.is(next, ',');
            boolean set = line.isAny(next - 1, "}∅");
            if (next == line.size() || gap || set) {
                ExerciseText.add(cells, line.slice(start, next), line);
                next += set && line.is(next, ',') ? 1 : 0;
                start = next;
            }
            i = next;
        }
        return cells;
    }

    private static boolean isRule(Tokens line) {
        String text = line.toString();
        return (text.contains("---") || text.contains("===")) && text.chars().allMatch(c -> "-=+|: ".indexOf(c) >= 0);
    }

    /** The word's symbols or the columns' numbers, perhaps behind a corner. */
    private static boolean isHeading(List<Tokens> cells, Word word) {
        List<Tokens> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        int corner = filled.size() - word.length();
        if (corner != 0 && corner != 1) {
            return false;
        }
        List<Tokens> heads = filled.subList(corner, filled.size());
        return heads.stream().allMatch(CykRows::isNumber)
                || IntStream.range(0, word.length())
                        .allMatch(i ->
                                heads.get(i).size() == 1 && heads.get(i).at(0).symbol() == word.at(i));
    }

    private static boolean isNumber(Tokens cell) {
        return !cell.isEmpty() && cell.digitsEnd(0) == cell.size();
    }
}
