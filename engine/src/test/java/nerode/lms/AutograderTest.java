package nerode.lms;

import static nerode.testing.Uploads.PDF;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.exercise.TaskLoader;
import nerode.grading.AttemptRule;
import nerode.grading.ClassGrader;
import nerode.grading.GradedStudent;
import nerode.grading.Overrides;
import nerode.grading.TaskVerifier;
import nerode.grading.Verification;
import nerode.lms.gradescope.GradescopePackage;
import nerode.report.JunitXml;
import nerode.submission.Submissions;
import nerode.submission.intake.Notice;
import nerode.task.Task;
import nerode.testing.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class AutograderTest {
    @TempDir
    Path dir;

    private Map<String, Object> results(String format, Object... files) throws IOException {
        try (Submissions own = Submissions.ofOneStudent(
                Uploads.folder(Files.createTempDirectory(dir, "s"), files), Uploads.TASKS, null)) {
            List<GradedStudent> graded = new ArrayList<>();
            List<Notice> notices = ClassGrader.grade(own, AttemptRule.LAST, Overrides.NONE, 1, graded::add);
            return JSON.std.mapFrom(KnownLms.autograders().get(format).json(graded.get(0), notices, Lang.EN));
        }
    }

    @Test
    void gradescopeGetsPointsAndNoZeroForAnOpenAnswer() throws IOException {
        Map<String, Object> whole = results("gradescope", "q1.txt", "a*", "q2.txt", "b", "x.txt", "b*");
        assertThat(whole).containsEntry("score", 2).containsEntry("output_format", "text");
        assertThat(whole.get("output").toString()).contains("x.txt");
        assertThat(whole.get("tests").toString())
                .contains("name=q1, score=2, status=passed", "name=q2, score=0, status=failed");
        Map<String, Object> part = results("gradescope", "q1.txt", "a*", "q2.pdf", PDF);
        assertThat(part.get("output").toString()).contains("incomplete");
        assertThat(part.get("tests").toString()).contains("name=q2, max_score=2");
        assertThat(results("gradescope", "q2.pdf", PDF)).doesNotContainKey("score");
        assertThat(results("gradescope")).containsEntry("score", 0);
    }

    @Test
    void prairieLearnGetsAFractionOrNoMark() throws IOException {
        assertThat(results("prairielearn", "q1.txt", "a*", "q2.txt", "("))
                .containsEntry("score", 0.5)
                .containsEntry("gradable", true);
        for (Object[] files : List.of(new Object[] {"q1.txt", "a*", "q2.pdf", PDF}, new Object[] {"q1.txt", "("})) {
            assertThat(results("prairielearn", files))
                    .containsEntry("gradable", false)
                    .containsKey("format_errors")
                    .doesNotContainKey("score");
        }
    }

    @Test
    void thePackageHoldsTheTasksAndTheFilesThatTheyName() throws IOException {
        Uploads.folder(
                dir,
                "it's/q1.yaml",
                "title: file\nalphabet: [a]\nreference:\n  file: ../common/a.txt\n",
                "it's/marks.csv",
                "secret",
                "common/a.txt",
                "a*",
                "n.jar",
                "jar");
        try (OutputStream out = Files.newOutputStream(dir.resolve("a.zip"))) {
            GradescopePackage.write(TaskLoader.loadAll(dir.resolve("it's")), dir.resolve("n.jar"), Lang.DE, out);
        }
        try (ZipFile zip = new ZipFile(dir.resolve("a.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly(
                            "setup.sh", "run_autograder", "nerode.jar", "tasks/common/a.txt", "tasks/it's/q1.yaml");
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("run_autograder")).readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("#!")
                    .contains("'source/tasks/it'\\''s'", "--lang de");
        }
    }

    @Test
    void junitXmlHasACaseForEachCheck() throws Exception {
        Task task = Uploads.task("a<&", "a*", "solutions:\n  - \"a\\x01<\"\nexamples:\n  accept: [a, b]\n");
        String xml = JunitXml.of(List.of(TaskVerifier.verify(task)), false);
        Document read = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        assertThat(read.getElementsByTagName("testcase").getLength()).isEqualTo(4);
        assertThat(read.getElementsByTagName("failure").getLength()).isEqualTo(2);
        assertThat(read.getDocumentElement().getAttribute("failures")).isEqualTo("2");
        List<Verification> warned = List.of(new Verification(
                task,
                List.of(),
                List.of(),
                List.of(Message.of("table.empty")),
                List.of(),
                TaskVerifier.verify(task).firstWords()));
        assertThat(JunitXml.of(warned, false)).contains("<system-out>").doesNotContain("<failure");
        assertThat(JunitXml.of(warned, true)).contains("<failure");
    }
}
