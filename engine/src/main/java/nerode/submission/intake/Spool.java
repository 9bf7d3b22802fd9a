package nerode.submission.intake;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbered byte strings, in memory while they are few and in a temporary file after that. For one thread. */
public final class Spool implements Closeable {
    private static final int IN_MEMORY = 8 << 20;
    private static final int READ_AHEAD = 4096;

    private long[] ends = new long[16];
    private int count;

    /** The bytes that come after the file's. */
    private ByteBuffer tail = ByteBuffer.allocate(READ_AHEAD);

    private @Nullable FileChannel file;
    private long fileSize;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    /** Numbers count from 0. */
    public int add(byte[] bytes) throws IOException {
        if (tail.position() + bytes.length > IN_MEMORY) {
            spill();
        }
        if (tail.remaining() < bytes.length) {
            int needed = tail.position() + bytes.length;
            tail = ByteBuffer.allocate(Math.max(needed, Math.min(2 * needed, IN_MEMORY)))
                    .put(tail.flip());
        }
        tail.put(bytes);
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
        }
        ends[count] = fileSize + tail.position();
        return count++;
    }

    /** A view that holds until the next call. */
    public ByteBuffer get(int number) throws IOException {
        long start = number == 0 ? 0 : ends[number - 1];
        int length = (int) (ends[number] - start);
        if (file == null || start >= fileSize) {
            return ByteBuffer.wrap(tail.array(), (int) (start - fileSize), length);
        }
        if (start < windowStart || start + length > windowStart + window.limit()) {
            window = ByteBuffer.allocate((int) Math.min(Math.max(length, READ_AHEAD), fileSize - start));
            windowStart = start;
            while (window.hasRemaining()) {
                if (file.read(window, start + window.position()) < 0) {
                    throw new EOFException();
                }
            }
        }
        return ByteBuffer.wrap(window.array(), (int) (start - windowStart), length);
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("nerode", ".answers"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        tail.flip();
        while (tail.hasRemaining()) {
            fileSize += file.write(tail);
        }
        tail.clear();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
