package nerode.submission;

import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.grading.Overrides;
import nerode.lms.KnownLms;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.TotalScale;
import nerode.report.output.LmsExport;
import nerode.submission.archive.Zip;
import nerode.testing.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give a result or an {@link InputException}. */
class UploadFuzzTest {
    private static final int ROUNDS = Integer.getInteger("nerode.fuzz.rounds", 100);
    private static final String SIGNS = "\"\n,;\t_/.:-<>&'*[]{}0919 \0";

    @TempDir
    Path dir;

    private final Random random = new Random(4);

    @FunctionalInterface
    private interface Use {
        void of(Path file) throws IOException;
    }

    @Test
    void downloads() throws IOException {
        for (byte[] seed : List.of(
                zip("kim/a.zip", zip("q1.txt", "a*"), "lee/all.txt", "Task 1\na*\n2) b*", "max_q2.txt", "b"),
                zip("Kim_7_assignsubmission_onlinetext/onlinetext.html", "<p>1.</p><table><td>a<sup>*</sup><img>"),
                zip("kim_LATE_7_81_q1-1.txt", "a*", "anon_k3Xq9_text.html", "<title>x</title><h1>x</h1>q2: b"),
                zip("S/Abgaben/Team 1/Kim_Al_ak_7/q1.txt", "a*", "S/Abgaben/Team 1/Li_Bo_bl_8/", ""),
                zip(
                        "e/submission_5/q1.txt",
                        "a*",
                        "e/submission_metadata.yml",
                        "submission_5:\n  :submitters:\n  - :name: &n Kim\n    :sid: *n\n  :created_at: 2026-11-03 09:15:00 Z\n"))) {
            fuzz(seed, UploadFuzzTest::grade);
        }
    }

    @Test
    void tables() throws IOException {
        fuzz(Uploads.workbook("student|q1|q2\nkim|a*|10\nlee|=A1|b"), UploadFuzzTest::grade);
        fuzz(bytes("id,student,task,answer\n1,kim,q1,\"a*\"\n2,kim,2,b\n"), UploadFuzzTest::grade);
        fuzz(
                bytes("Name;State;Completed;Response 1;Response 2\nKim;Finished;13/4/2026 9:15 PM;a*;-\n"),
                UploadFuzzTest::grade);
    }

    @Test
    void rostersWorksheetsAndOverrides() throws IOException {
        Path upload = file(dir.resolve("class.zip"), zip("Kim_7_assignsubmission_file/q1.txt", "a*"));
        byte[] worksheet = bytes("Identifier,Full name,Group,Grade,Maximum grade\nParticipant 7,Kim,\"A\",,4.00\n");
        fuzz(worksheet, roster -> Uploads.gradeWithRoster(upload, roster));
        Uploads.Graded graded = Uploads.grade(upload);
        fuzz(worksheet, sheet -> {
            List<LmsExport> exports = new ArrayList<>();
            ExportOptions.Worksheet filled = new ExportOptions.Worksheet(sheet, null, TotalScale.LMS_MAXIMUM, true);
            KnownLms.open(
                    List.of(),
                    new ExportOptions(name -> new ByteArrayOutputStream(), Lang.EN, Map.of(), filled, "", ""),
                    exports::add);
            exports.get(0).add(graded.students().get(0));
            exports.get(0).finish(List.of());
        });
        try (Submissions submissions = Submissions.read(upload, Uploads.TASKS, Uploads.OPTIONS)) {
            fuzz(
                    bytes("student,task,points,comment\nKim,q1,1.5,\"a, b\"\n"),
                    file -> Overrides.read(file, submissions));
        }
    }

    private static void grade(Path upload) throws IOException {
        assertThat(Uploads.grade(upload).students()).isNotEmpty();
    }

    private void fuzz(byte[] seed, Use use) throws IOException {
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            // A checksum stops most damage to a zip, so half of the rounds pack damaged entries soundly.
            byte[] damaged = Zip.startsLikeOne(seed) && round % 2 == 0 ? repacked(seed) : damaged(seed);
            try {
                use.of(file(dir.resolve("fuzzed"), damaged));
                read++;
            } catch (InputException e) {
                assertThat(e.reason().in(Lang.EN)).isNotBlank();
            }
        }
        assertThat(read).isPositive();
    }

    private byte[] repacked(byte[] seed) throws IOException {
        List<Object> files = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(seed))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.addAll(List.of(entry.getName(), in.readAllBytes()));
            }
        }
        int place = random.nextInt(files.size());
        files.set(
                place,
                files.get(place) instanceof byte[] content
                        ? damaged(content)
                        : new String(damaged(bytes(files.get(place).toString())), StandardCharsets.UTF_8));
        return zip(files.toArray());
    }

    /** A few bytes are left out, put in or replaced. */
    private byte[] damaged(byte[] seed) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte original : seed) {
            int change = random.nextInt(2 * seed.length);
            if (change < 2) {
                out.write(random.nextBoolean() ? SIGNS.charAt(random.nextInt(SIGNS.length())) : random.nextInt());
            }
            if (change == 0 || change > 3) {
                out.write(original);
            }
        }
        return out.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
