package nerode.report.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Where a {@link ReportWriter} puts its files: a folder, or a download. Several may be open at once. */
@FunctionalInterface
public interface ReportFiles {
    /**
     * A new file, which the caller closes.
     *
     * @param path relative, with {@code /} between its parts
     */
    OutputStream create(String path) throws IOException;

    /** A new file of UTF-8 text, buffered. */
    default Writer createText(String path) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(create(path), StandardCharsets.UTF_8));
    }
}
