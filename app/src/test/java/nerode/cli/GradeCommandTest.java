package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    @TempDir
    Path dir;

    private Path tasks;
    private Path out;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        return Files.writeString(dir.resolve(name), text);
    }

    @BeforeEach
    void writeTasks() throws IOException {
        write("tasks/q1.yaml", "alphabet: [a, b]\npoints: 2\nreference:\n  regex: a*\n");
        write("tasks/q2.yaml", "alphabet: [a, b]\nreference:\n  regex: b*\nexamples:\n  accept: [a]\n");
        tasks = dir.resolve("tasks");
        out = dir.resolve("out");
    }

    @Test
    void fromAMoodleDownloadToMarks() throws IOException {
        write("dl/Lena Roth_11_assignsubmission_file/q1.pdf", "%PDF-1.7\n");
        write("dl/Lena Roth_11_assignsubmission_file/q2.txt", "b*");
        Path worksheet =
                write("dl/Grades.csv", "Identifier,Full name,Grade,Maximum grade\nParticipant 11,Lena Roth,,3\n");
        Call first = Call.of("grade", tasks, dir.resolve("dl"), "--out", out, "--moodle-worksheet", worksheet);
        assertThat(first.status()).isZero();
        assertThat(first.err()).isEmpty();
        assertThat(first.out())
                .startsWith("Graded 1 student on 2 tasks: 1 correct, 1 undecided.\n1 answer has no points")
                .doesNotContain("Grades.csv");
        assertThat(out.resolve("index.html")).content(StandardCharsets.UTF_8).contains("has no mark for this student");
        assertThat(out.resolve("moodle-feedback.zip")).exists();

        Path own = write("out/own.csv", "student,task,points,comment\nLena Roth,q1,1.5,\n");
        Call second = Call.of(
                "grade",
                tasks,
                dir.resolve("dl"),
                "--out",
                out,
                "--moodle-worksheet",
                worksheet,
                "--overrides",
                own,
                "--lang",
                "de");
        assertThat(second.out()).startsWith("1 Person mit 2 Aufgaben bewertet");
        assertThat(out.resolve("moodle-worksheet.csv"))
                .content(StandardCharsets.UTF_8)
                .endsWith("Participant 11,Lena Roth,2.5,3\r\n");
        assertThat(out.resolve("results.jsonl"))
                .content(StandardCharsets.UTF_8)
                .contains("\"verdict\":\"undecided\",\"points\":1.5", "\"overridden\":true");
        assertThat(own).exists();
    }

    @Test
    void writesOnlyTheFormatsAskedForAndThenPrintsEveryNotice() throws IOException {
        Path table = write("a.csv", "student,task,answer\nkim,q1,a*\nkim,q\u001B9,a\n");
        Call call = Call.of("grade", tasks, table, "--out", out, "--format", "jsonl");
        assertThat(out.toFile().list()).containsExactly("results.jsonl");
        assertThat(call.out()).contains("There is no task \"q 9\"");
    }

    @Test
    void aGuessedCodePageAndABrokenByteReachTheTerminal() throws IOException {
        String rows = "student,task,answer\nОрлова Вера,q1,a*\n";
        Path table = Files.write(dir.resolve("a.csv"), rows.getBytes(Charset.forName("windows-1251")));
        assertThat(Call.of("grade", tasks, table, "--out", out).out()).contains("read as windows-1251");
        assertThat(Call.of("grade", tasks, table, "--out", out, "--encoding", "cp1251")
                        .out())
                .doesNotContain("guess");
        assertThat(out.resolve("grades.csv")).content(StandardCharsets.UTF_8).contains("Орлова Вера,2");
        assertThat(Call.of("grade", tasks, table, "--out", out, "--encoding", "utf-8")
                        .out())
                .contains("Row 2 has a character that is broken");
        assertThat(Call.of("grade", tasks, table, "--out", out, "--encoding", "runes")
                        .err())
                .contains("--encoding runes");

        Path answer = Files.write(dir.resolve("q1.txt"), "S → aS | ε".getBytes(Charset.forName("Shift_JIS")));
        Call guessed = Call.of("check", tasks.resolve("q1.yaml"), answer);
        assertThat(guessed.status()).isZero();
        assertThat(guessed.err()).contains("windows-31j");
        Files.write(answer, "ε|aa*".getBytes(Charset.forName("windows-1253")));
        assertThat(Call.of("check", tasks.resolve("q1.yaml"), answer, "--encoding", "windows-1253"))
                .extracting(Call::status, Call::err)
                .containsExactly(0, "");
    }

    @Test
    void aWrongCallLeavesEverythingAsItWas() throws IOException {
        Path table = write("out/results.csv", "student,task,answer\nkim,q1,a*\n");
        for (List<Object> more : List.<List<Object>>of(
                List.of(),
                List.of("--threads", 0),
                List.of("--format", "pdf"),
                List.of("--column", "x"),
                List.of("--scale"),
                List.of("--roster", dir.resolve("gone")),
                List.of("--overrides", table),
                List.of("--moodle-worksheet", table))) {
            Call call = Call.of(Stream.concat(Stream.of("grade", tasks, table, "--out", out), more.stream())
                    .toArray());
            assertThat(call.status()).as(more.toString()).isEqualTo(2);
            assertThat(call.err()).startsWith("nerode: ").doesNotContain("Exception");
            assertThat(out.toFile().list()).containsExactly("results.csv");
        }
        assertThat(table).hasContent("student,task,answer\nkim,q1,a*\n");
    }

    @Test
    void checkWritesAutograderResults() throws IOException {
        write("submission/Q1.txt", "a*");
        Path results = dir.resolve("results/results.json");
        assertThat(Call.of("check", tasks, dir.resolve("submission"), "--format", "gradescope", "--out", results)
                        .status())
                .isEqualTo(1);
        assertThat(results).content().startsWith("{\"score\":2,");
        Call wrong = Call.of("check", tasks, dir.resolve("submission"), "--format", "PrairieLearn", "--exit-zero");
        assertThat(wrong.status()).isZero();
        assertThat(wrong.out()).contains("\"score\":0.666667");
        assertThat(Call.of("check", dir.resolve("gone.yaml"), "--answer", "a", "--exit-zero")
                        .status())
                .isEqualTo(2);
        Call one = Call.of("check", tasks.resolve("q1.yaml"), "--answer", "a*", "--format", "prairielearn");
        assertThat(one.status()).isZero();
        assertThat(one.out()).contains("\"gradable\":true", "\"score\":1,");
    }

    @Test
    void verifyWritesJunitXmlAndAutograderAZip() throws IOException {
        assertThat(Call.of("verify", tasks, "--junit", out.resolve("tasks.xml")).status())
                .isEqualTo(1);
        assertThat(out.resolve("tasks.xml")).content().contains("<testsuite name=\"q2\" tests=\"2\" failures=\"1\"");
        assertThat(Call.of("autograder", tasks, "--jar", write("n.jar", "jar"), "--out", out.resolve("a.zip"))
                        .out())
                .contains("points to 3.");
        assertThat(out.resolve("a.zip")).isNotEmptyFile();
    }
}
