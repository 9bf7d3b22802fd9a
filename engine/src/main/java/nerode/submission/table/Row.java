package nerode.submission.table;

import java.util.List;
import java.util.Set;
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
 */
public record Row(int number, int line, List<String> cells, Set<Integer> computed) {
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
