package nerode.report.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A zip with the same bytes on every machine: one fixed time, and no compression, which varies with the zlib. */
public final class ZipWriter implements Closeable {
    private static final int PLAIN_FILE = 0100644;
    private static final int EXECUTABLE_FILE = 0100755;
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

    private final ZipArchiveOutputStream zip;

    public ZipWriter(OutputStream out) {
        zip = new ZipArchiveOutputStream(out);
    }

    public void add(String path, byte[] content) throws IOException {
        add(path, content, PLAIN_FILE);
    }

    public void addExecutable(String path, byte[] content) throws IOException {
        add(path, content, EXECUTABLE_FILE);
    }

    private void add(String path, byte[] content, int mode) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipArchiveEntry entry = new ZipArchiveEntry(path);
        entry.setMethod(ZipArchiveEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        entry.setUnixMode(mode);
        // The library turns this back into local time, by the same zone.
        entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
