package nerode.submission.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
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
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** A few zero bytes are slips in answers. Binary formats start with dozens. */
    private static final int STRAY_ZEROS = 8;

    private final Charset charset;
    private final String separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private CsvRows(Entry.Opener file, Charset charset, String separator, boolean padded) throws IOException {
        this.charset = charset;
        this.separator = separator;
        BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), charset), 1 << 16);
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(padded)
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** One for each separator, the one that is most frequent at the start of the file first. */
    static List<Table.Reading> readings(Entry.Opener file, byte[] head) throws IOException {
        Charset charset = charset(file, head);
        String start = new String(head, charset);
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
                        separator -> () -> new CsvRows(file, charset, separator, isPadded(lines, separator)))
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

    /** The head shows a byte-order mark. Between UTF-8 and Windows-1252 the whole file decides. */
    private static Charset charset(Entry.Opener file, byte[] head) throws IOException {
        Charset marked = TextDecoder.charsetOf(head);
        if (!marked.equals(WINDOWS) && !marked.equals(StandardCharsets.UTF_8)) {
            return marked;
        }
        try (InputStream in = file.open()) {
            return TextDecoder.isMostlyUtf8(in) ? StandardCharsets.UTF_8 : WINDOWS;
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        int line = (int) parser.getCurrentLineNumber() + 1;
        try {
            if (!records.hasNext()) {
                return null;
            }
            CSVRecord record = records.next();
            return new Row((int) record.getRecordNumber(), line, Arrays.asList(record.values()), Set.of());
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(Message.of("table.quote"), new Position(line, 1));
            }
            throw e.getCause();
        }
    }

    @Override
    public String separator() {
        return separator;
    }

    @Override
    public List<Notice> notices() {
        return charset.equals(WINDOWS)
                ? List.of(Notice.of(Notice.Kind.INFO, Message.of("table.windows-1252")))
                : List.of();
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
