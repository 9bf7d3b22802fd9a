package nerode.submission.table;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.submission.archive.Entry;
import nerode.submission.archive.Zip;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import org.jspecify.annotations.Nullable;

/** A CSV, TSV or xlsx file, read row by row. Encoding and separator are detected, and title rows are passed over. */
public final class Table implements Closeable {
    /** How far down the header may stand. */
    static final int HEADER_SEARCH = 30;

    private static final int HEAD_BYTES = 4096;

    /** A cell of a drawn line, or the fence of a pasted block. */
    private static final Pattern RULE = Pattern.compile("\\s*+(?:[`~=_:+*#|-]{3,}+\\s*+)?");

    /** The rows of one way to read a file: with one separator, or from one sheet. */
    interface Rows extends Closeable {
        /** Null after the last row. */
        @Nullable
        Row next() throws IOException;

        /** Empty in a workbook. */
        String separator();

        /** What the teacher should know about the reading. */
        List<Notice> notices();
    }

    /** Starts one way to read a file. */
    @FunctionalInterface
    interface Reading {
        Rows start() throws IOException;
    }

    private final Rows rows;
    private final Row header;

    private Table(Rows rows, Row header) {
        this.rows = rows;
        this.header = header;
    }

    /**
     * Opens a table at the first row that passes for its header.
     *
     * @param encoding the code page of a file that is not Unicode, or null to guess it
     * @param expected says, for an error, which columns are needed
     */
    public static Table open(Path file, @Nullable Charset encoding, Predicate<List<String>> isHeader, Message expected)
            throws IOException {
        return open(opener(file), encoding, isHeader, expected);
    }

    /** A table is read more than once, which a pipe does not allow. */
    public static Entry.Opener opener(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        byte[] piped = UserFiles.read(file, Integer.MAX_VALUE - 1);
        return () -> new ByteArrayInputStream(piped);
    }

    public static Table open(
            Entry.Opener file, @Nullable Charset encoding, Predicate<List<String>> isHeader, Message expected)
            throws IOException {
        byte[] head;
        try (InputStream in = file.open()) {
            head = in.readNBytes(HEAD_BYTES);
        }
        List<Reading> readings =
                Zip.startsLikeOne(head) ? SheetRows.readings(file) : CsvRows.readings(file, head, encoding);
        Row widest = new Row(1, 1, List.of(), Set.of());
        InputException fault = null;
        for (Reading reading : readings) {
            Rows rows = reading.start();
            try {
                Row row = nextFilled(rows);
                for (int seen = 0; row != null && seen < HEADER_SEARCH; seen++) {
                    if (row.isMisquoted()) {
                        // Or the separator is another: then all quotes seem misplaced.
                        fault = row.fault(Message.of("table.quote"));
                    } else if (isHeader.test(row.cells())) {
                        return new Table(rows, row);
                    } else if (row.cells().size() > widest.cells().size()) {
                        widest = row;
                    }
                    row = nextFilled(rows);
                }
            } catch (InputException e) {
                fault = e;
            }
            rows.close();
        }
        if (fault != null && widest.cells().isEmpty()) {
            throw fault;
        }
        throw widest.fault(
                widest.cells().isEmpty()
                        ? Message.of("table.empty")
                        : Message.of("table.no-header", expected, Message.excerpt(String.join(" | ", widest.cells()))));
    }

    private static @Nullable Row nextFilled(Rows rows) throws IOException {
        Row row = rows.next();
        while (row != null && row.filledWidth() == 0) {
            row = rows.next();
        }
        return row;
    }

    public Row header() {
        return header;
    }

    /** The first column with one of these headings, whatever the case and punctuation, or -1. */
    public static int column(List<String> header, String... names) {
        List<String> wanted = Arrays.stream(names).map(Names::squeeze).toList();
        return IntStream.range(0, header.size())
                .filter(column -> wanted.contains(Names.squeeze(header.get(column))))
                .findFirst()
                .orElse(-1);
    }

    /** The next row that is not empty, a rule or the header again; null after the last. */
    public @Nullable Row next() throws IOException {
        Row row = nextEvenIfMisquoted();
        if (row != null && row.isMisquoted()) {
            throw row.fault(Message.of("table.quote"));
        }
        return row;
    }

    /** As {@link #next}, for a table in which one row must not stop the others. */
    public @Nullable Row nextEvenIfMisquoted() throws IOException {
        Row row = nextFilled(rows);
        while (row != null && (row.cells().equals(header.cells()) || isRule(row))) {
            row = nextFilled(rows);
        }
        return row;
    }

    private static boolean isRule(Row row) {
        return row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches())
                && row.computed().isEmpty();
    }

    /** What stands between two cells of a text file. Empty for a workbook. */
    public String separator() {
        return rows.separator();
    }

    public List<Notice> notices() {
        return rows.notices();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
