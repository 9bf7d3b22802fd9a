package nerode.exercise.cyk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.contextfree.Grammar;
import nerode.core.Word;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.grammar.Nonterminals;
import nerode.notation.machine.Prose;
import nerode.notation.source.Context;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Source;
import nerode.notation.source.Span;

/** Reads a CYK table, as rows or cell by cell. Textbooks arrange it in many ways, so it gives each reading that fits. */
public final class CykReader {
    private static final Pattern CELL_NAME = Pattern.compile("(?<![^\\s,;])(?:"
            + "(?:[A-Za-z]{1,5}_?)?[\\[({]? ?(\\d{1,3})(?: ?[,;] ?| |]\\[)(\\d{1,3}) ?[\\])}]?"
            + "|[A-Za-z]{1,5}_?(\\d)(\\d)) {0,20}[:=]");

    /** The last line may say whether the word is in the language, which the table has said already. */
    private static final Pattern CONCLUSION =
            Pattern.compile("[ε∉] ?L\\b|\\bin (?:L\\b|the language|der Sprache)|accepted|rejected|akzeptiert");

    /** What the two numbers of a cell mean, or what a row holds. The first of each kind is the usual one. */
    public enum Layout {
        FIRST_LAST,
        FIRST_LENGTH,
        LENGTH_FIRST,
        GAPS,
        FIRST_LAST_FROM_ZERO,
        FIRST_LENGTH_FROM_ZERO,
        ROW_A_LENGTH,
        ROW_A_START,
        ROW_AN_END
    }

    /** The symbols of the word from index {@code from} up to {@code to}. */
    public record Stretch(int from, int to) {}

    /** One reading. A cell that is not in it is empty. */
    public record Table(Layout layout, Map<Stretch, Located<BitSet>> cells) {}

    /** A cell under the two numbers that it was given, or that its place in the rows gives it. */
    private record Cell(int i, int j, Located<BitSet> content, Span place) {}

    private final Grammar grammar;
    private final Word word;
    private final Context context;
    private final Nonterminals nonterminals;

    private CykReader(Grammar grammar, Word word) {
        this.grammar = grammar;
        this.word = word;
        this.context = new Context(ReadOptions.over(grammar.alphabet()), null);
        this.nonterminals = ExerciseText.nonterminals(grammar, context);
    }

    /** At least one reading. */
    public static List<Table> read(String text, Grammar grammar, Word word) {
        CykReader reader = new CykReader(grammar, word);
        // From a spreadsheet: tabs between the cells, and nothing in the empty ones.
        boolean pasted = !text.contains("{}") && !Source.original(text).containsAny("|&;:=-–—∅Øø/._·\\");
        List<Span> lines = new ArrayList<>(ExerciseText.lines(pasted ? text.replace('\t', '|') : text, reader.context));
        if (lines.size() > 1 && Prose.isCaption(lines.get(0), reader.context)) {
            lines.remove(0);
        }
        if (lines.size() > 1
                && CONCLUSION.matcher(lines.get(lines.size() - 1).toString()).find()) {
            lines.remove(lines.size() - 1);
        }
        boolean named = lines.stream()
                .anyMatch(line -> CELL_NAME.matcher(line.toString()).lookingAt());
        return named ? reader.byNames(lines) : reader.byRows(lines);
    }

    private List<Table> byNames(List<Span> lines) {
        List<Cell> cells = new ArrayList<>();
        for (Span line : lines) {
            Matcher name = CELL_NAME.matcher(line.toString());
            boolean more = name.lookingAt();
            if (!more) {
                throw line.fault(0, "answer.cyk.no-cell");
            }
            while (more) {
                MatchResult found = name.toMatchResult();
                int group = found.group(1) == null ? 3 : 1;
                more = name.find();
                Span place = line.after(found.start());
                BitSet set = set(line.slice(found.end(), more ? name.start() : line.length())
                        .strip());
                int i = Integer.parseInt(found.group(group));
                ExerciseText.add(
                        cells,
                        new Cell(i, Integer.parseInt(found.group(group + 1)), new Located<>(set, place), place),
                        place);
            }
        }
        Set<Word> seen = new HashSet<>();
        for (Cell cell : cells) {
            if (!seen.add(Word.of(cell.i(), cell.j()))) {
                throw cell.place().fault(0, "answer.cyk.twice", cell.i(), cell.j());
            }
        }
        List<Table> tables = tables(cells, EnumSet.range(Layout.FIRST_LAST, Layout.FIRST_LENGTH_FROM_ZERO));
        if (tables.isEmpty()) {
            Cell outside = cells.stream()
                    .filter(cell -> !fits(stretch(Layout.FIRST_LAST, cell)))
                    .findFirst()
                    .orElseThrow();
            throw outside.place().fault(0, "answer.cyk.outside", outside.i(), outside.j(), word.length());
        }
        return tables;
    }

