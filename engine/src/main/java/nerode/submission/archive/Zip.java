package nerode.submission.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import nerode.core.InputException;
import nerode.core.Message;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open zip. Nothing is ever unpacked to disk. */
public final class Zip implements Closeable {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:[/\\\\]");
    private static final int TAIL_BYTES = 1 << 17;

    private final ZipFile file;
    private final List<ZipArchiveEntry> members;

    private Zip(ZipFile.Builder builder) throws IOException {
        try {
            file = builder.setIgnoreLocalFileHeader(true).get();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Message.of("upload.damaged-zip"));
        }
        members = Collections.list(file.getEntries());
    }

    public static boolean startsLikeOne(byte[] head) {
        return head.length >= 4
                && head[0] == 'P'
                && head[1] == 'K'
                && (head[2] == 3 || head[2] == 5)
                && head[3] == head[2] + 1;
    }

    /** The class's zip. Its count of entries is checked before their list is loaded. */
    public static Zip open(Path path) throws IOException {
        ByteBuffer tail;
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - TAIL_BYTES));
            tail = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
        }
        // Only a Zip64 record can count past the limit. It stands right before the two records that end the file.
        int record = tail.limit() - 56 - 20 - 22;
        if (record >= 0 && tail.getInt(record) == 0x06064b50 && tail.getLong(record + 32) > UploadLimits.ENTRIES) {
            throw new InputException(Message.of("upload.limit.entries", UploadLimits.ENTRIES));
        }
        return new Zip(ZipFile.builder().setPath(path));
    }

    /** A student's zip. The count that it states is not trusted. */
    public static Zip of(byte[] bytes) throws IOException {
        int headers = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            headers += bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2 ? 1 : 0;
        }
        if (headers > UploadLimits.ENTRIES) {
            throw new InputException(Message.of("upload.limit.files", UploadLimits.FILES_OF_STUDENT));
        }
        return new Zip(ZipFile.builder().setByteArray(bytes));
    }

    /** Word, Excel, OpenDocument and Pages files are zips too. */
    public boolean isDocument() {
        return Stream.of("[Content_Types].xml", "mimetype", "Index/Document.iwa")
                .anyMatch(this::has);
    }

    public boolean isWorkbook() {
        return has("xl/workbook.xml");
    }

    private boolean has(String name) {
        return file.getEntry(name) != null;
    }

    /** As the zip states it. Reading an entry fails where it turns out longer. */
    public long unpackedSize() {
        return members.stream()
                .mapToLong(member -> Math.min(member.getSize(), UploadLimits.BYTES))
                .sum();
    }

    /** Without clutter. */
    public List<Entry> entries() {
        Charset legacy = legacyCharset();
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry member : members) {
            String name = Normalizer.normalize(name(member, legacy), Normalizer.Form.NFC);
            List<String> path = SEPARATOR
                    .splitAsStream(name)
                    .filter(part -> !part.isEmpty() && !part.equals("."))
                    .toList();
            if (!path.isEmpty() && path.stream().noneMatch(Entry::isClutter)) {
                Message refusal = refusal(member, name, path);
                boolean absolute = ABSOLUTE.matcher(name).lookingAt();
                entries.add(new Entry(
                        absolute ? List.of(Message.excerpt(name)) : shortened(path),
                        name.endsWith("/") || name.endsWith("\\"),
                        member.getSize(),
                        () -> checked(member),
                        refusal));
            }
        }
        return entries;
    }

    private static List<String> shortened(List<String> path) {
        return path.stream()
                .limit(UploadLimits.FOLDER_DEPTH)
                .map(part -> part.length() > UploadLimits.NAME_LENGTH ? Message.excerpt(part) : part)
                .toList();
    }

    private @Nullable Message refusal(ZipArchiveEntry member, String name, List<String> path) {
        if (path.contains("..") || ABSOLUTE.matcher(name).lookingAt()) {
            return Message.of("upload.escapes");
        }
        if (!shortened(path).equals(path)) {
            return Message.of("upload.limit.path", UploadLimits.FOLDER_DEPTH, UploadLimits.NAME_LENGTH);
        }
        if (member.isUnixSymlink()) {
            return Message.of("upload.link");
        }
        if (member.getGeneralPurposeBit().usesEncryption()) {
            return Message.of("upload.encrypted");
        }
        // Stored, deflated, Deflate64 and bzip2. The other methods need libraries that are not on board.
        return List.of(0, 8, 9, 12).contains(member.getMethod()) ? null : Message.of("upload.packing");
    }

    /** The library checks no checksum, and a flipped bit must not be graded as the student's mistake. */
    private InputStream checked(ZipArchiveEntry member) throws IOException {
        return new CheckedInputStream(file.getInputStream(member), new CRC32()) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                total += Math.max(count, 0);
                if (total > member.getSize() || (count < 0 && getChecksum().getValue() != member.getCrc())) {
                    throw new ZipException();
                }
                return count;
            }
        };
    }

    private static String name(ZipArchiveEntry member, Charset legacy) {
        if (member.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode) {
            return new String(unicode.getUnicodeName(), StandardCharsets.UTF_8);
        }
        return new String(member.getRawName(), isUtf8(member.getRawName()) ? StandardCharsets.UTF_8 : legacy);
    }

    private static boolean isUtf8(byte[] name) {
        return Arrays.equals(name, new String(name, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    }

    /** DOS has its accented letters from 0x80 and Windows from 0xC0. 0xE1 is common in both: ß and á. */
    private Charset legacyCharset() {
        int forWindows = 0;
        for (ZipArchiveEntry member : members) {
            if (!isUtf8(member.getRawName())) {
                for (byte signed : member.getRawName()) {
                    int code = signed & 0xFF;
                    forWindows += code >= 0xC0 && code != 0xE1 ? 1 : 0;
                    forWindows -= code >= 0x80 && code <= 0xA5 ? 1 : 0;
                }
            }
        }
        return Charset.forName(forWindows > 0 ? "windows-1252" : "IBM850");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
