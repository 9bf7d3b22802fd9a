package nerode.submission.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.Position;
import nerode.notation.DescriptionReader;
import nerode.submission.intake.Names;

/**
 * A row of a table.
 *
 * @param number as a spreadsheet counts, from 1
 * @param line where it starts in a text file
 * @param computed the columns in which a workbook has a number, a formula or an error in place of text
 * @param misquotedFrom the column in which a quote is misplaced, so that it and those after it are not sure
 */
public record Row(int number, int line, List<String> cells, Set<Integer> computed, int misquotedFrom) {
    private static final Pattern SUMMARY_LABEL = Pattern.compile(
            "(class|overall|grand|sub|group|gesamt|zwischen|gruppen)?(totals?|sum|summe|ergebnis|average|avg|mean|median"
                    + "|durchschnitt|mittelwert|count|anzahl)[0-9]*(of)?(students|points|scores?|marks|answers|punkte)?"
                    + "|gesamt|insgesamt|итого|всего|合计|总计|合計|합계");

    /** No person is called so, whatever stands beside it. */
    private static final Set<String> LMS_SUMMARY_LABELS =
            Set.of("pointspossible", "overallaverage", "gesamtdurchschnitt");

    private static final Pattern FIGURE = Pattern.compile("[-\\d.,%/()\\h]*|=\\p{Lu}+\\(.*\\)");

    public Row(int number, int line, List<String> cells, Set<Integer> computed) {
        this(number, line, cells, computed, Integer.MAX_VALUE);
    }

    public boolean isMisquoted() {
        return misquotedFrom < Integer.MAX_VALUE;
    }

    /** A line of sums or averages: such a label, and nothing but figures beside it. */
    public boolean isSummary() {
        int label = 0;
        while (label < cells.size() && cell(label).isBlank()) {
            label++;
        }
        String text = cell(label);
        boolean figures = IntStream.range(label + 1, cells.size()).allMatch(this::isFigure);
        return (figures && SUMMARY_LABEL.matcher(Names.squeeze(text)).matches())
                || LMS_SUMMARY_LABELS.contains(text.replace(" ", "").toLowerCase(Locale.ROOT));
    }

    public boolean hasOnlyFigures() {
        return IntStream.range(0, cells.size()).allMatch(this::isFigure);
    }

    private boolean isFigure(int column) {
        return computed.contains(column) || FIGURE.matcher(cell(column)).matches() || ErrorValues.isOne(cell(column));
    }

    /** Empty for a column that the row lacks, and for a negative one. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A name, an id or a number: the cell without the spaces around it. */
    public String value(int column) {
        return Names.tidy(cell(column));
    }

    public InputException fault(Message reason) {
        return new InputException(reason, new Position(line, 1));
    }

    /** The number of cells up to the last that is not blank. */
    public int filledWidth() {
        int width = cells.size();
        while (width > 0 && !computed.contains(width - 1) && DescriptionReader.isBlank(cells.get(width - 1))) {
            width--;
        }
        return width;
    }
}
