package nerode.submission.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import nerode.core.CodePages;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.Position;
import nerode.core.TextDecoder;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Notice;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a text file with one separator. */
final class CsvRows implements Table.Rows {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");
    /** A few zero bytes are slips in answers. Binary formats start with dozens. */
    private static final int STRAY_ZEROS = 8;

    /** The file is read anew after each, and one with more is no table with a few slips. */
    private static final int MOST_MISQUOTED_ROWS = 100;

    private static final int MISQUOTED_ROW_CHARS = 1 << 20;

    private final Entry.Opener file;
    private final TextDecoder.Encoding encoding;
    private final CSVFormat format;
    private CSVParser parser;
    private Iterator<CSVRecord> records;
    /** The lines before the place where the parser started. */
    private int linesSkipped;

    private int rowsRead;
    private int misquotedRows;

    private CsvRows(Entry.Opener file, TextDecoder.Encoding encoding, String separator, boolean padded)
            throws IOException {
        this.file = file;
        this.encoding = encoding;
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(padded)
                .get();
        parser = format.parse(textAfter(0));
        records = parser.iterator();
    }

    private BufferedReader textAfter(int lines) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), encoding.charset()), 1 << 16);
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        for (int line = 0; line < lines; line++) {
            text.readLine();
        }
        return text;
    }

    /** One for each separator, the one that is most frequent at the start of the file first. */
    static List<Table.Reading> readings(Entry.Opener file, byte[] head, @Nullable Charset named) throws IOException {
        TextDecoder.Encoding encoding = TextDecoder.encodingOf(file, named);
        String start = encoding.decode(head);
        if (start.chars().filter(c -> c == 0).count() > STRAY_ZEROS || start.startsWith("%PDF")) {
            throw new InputException(Message.of("table.other-format"));
        }
        List<String> lines = start.lines().filter(line -> !line.isBlank()).toList();
        String first = lines.isEmpty() ? "" : lines.get(0);
        return SEPARATORS.stream()
                .sorted(Comparator.comparingInt(
                        separator -> first.replace(separator, "").length()))
                // In "kim, q1, "a, b"" the quote opens the cell only if the space before it is passed over.
                .<Table.Reading>map(
                        separator -> () -> new CsvRows(file, encoding, separator, isPadded(lines, separator)))
                .toList();
    }

    private static boolean isPadded(List<String> lines, String separator) {
        return lines.stream()
                .filter(line -> line.contains(separator))
                .findFirst()
                .filter(line -> line.contains(separator + " ")
                        && !line.replace(separator + " ", "").contains(separator))
                .isPresent();
    }

    @Override
    public @Nullable Row next() throws IOException {
        int line = linesSkipped + (int) parser.getCurrentLineNumber() + 1;
        try {
            return records.hasNext()
                    ? new Row(++rowsRead, line, Arrays.asList(records.next().values()), Set.of())
                    : null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                return misquotedRowAt(line);
            }
            throw e.getCause();
        }
    }

    /** The parser may have run far past the row in search of a closing quote, so it starts again behind it. */
    private Row misquotedRowAt(int line) throws IOException {
        StringBuilder text = new StringBuilder();
        try (BufferedReader lines = textAfter(line - 1)) {
            for (String next = lines.readLine();
                    next != null && text.length() < MISQUOTED_ROW_CHARS;
                    next = lines.readLine()) {
                text.append(next).append('\n');
            }
        }
        if (++misquotedRows > MOST_MISQUOTED_ROWS || text.isEmpty()) {
            throw new InputException(Message.of("table.quote"), new Position(line, 1));
        }
        MisquotedRow broken = new MisquotedRow(text.toString(), separator());
        linesSkipped = line - 1 + broken.lines();
        parser.close();
        parser = format.parse(textAfter(linesSkipped));
        records = parser.iterator();
        return broken.row(++rowsRead, line);
    }

    @Override
    public String separator() {
        return format.getDelimiterString();
    }

    @Override
    public List<Notice> notices() {
        String name = encoding.charset().name();
        Message guess = Message.of(name.equals(CodePages.WESTERN) ? "table.windows-1252" : "table.code-page", name);
        return encoding.guessed() ? List.of(Notice.of(Notice.Kind.CAUTION, guess)) : List.of();
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