    private List<Table> byRows(List<Span> lines) {
        List<List<Span>> rows = CykRows.of(lines, word, context);
        List<List<Span>> upsideDown = new ArrayList<>(rows);
        Collections.reverse(upsideDown);
        List<Table> tables = new ArrayList<>();
        for (List<List<Span>> order : List.of(rows, upsideDown)) {
            for (boolean paddedLeft : new boolean[] {false, true}) {
                if (firstMisfit(order, paddedLeft) == order.size()) {
                    tables.addAll(
                            tables(cells(order, paddedLeft), EnumSet.range(Layout.ROW_A_LENGTH, Layout.ROW_AN_END)));
                }
            }
        }
        if (tables.isEmpty()) {
            List<List<Span>> likelier = rows.get(0).size() < upsideDown.get(0).size() ? upsideDown : rows;
            int row = Math.max(firstMisfit(likelier, false), firstMisfit(likelier, true));
            List<Span> cells = likelier.get(row);
            throw cells.get(0).fault(0, "answer.cyk.row", cells.size(), word.length() - row, word.length());
        }
        return tables;
    }

    /** Row r has r cells less than the word has symbols, but for empty ones that pad it to a square. */
    private int firstMisfit(List<List<Span>> rows, boolean paddedLeft) {
        for (int r = 0; r < rows.size(); r++) {
            List<Span> row = rows.get(r);
            int spare = row.size() - (word.length() - r);
            if (spare < 0
                    || !row.subList(paddedLeft ? 0 : row.size() - spare, paddedLeft ? spare : row.size()).stream()
                            .allMatch(CykRows::isEmpty)) {
                return r;
            }
        }
        return rows.size();
    }

    private List<Cell> cells(List<List<Span>> rows, boolean paddedLeft) {
        List<Cell> cells = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            int size = word.length() - r;
            for (int c = 0; c < size; c++) {
                Span text = rows.get(r).get(c + (paddedLeft ? rows.get(r).size() - size : 0));
                cells.add(new Cell(r, c, new Located<>(set(text), text), text));
            }
        }
        return cells;
    }

    private List<Table> tables(List<Cell> cells, Set<Layout> layouts) {
        return layouts.stream()
                .filter(layout -> cells.stream().allMatch(cell -> fits(stretch(layout, cell))))
                .map(layout -> new Table(
                        layout, cells.stream().collect(Collectors.toMap(cell -> stretch(layout, cell), Cell::content))))
                .toList();
    }

    private Stretch stretch(Layout layout, Cell cell) {
        int i = cell.i();
        int j = cell.j();
        return switch (layout) {
            case FIRST_LAST -> new Stretch(i - 1, j);
            case FIRST_LENGTH -> new Stretch(i - 1, i - 1 + j);
            case LENGTH_FIRST -> new Stretch(j - 1, j - 1 + i);
            case GAPS -> new Stretch(i, j);
            case FIRST_LAST_FROM_ZERO -> new Stretch(i, j + 1);
            case FIRST_LENGTH_FROM_ZERO -> new Stretch(i, i + j);
            case ROW_A_LENGTH -> new Stretch(j, j + i + 1);
            case ROW_A_START -> new Stretch(i, i + j + 1);
            case ROW_AN_END -> new Stretch(j, word.length() - i);
        };
    }

    private boolean fits(Stretch stretch) {
        return stretch.from() >= 0 && stretch.from() < stretch.to() && stretch.to() <= word.length();
    }

    private BitSet set(Span cell) {
        Span text = cell.isAny(cell.length() - 1, ",;") ? cell.before(cell.length() - 1) : cell;
        BitSet set = new BitSet();
        for (int i = CykRows.isEmpty(text) ? text.length() : 0; i < text.length(); ) {
            if (text.isSpace(i) || text.isAny(i, "{},")) {
                i++;
                continue;
            }
            int end = nonterminals.nameEnd(text, i);
            Span name = text.slice(i, end > i ? end : i + Character.charCount(text.codePointAt(i)));
            int number = end > i ? nonterminals.names().find(nonterminals.named(name)) : -1;
            if (number < 0) {
                throw ExerciseText.unknownNonterminal(name, name.toString(), grammar);
            }
            set.set(number);
            i = end;
        }
        return set;
    }
}
