package nerode.core;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into text, whichever way an editor saved it. */
public final class TextDecoder {
    private static final int SNIFFED_BYTES = 4096;
    private static final int SAMPLE_BYTES = 1 << 16;

    /** With this many sound characters to each broken byte a text is damaged UTF-8, whatever else it could be. */
    private static final int SOUND_PER_BROKEN = 4;

    /** What stands in a text for bytes that mean nothing in its encoding. */
    private static final char DAMAGE = '\uFFFD';

    /** A file's encoding, which is {@code guessed} if neither the file nor the user says it. */
    public record Encoding(Charset charset, boolean guessed) {
        private static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

        /** The text, without a byte-order mark. */
        public String decode(byte[] bytes) {
            String text = new String(bytes, charset);
            int start = 0;
            while (text.startsWith("\uFEFF", start)) {
                start++;
            }
            return text.substring(start);
        }
    }

    /** Opens a file's content, anew at each call. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** How many characters beyond ASCII are valid UTF-8, and how many are not. */
    private record Utf8Count(long sound, long broken) {}

    private TextDecoder() {}

    /** The text, without a byte-order mark. */
    public static String decode(byte[] bytes) {
        return encodingOf(bytes, null).decode(bytes);
    }

    public static boolean isDamaged(String text) {
        return text.indexOf(DAMAGE) >= 0;
    }

    public static Encoding encodingOf(byte[] bytes, @Nullable Charset named) {
        try {
            return encodingOf(() -> new ByteArrayInputStream(bytes), named);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Unicode if the file shows it, else the code page that the user has {@code named}, else a guess. So one name
     * serves a class in which only some files are in a code page.
     */
    public static Encoding encodingOf(Bytes file, @Nullable Charset named) throws IOException {
        Charset marked;
        try (InputStream in = file.open()) {
            marked = markedIn(in.readNBytes(SNIFFED_BYTES));
        }
        if (marked != null) {
            return new Encoding(marked, false);
        }
        Utf8Count utf8 = countUtf8(file);
        if (utf8.sound() >= SOUND_PER_BROKEN * utf8.broken()) {
            return Encoding.UTF_8;
        }
        if (named != null) {
            return new Encoding(named, false);
        }
        // One broken byte must not turn every ε into Îµ. But a short text in a code page may be half valid by chance.
        CodePages.Guess guess = CodePages.guess(linesBeyondAscii(file));
        return utf8.sound() >= utf8.broken() && guess.share() < 1
                ? Encoding.UTF_8
                : new Encoding(guess.charset(), true);
    }

    /** By a byte-order mark, or by the zero bytes of UTF-16. */
    private static @Nullable Charset markedIn(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xFF, 0xFE) || (!startsWith(head, 0xFE, 0xFF) && hasZerosAt(head, 1))) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xFE, 0xFF) || hasZerosAt(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(head, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Mostly Latin text in UTF-16 has a zero in every other byte, and next to none in between. */
    private static boolean hasZerosAt(byte[] bytes, int parity) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return bytes.length % 2 == 0 && zeros[parity] * 4 > length && zeros[1 - parity] * 8 < zeros[parity];
    }

    private static Utf8Count countUtf8(Bytes file) throws IOException {
        // Not the usual U+FFFD for a broken byte: valid text may hold that.
        CharsetDecoder decoder = StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\uFFFF");
        long beyondAscii = 0;
        long broken = 0;
        char[] buffer = new char[SNIFFED_BYTES];
        try (Reader text = new InputStreamReader(file.open(), decoder)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    beyondAscii += buffer[i] > Byte.MAX_VALUE ? 1 : 0;
                    broken += buffer[i] == '\uFFFF' ? 1 : 0;
                }
            }
        }
        return new Utf8Count(beyondAscii - broken, broken);
    }

    /** In a large table the first such line may come late. */
    private static byte[] linesBeyondAscii(Bytes file) throws IOException {
        StringBuilder sample = new StringBuilder();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(file.open(), StandardCharsets.ISO_8859_1))) {
            for (String line = lines.readLine();
                    line != null && sample.length() < SAMPLE_BYTES;
                    line = lines.readLine()) {
                if (line.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
                    sample.append(line, 0, Math.min(line.length(), SAMPLE_BYTES))
                            .append('\n');
                }
            }
        }
        return sample.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
