package nerode.submission.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.archive.UploadLimits;
import nerode.submission.archive.Zip;
import nerode.submission.intake.Notice;
import nerode.task.Marking;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook. */
final class SheetRows implements Table.Rows {
    /** How a workbook writes a character that XML does not allow, such as the CR of a line end. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LONGEST_NUMBER = 40;

    private final ReadableWorkbook workbook;
    private final Sheet sheet;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    private SheetRows(byte[] bytes, int index) throws IOException {
        workbook = open(bytes);
        sheet = workbook.getSheet(index).orElseThrow();
        try {
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** One for each sheet. */
    static List<Table.Reading> readings(Entry.Opener file) throws IOException {
        byte[] bytes;
        try (InputStream in = file.open()) {
            bytes = checked(in.readNBytes(UploadLimits.BYTES_OF_STUDENT + 1));
        }
        try (ReadableWorkbook workbook = open(bytes)) {
            return workbook.getSheets()
                    .<Table.Reading>map(sheet -> () -> new SheetRows(bytes, sheet.getIndex()))
                    .toList();
        }
    }

    /** The library unpacks without a limit, so the stated sizes are checked first, and then that they are true. */
    private static byte[] checked(byte[] bytes) throws IOException {
        InputException tooLarge = new InputException(
                Message.of("table.too-large", UploadLimits.BYTES_OF_STUDENT >> 20, UploadLimits.WORKBOOK_BYTES >> 20));
        if (bytes.length > UploadLimits.BYTES_OF_STUDENT) {
            throw tooLarge;
        }
        try (Zip zip = Zip.of(bytes)) {
            if (!zip.isWorkbook()) {
                throw new InputException(Message.of("table.other-format"));
            }
            if (zip.unpackedSize() > UploadLimits.WORKBOOK_BYTES) {
                throw tooLarge;
            }
            for (Entry entry : zip.entries(StandardCharsets.UTF_8)) {
                try (InputStream in = entry.opener().open()) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
            return StrictWorkbook.asOrdinary(bytes);
        } catch (IOException e) {
            throw damaged();
        }
    }

    private static ReadableWorkbook open(byte[] bytes) {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    private static InputException damaged() {
        return new InputException(Message.of("table.damaged"));
    }

    @Override
    public @Nullable Row next() {
        org.dhatim.fastexcel.reader.Row row;
        try {
            if (!rows.hasNext()) {
                return null;
            }
            row = rows.next();
        } catch (RuntimeException e) {
            throw damaged();
        }
        List<String> cells = new ArrayList<>();
        Set<Integer> computed = new HashSet<>();
        for (Cell cell : row) {
            if (cell != null && cell.getType() != CellType.STRING && cell.getType() != CellType.EMPTY) {
                computed.add(cells.size());
            }
            cells.add(cell == null ? "" : text(cell));
        }
        return new Row(row.getRowNum(), row.getRowNum(), cells, computed);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < LONGEST_NUMBER) {
            return Marking.plain(number.round(SHOWN_DIGITS)).toPlainString();
        }
        return ESCAPE.matcher(cell.getText())
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    @Override
    public String separator() {
        return "";
    }

    @Override
    public List<Notice> notices() {
        List<String> others = workbook.getSheets()
                .filter(other -> other.getIndex() != sheet.getIndex() && hasRows(other))
                .map(Sheet::getName)
                .toList();
        return others.isEmpty()
                ? List.of()
                : List.of(Notice.of(Notice.Kind.UNMATCHED, Message.of("table.other-sheets", sheet.getName(), others)));
    }

    private static boolean hasRows(Sheet sheet) {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.findAny().isPresent();
        } catch (IOException | RuntimeException e) {
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
