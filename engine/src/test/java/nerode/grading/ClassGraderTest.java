package nerode.grading;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import nerode.core.Lang;
import nerode.report.ResultJson;
import nerode.submission.Submissions;
import nerode.submission.intake.Notice;
import nerode.task.Task;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassGraderTest {
    @TempDir
    Path dir;

    private Graded grade(Path upload, Path overrides, int threads) throws IOException {
        try (Submissions submissions = Submissions.read(upload, Uploads.TASKS, Uploads.OPTIONS)) {
            List<GradedStudent> students = new ArrayList<>();
            Overrides own = overrides == null ? Overrides.NONE : Overrides.read(overrides, submissions);
            return new Graded(students, ClassGrader.grade(submissions, AttemptRule.LAST, own, threads, students::add));
        }
    }

    @Test
    void anyNumberOfThreadsGivesWhatGradingOneByOneGives() throws IOException {
        Random random = new Random(7);
        List<String> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int student = 0; student < 1200; student++) {
            for (Task task : Uploads.TASKS) {
                String answer = random.ints(random.nextInt(5), 0, 5)
                        .mapToObj(i -> "ab*|(".substring(i, i + 1))
                        .collect(Collectors.joining());
                rows.add("s" + student + "," + task.id() + "," + answer);
                expected.add("s" + student + " "
                        + ResultJson.of(new Grader(task).assess(answer).in(Lang.EN)));
            }
        }
        Collections.shuffle(rows, random);
        Path table = file(dir.resolve("a.csv"), "student,task,answer\n" + String.join("\n", rows));
        for (int threads : new int[] {1, 5}) {
            assertThat(grade(table, null, threads).students().stream()
                            .flatMap(student -> student.answers().stream()
                                    .map(answer -> student.student().key() + " "
                                            + ResultJson.of(answer.assessment().in(Lang.EN)))))
                    .containsExactlyElementsOf(expected);
        }
    }

    @Test
    void equalAnswersAreGradedOnceWhileTheCacheHoldsThem() {
        List<String> graded = new ArrayList<>();
        AssessmentCache cache = new AssessmentCache(List.of(text -> {
            graded.add(text);
            return Assessment.missing(Uploads.TASKS.get(0));
        }));
        cache.assess(0, "rare");
        for (int i = 0; i < 20_000; i++) {
            cache.assess(0, i % 2 == 0 ? "common" : "a" + i);
        }
        cache.assess(0, "rare");
        assertThat(Collections.frequency(graded, "common")).isEqualTo(1);
        assertThat(Collections.frequency(graded, "rare")).isEqualTo(2);
    }

    private Graded overridden(String rows) throws IOException {
        Path upload = Uploads.folder(
                dir.resolve("c"),
                "Lena Roth_11_assignsubmission_file/q1.pdf",
                Uploads.PDF,
                "Kim_12_assignsubmission_file/q1.txt",
                "a",
                "Kim_13_assignsubmission_file/q1.txt",
                "a");
        return grade(upload, file(dir.resolve("own.csv"), "student;task;points;comment\n" + rows), 1);
    }

    @Test
    void overridesSettleAnswersAndKeepTheVerdict() throws IOException {
        assertThat(overridden("").students().get(2).total()).isEmpty();
        Graded graded = overridden(
                "roth, lena;Q1;1,50;Nice drawing.\nKim (12);q1;2;\nKim (13);q1;;See me.\nKim;q2;1;\nGone;q1;1;\nKim (12);q7;1;\nKim (12);q2;;\n");
        assertThat(graded.students())
                .extracting(student -> student.total().orElseThrow().toString())
                .containsExactly("2", "0", "1.5");
        assertThat(graded.verdicts())
                .containsExactly("Kim (12): wrong missing", "Kim (13): wrong missing", "Lena Roth: undecided missing");
        assertThat(graded.answer(2, 0).assessment().in(Lang.EN).message())
                .isEqualTo("Marked by a teacher. Nice drawing.");
        assertThat(graded.answer(1, 0).overridden()).isFalse();
        assertThat(graded.answer(1, 0).assessment().in(Lang.EN).comment()).contains("See me.");
        assertThat(graded.urgent()).contains("any of Kim (12), Kim (13)", "no student \"Gone\"", "no task \"q7\"");
        assertThat(graded.told(Notice.Kind.INFO)).contains("gives 2 in place of 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lena Roth;q2;2.5;",
                "Lena Roth;q2;-1;",
                "Lena Roth;q2;all;",
                "Lena Roth;q1;2;",
                "Lena Roth;q2;1;a;b"
            })
    void aFaultyOverrideNamesItsLine(String row) {
        assertThatThrownBy(() -> overridden("Lena Roth;q1;1;\n" + row)).hasMessageContaining("own.csv:3:1: ");
    }
}
