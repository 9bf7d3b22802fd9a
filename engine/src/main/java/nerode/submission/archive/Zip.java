package nerode.submission.archive;

import java.io.ByteArrayOutputStream;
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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import nerode.core.CodePages;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.TextDecoder;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipLong;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** An open zip. Nothing is ever unpacked to disk. */
public final class Zip implements Closeable {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:[/\\\\]");
    public static final int SIGNATURE_BYTES = 4;

    private static final byte[] EMPTY_ZIP_SIGNATURE = {'P', 'K', 5, 6};
    private static final int TAIL_BYTES = 1 << 17;
    private static final int ZIP64_SIGNATURE = 0x06064b50;
    /** The Zip64 record, its locator and the record that ends every zip. */
    private static final int ZIP64_BYTES_FROM_END = 56 + 20 + 22;

    private static final int ZIP64_COUNT_OFFSET = 32;
    /** The other methods need libraries that are not on board. */
    private static final Set<Integer> METHODS = Stream.of(
                    ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toUnmodifiableSet());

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
        return isAt(head, 0, ZipLong.LFH_SIG.getBytes()) || isAt(head, 0, EMPTY_ZIP_SIGNATURE);
    }

    private static boolean isAt(byte[] bytes, int offset, byte[] signature) {
        int end = offset + signature.length;
        return end <= bytes.length
                && bytes[offset] == signature[0]
                && Arrays.equals(bytes, offset, end, signature, 0, signature.length);
    }

    /** The class's zip. Its count of entries is checked before their list is loaded. */
    public static Zip open(Path path) throws IOException {
        ByteBuffer tail;
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - TAIL_BYTES));
            tail = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
        }
        // Only a Zip64 record can count past the limit. It stands right before the two records that end the file.
        int record = tail.limit() - ZIP64_BYTES_FROM_END;
        if (record >= 0
                && tail.getInt(record) == ZIP64_SIGNATURE
                && tail.getLong(record + ZIP64_COUNT_OFFSET) > UploadLimits.ENTRIES) {
            throw new InputException(Message.of("upload.limit.entries", UploadLimits.ENTRIES));
        }
        return new Zip(ZipFile.builder().setPath(path));
    }

    /** A student's zip. The count that it states is not trusted. */
    public static Zip of(byte[] bytes) throws IOException {
        int headers = 0;
        byte[] entryInDirectory = ZipLong.CFH_SIG.getBytes();
        for (int i = 0; i < bytes.length; i++) {
            headers += isAt(bytes, i, entryInDirectory) ? 1 : 0;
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

    /** Without clutter. Names that are not Unicode are taken to be in the {@code named} code page, or in a guessed one. */
    public List<Entry> entries(@Nullable Charset named) {
        Charset legacy = encodingOfNames(named).charset();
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
        return METHODS.contains(member.getMethod()) ? null : Message.of("upload.packing");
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

    /** That of the names which are not in Unicode. */
    public TextDecoder.Encoding encodingOfNames(@Nullable Charset named) {
        ByteArrayOutputStream names = new ByteArrayOutputStream();
        for (ZipArchiveEntry member : members) {
            if (!isUtf8(member.getRawName()) && member.getExtraField(UnicodePathExtraField.UPATH_ID) == null) {
                names.writeBytes(member.getRawName());
                names.write('\n');
            }
        }
        if (named != null || names.size() == 0) {
            return new TextDecoder.Encoding(named == null ? StandardCharsets.UTF_8 : named, false);
        }
        Charset guess = CodePages.guess(names.toByteArray()).charset();
        boolean dos = guess.name().equals(CodePages.WESTERN) && !isWindows(names.toByteArray());
        return new TextDecoder.Encoding(dos ? Charset.forName("IBM850") : guess, true);
    }

    /** DOS has its accented letters from 0x80 and Windows from 0xC0. 0xE1 is common in both: ß and á. */
    private static boolean isWindows(byte[] names) {
        int forWindows = 0;
        for (byte signed : names) {
            int code = signed & 0xFF;
            forWindows += code >= 0xC0 && code != 0xE1 ? 1 : 0;
            forWindows -= code >= 0x80 && code <= 0xA5 ? 1 : 0;
        }
        return forWindows > 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
