package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** A transition table: a row of symbols, then a row a state, marked with {@code ->} and {@code *}. */
public final class TransitionTable {
    private static final List<String> CORNERS = List.of("δ", "delta", "state", "states", "zustand", "q\\σ", "q/σ");
    private static final List<String> INPUTS = List.of("input", "symbol", "read", "eingabe", "zeichen");

    private final List<Arc> arcs = new ArrayList<>();
    private final List<Span> states = new ArrayList<>();
    private final StateMarks marks;

    private TransitionTable(StateMarks marks) {
        this.marks = marks;
    }

    List<Arc> arcs() {
        return arcs;
    }

    List<Span> states() {
        return states;
    }

    /** Whether a row is marked as the start below a line that is no rule, which an arrow could continue. */
    public static boolean hasStartMark(List<Span> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Span row = unframed(lines.get(i));
            int arrow = Fields.arrow(row, 0);
            if (lines.size() > 1 && StateMarks.end(row) < row.length() && StateMarks.marksStart(row)) {
                return true;
            }
            if (arrow >= 0) {
                return false;
            }
        }
        return false;
    }

    /** The table that the lines form, or null if they are a list of transitions. */
    static @Nullable TransitionTable of(List<Span> all, StateMarks marks, Context context) {
        List<Span> lines = new ArrayList<>();
        for (Span line : all) {
            if (!isRule(line)) {
                lines.add(line);
            }
        }
        if (lines.size() < 2) {
            return null;
        }
        char separator = separator(lines.get(1), lines.get(0), context);
        List<Span> columns = columns(lines, separator, context);
        if (columns.isEmpty()) {
            return null;
        }
        TransitionTable table = new TransitionTable(marks);
        boolean list = columns.size() == 2 && isInput(columns.get(0));
        boolean turned = !list && columns.stream().noneMatch(column -> isSymbol(column, context));
        for (Span line : lines.subList(1, lines.size())) {
            List<Span> cells = cells(line, separator, columns.size());
            if (list && cells.size() == 3) {
                table.arc(table.state(line, cells.get(0)), cells.get(1), cells.get(2));
            } else if (turned && isSymbol(cells.get(0), context)) {
                for (int i = 1; i < cells.size(); i++) {
                    table.arc(marks.name(columns.get(i - 1)), cells.get(0), cells.get(i));
                }
            } else {
                Span state = table.state(line, cells.get(0));
                for (int i = 1; i < cells.size(); i++) {
                    table.arc(state, columns.get(i - 1), cells.get(i));
                }
            }
        }
        return table;
    }

    private static boolean isInput(Span cell) {
        return INPUTS.contains(cell.toString().toLowerCase(Locale.ROOT));
    }

    private static boolean isRule(Span line) {
        for (int i = 0; i < line.length(); i++) {
            if (!line.isAny(i, "-=+|: _") && !(line.at(i) >= '─' && line.at(i) <= '╿')) {
                return false;
            }
        }
        return true;
    }

    private static char separator(Span row, Span head, Context context) {
        if (row.containsAny("|") && !context.has('|')) {
            return row.count('|') == 1
                            && Fields.items(row.after(row.indexOf("|", 0) + 1), " \t")
                                            .size()
                                    > 1
                    ? ' '
                    : '|';
        }
        if (row.containsAny("\t") && head.containsAny("\t") && row.indexOf("\t\t", 0) < 0) {
            return '\t';
        }
        return head.containsAny(",") && !head.containsAny(" ") ? ',' : ' ';
    }

    private static List<Span> cells(Span line, char separator) {
        return switch (separator) {
            case ' ' -> spacedCells(line);
            case ',' -> Fields.items(line, ",");
            default -> Fields.split(line, String.valueOf(separator));
        };
    }

    /** A space behind a comma is within a cell. */
    private static List<Span> spacedCells(Span line) {
        List<Span> cells = new ArrayList<>();
        for (int start = 0, end = 0; start < line.length(); start = ++end) {
            end = Fields.next(line, start, " \t|");
            while (end < line.length() && line.at(end - 1) == ',') {
                end = Fields.next(line, end + 1, " \t|");
            }
            if (end > start) {
                Limits.add(cells, line.slice(start, end), line);
            }
        }
        return cells;
    }

    /** The symbols that head the columns, or nothing if the first line is no such row. */
    private static List<Span> columns(List<Span> lines, char separator, Context context) {
        Span first = lines.get(0);
        List<Span> head = separator == ' ' ? Fields.split(first, " \t|") : cells(first, separator);
        head.removeIf(Span::isEmpty);
        if (head.isEmpty() || Fields.arrow(first, 0) >= 0 || (first.containsAny("=") && !context.has('='))) {
            return List.of();
        }
        head.replaceAll(TransitionTable::withoutInput);
        int corner = cornerCells(head, separator, context);
        return corner > 0 ? head.subList(corner, head.size()) : byShape(head, lines, separator, context);
    }

    /** How many cells are plainly the corner: two in "Present state" between spaces. */
    private static int cornerCells(List<Span> head, char separator, Context context) {
        if (head.size() > 2 && separator == ' ' && isCorner(head.get(1).toString())) {
            return 2;
        }
        boolean lettered = head.get(0).is("Q") && head.size() > 1 && isSymbol(head.get(head.size() - 1), context);
        return lettered || isCorner(head.get(0).toString()) ? 1 : 0;
    }

    /** Whether a first line such as {@code p | a | q} is a transition. */
    private static boolean isEdge(List<Span> head, boolean shorter, Context context) {
        return head.size() == 3
                && isSymbol(head.get(1), context)
                && (!isSymbol(head.get(2), context) || (!shorter && isSymbol(head.get(0), context)));
    }

    private static List<Span> byShape(List<Span> head, List<Span> lines, char separator, Context context) {
        Span row = unframed(lines.get(1));
        boolean shorter = cells(row.after(StateMarks.end(row)), separator).size() == head.size() + 1;
        boolean ruled = lines.get(0).at(0) == '|'
                || (separator == '|'
                        && !isEdge(head, shorter, context)
                        && !head.get(0).containsAny(" "));
        if (ruled || lines.stream().anyMatch(line -> StateMarks.end(unframed(line)) > 0)) {
            return shorter || isSymbol(head.get(0), context) ? head : head.subList(1, head.size());
        }
        // With no marks, only its shape tells a table from edges between states that are named like symbols.
        long symbols = head.stream()
                .filter(cell -> isSymbol(cell, context))
                .map(Span::toString)
                .distinct()
                .count();
        return shorter && symbols == head.size() && (separator == ',' || Fields.next(row, 0, ",") == row.length())
                ? head
                : List.of();
    }

    /** The symbol in {@code Input a}. */
    private static Span withoutInput(Span cell) {
        int end = cell.skipLetters(0);
        return cell.isSpace(end) && isInput(cell.before(end)) && cell.length() == end + 2 ? cell.after(end) : cell;
    }

    private static Span unframed(Span line) {
        if (line.at(0) != '|') {
            return line;
        }
        return line.isWrappedIn('|', '|') ? line.inner() : line.after(1);
    }

    /** Whether a word is one that people put in a table's corner. */
    public static boolean isCorner(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return CORNERS.contains(lower)
                || lower.startsWith("state/")
                || lower.startsWith("zustand/")
                || lower.endsWith(" state");
    }

    private static boolean isSymbol(Span cell, Context context) {
        boolean single = context.isOpen() && cell.length() == 1 && !cell.isAny(0, "Qq");
        return single || context.alphabet().contains(Quotes.unquoted(cell)) || context.isEmptyWord(cell);
    }

    /** The cells of a row, without the marks before it. */
    private static List<Span> cells(Span line, char separator, int columns) {
        Span row = unframed(line);
        List<Span> cells = cells(row.after(StateMarks.end(row)), separator);
        int count = cells.size();
        while (count > columns + 1 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        int least = separator == '|' || separator == '\t' ? 1 : columns + 1;
        if (count < least || count > columns + 1 || cells.get(0).isEmpty()) {
            throw line.fault(0, "notation.machine.bad-row", columns);
        }
        return cells.subList(0, count);
    }

    private Span state(Span line, Span cell) {
        Span row = unframed(line);
        Span state = marks.name(cell);
        marks.take(row.before(StateMarks.end(row)), state);
        states.add(state);
        return state;
    }

    private void arc(Span from, Span label, Span to) {
        if (!to.isEmpty()) {
            Limits.add(arcs, new Arc(from, label, marks.name(to), null), to);
        }
    }
}
