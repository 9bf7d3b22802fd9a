package nerode.submission;

import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.grade;
import static nerode.testing.Uploads.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.submission.archive.UploadLimits;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Spool;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadLimitsTest {
    @TempDir
    Path dir;

    /** Kim's entry must be refused for this reason, and Lee graded all the same. */
    private void assertRefused(String name, Object content, String verdicts, String reason) throws IOException {
        Graded graded = grade(file(dir.resolve("class.zip"), zip(name, content, "lee/q1.txt", "a*")));
        assertThat(graded.verdicts()).containsExactly("kim: " + verdicts, "lee: correct missing");
        assertThat(graded.told(Notice.Kind.REFUSED)).startsWith("kim").contains(reason);
    }

    private static Object[] many(int count, Object content) {
        return IntStream.range(0, 2 * count)
                .mapToObj(i -> i % 2 == 0 ? "f" + i : content)
                .toArray();
    }

    @Test
    void nesting() throws IOException {
        byte[] three = zip("b.zip", zip("c.zip", zip("q1.txt", "a*")));
        assertThat(grade(file(dir.resolve("ok.zip"), zip("kim/a.zip", three))).verdicts())
                .containsExactly("kim: correct missing");
        assertRefused(
                "kim/z.zip",
                zip("a.zip", three),
                "undecided undecided",
                "\"z.zip/a.zip/b.zip/c.zip\" was not read. Zips may be nested up to 3");
    }

    @Test
    void entriesOfAStudent() throws IOException {
        assertRefused("kim/all.zip", zip(many(1001, "")), "undecided undecided", "up to 1000 files");
        assertRefused(
                "kim/all.zip",
                zip("a.zip", zip(many(600, "")), "b.zip", zip(many(600, ""))),
                "undecided undecided",
                "Nor were any larger");
    }

    @Test
    void entriesOfTheClass() throws IOException {
        Path upload = file(dir.resolve("class.zip"), zip(many(UploadLimits.ENTRIES + 1, "")));
        assertThatThrownBy(() -> grade(upload))
                .hasMessageContaining("class.zip: An upload may have up to 100000 files");
    }

    @Test
    void unpackedSizeAfterTheSmallFilesAreRead() throws IOException {
        List<Object> files = new ArrayList<>(List.of(many(17, new byte[4 << 20])));
        files.addAll(List.of("q1.txt", "a*"));
        assertRefused("kim/all.zip", zip(files.toArray()), "correct undecided", "up to 64 MB");
    }

    @Test
    void sizeOfAnAnswer() throws IOException {
        assertRefused("kim/q1.txt", "a".repeat((4 << 20) + 1), "invalid missing", "4 MB");
    }

    @Test
    void paths() throws IOException {
        assertRefused("kim/../../q1.txt", "a*", "undecided missing", "leads out of the zip");
        assertRefused("kim/a.zip", zip("..\\q2.txt", "b*"), "missing undecided", "leads out of the zip");
        assertRefused("kim/" + "x".repeat(256), "a*", "undecided undecided", "255 characters");
        Graded graded = grade(file(
                dir.resolve("c.zip"),
                zip("../q1.txt", "a", "/tmp/q1.txt", "a", "C:\\q1.txt", "a", "lee/q1.txt", "a*")));
        assertThat(graded.verdicts()).containsExactly("lee: correct missing");
        assertThat(graded.told(Notice.Kind.REFUSED)).contains("\"../q1.txt\"", "\"/tmp/q1.txt\"", "\"C:\\q1.txt\"");
    }

    @Test
    void damagedEncryptedAndOtherArchives() throws IOException {
        byte[] good = zip("q1.txt", "a*");
        int directory = new String(good, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        assertRefused("kim/a.zip", Arrays.copyOf(good, 40), "undecided undecided", "damaged or incomplete");
        assertRefused("kim/a.zip", flipped(good, directory + 16), "undecided missing", "It is damaged");
        assertRefused("kim/a.zip", flipped(good, directory + 8), "undecided missing", "password");
        assertRefused("kim/a.zip", flipped(good, directory + 11), "undecided missing", "ordinary zip");
    }

    @Test
    void otherArchivesAndDocumentsWaitForATeacher() throws IOException {
        Path upload = Uploads.folder(
                dir,
                "kim/all.7z",
                new byte[] {'7', 'z', -68, -81, 39, 28, 0, 4, 1},
                "lee/q1.docx",
                zip("[Content_Types].xml", "", "word/document.xml", ""));
        assertThat(grade(upload).verdicts()).containsExactly("kim: undecided undecided", "lee: undecided missing");
    }

    private static byte[] flipped(byte[] bytes, int place) {
        byte[] copy = bytes.clone();
        copy[place] ^= 1;
        return copy;
    }

    @Test
    void linksAreNotFollowed() throws IOException {
        Path upload = Uploads.folder(dir.resolve("class"), "kim/q2.txt", "b*");
        Files.createSymbolicLink(upload.resolve("kim/q1.txt"), file(dir.resolve("solution.txt"), "a*"));
        Graded graded = grade(upload);
        assertThat(graded.verdicts()).containsExactly("kim: undecided correct");
        assertThat(graded.urgent()).contains("It is a link");
    }

    @Test
    void theSpoolGivesBackWhatAListWould() throws IOException {
        Random random = new Random(1);
        List<byte[]> plain = new ArrayList<>();
        try (Spool spool = new Spool()) {
            for (int i = 0; i < 400; i++) {
                plain.add(new byte[random.nextInt(i % 20 == 0 ? 2_000_000 : 3000)]);
                random.nextBytes(plain.get(i));
                assertThat(spool.add(plain.get(i))).isEqualTo(i);
            }
            for (int i = 0; i < 800; i++) {
                int number = i < 400 ? i : random.nextInt(400);
                assertThat(spool.get(number).equals(ByteBuffer.wrap(plain.get(number))))
                        .isTrue();
            }
        }
    }
}
