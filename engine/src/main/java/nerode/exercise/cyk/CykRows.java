package nerode.exercise.cyk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Cuts the lines of a CYK table into cells, without its rules, headings and row numbers. */
final class CykRows {
    private static final String BARS = "|;&";
    private static final Set<String> EMPTY = Set.of("", "-", "--", "∅", "{}", "{ }", "{∅}", "/", ".", "_", "·");

    private CykRows() {}

    static boolean isEmpty(Span cell) {
        return cell.length() < 4 && EMPTY.contains(cell.toString());
    }

    static List<List<Span>> of(List<Span> lines, Word word, Context context) {
        List<Span> content = lines.stream().filter(line -> !isRule(line)).toList();
        boolean framed = content.stream().allMatch(line -> line.isWrappedIn('|', '|'));
        boolean barred = content.stream().anyMatch(line -> line.containsAny(BARS));
        List<List<Span>> rows = new ArrayList<>();
        for (Span line : content) {
            Span rest = framed ? line.inner() : line.isAny(0, "-·") ? line : ExerciseText.withoutLabel(line, context);
            List<Span> cells = barred ? Fields.split(rest, BARS) : spaced(rest);
            if (cells.isEmpty() || isHeading(cells, word, context.alphabet())) {
                continue;
            }
            if (rows.size() == word.length()) {
                throw line.fault(0, "answer.cyk.rows", word.length());
            }
            rows.add(cells.size() > 1 && isNumber(cells.get(0)) ? cells.subList(1, cells.size()) : cells);
        }
        return rows;
    }

    /** Spaces separate cells, but not inside braces or next to a comma. */
    private static List<Span> spaced(Span line) {
        List<Span> cells = new ArrayList<>();
        int start = 0;
        boolean inBraces = false;
        for (int i = 0; i < line.length(); ) {
            char c = line.at(i);
            inBraces = c == '{' || (inBraces && c != '}');
            int next = line.skipSpaces(i + 1);
            boolean gap = next > i + 1 && c != ',' && line.at(next) != ',';
            boolean afterSet = c == '}' || (c == '∅' && line.at(next) != '}');
            if (next == line.length() || (!inBraces && (gap || afterSet))) {
                ExerciseText.add(cells, line.slice(start, i + 1), line);
                next = afterSet && line.at(next) == ',' ? line.skipSpaces(next + 1) : next;
                start = next;
            }
            i = next;
        }
        return cells;
    }

    private static boolean isRule(Span line) {
        String text = line.toString();
        return (text.contains("---") || text.contains("===")) && text.chars().allMatch(c -> "-=+|: ".indexOf(c) >= 0);
    }

    /** The word's symbols or the columns' numbers, perhaps behind a corner. */
    private static boolean isHeading(List<Span> cells, Word word, Alphabet alphabet) {
        List<Span> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        int corner = filled.size() - word.length();
        if (corner != 0 && corner != 1) {
            return false;
        }
        List<Span> heads = filled.subList(corner, filled.size());
        return heads.stream().allMatch(CykRows::isNumber)
                || IntStream.range(0, word.length()).allMatch(i -> heads.get(i).is(alphabet.symbol(word.at(i))));
    }

    private static boolean isNumber(Span cell) {
        return !cell.isEmpty() && cell.skipDigits(0) == cell.length();
    }
}
