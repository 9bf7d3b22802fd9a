package nerode.submission;

import static nerode.testing.Uploads.PDF;
import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.folder;
import static nerode.testing.Uploads.grade;
import static nerode.testing.Uploads.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import nerode.core.Lang;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderUploadTest {
    @TempDir
    Path dir;

    private Graded graded(Object... files) throws IOException {
        return grade(folder(Files.createTempDirectory(dir, "class"), files));
    }

    @Test
    void aFolderAndItsZipGiveTheSame() throws IOException {
        Object[] files = {
            "s10/Q1.txt",
            "a*",
            "s10/work/q2.txt",
            "b",
            "s2/",
            "",
            "s3.zip",
            zip("hw/inner.zip", zip("q2.txt", "b*")),
            "s10/.DS_Store",
            "x",
            "__MACOSX/s10/._Q1.txt",
            "x",
            "s10/.git/config",
            "x",
            "s10/Thumbs.db",
            "x"
        };
        Object[] wrapped = IntStream.range(0, files.length)
                .mapToObj(i -> i % 2 == 0 ? "Sheet 3\\" + files[i] : files[i])
                .toArray();
        for (Graded graded : List.of(
                graded(files),
                grade(file(dir.resolve("a.zip"), zip(files))),
                grade(file(dir.resolve("b"), zip(wrapped))))) {
            assertThat(graded.verdicts())
                    .containsExactly("s2: missing missing", "s3: missing correct", "s10: correct wrong");
            assertThat(graded.urgent()).isEmpty();
        }
    }

    @Test
    void oneStudentsFolderIsNoWrapper() throws IOException {
        assertThat(graded("kim/Task 1/q1.txt", "a*", "kim/Task 2/q2.txt", "b*").verdicts())
                .containsExactly("kim: correct correct");
        assertThat(graded("kim/hw_3_1_q1.txt", "a*", "kim/hw_3_2_q2.txt", "b*").verdicts())
                .containsExactly("kim: correct correct");
    }

    @Test
    void withoutFoldersTheFilesNameTheStudents() throws IOException {
        assertThat(graded("kim_q1.txt", "a*", "Q02-kim.txt", "b*", "lee.txt", "q2: b*")
                        .verdicts())
                .containsExactly("kim: correct correct", "lee: missing correct");
        assertThat(grade(folder(dir.resolve("kim"), "q1.txt", "a*", "q2.txt", "a"))
                        .verdicts())
                .containsExactly("kim: correct wrong");
    }

    @Test
    void whatMatchesNothingIsListed() throws IOException {
        Graded graded = graded(
                "kim/q1.txt",
                "a*",
                "kim/notes.txt",
                "hello",
                "list.txt",
                "x",
                "lee/q1.txt",
                "a*",
                "lee/scan.pdf",
                PDF,
                "max/q1_q2.txt",
                "a*");
        assertThat(graded.verdicts())
                .containsExactly("kim: correct missing", "lee: correct undecided", "max: undecided undecided");
        assertThat(graded.urgent())
                .contains(
                        "kim: \"notes.txt\"", "\"list.txt\" belongs to no student", "scan.pdf", "equally well: q1, q2");
        assertThat(graded.answer(0, 1).assessment().in(Lang.EN).notes())
                .singleElement()
                .asString()
                .contains("notes.txt");
    }

    @Test
    void severalFilesGiveAMarkOnlyIfTheyAgree() throws IOException {
        Graded graded = graded(
                "a/q1.txt",
                "a*",
                "a/q1 (2).txt",
                "(a)*",
                "a/q2.txt",
                "b*",
                "a/q2_old.txt",
                "b",
                "b/q1.txt",
                "a*",
                "b/q1.pdf",
                PDF,
                "b/q2.txt",
                "((",
                "b/q2.pdf",
                PDF,
                "c/q1.txt",
                "a",
                "c/q1_notes.txt",
                "I tried (hard",
                "c/q2.txt",
                " ");
        assertThat(graded.verdicts())
                .containsExactly("a: correct undecided", "b: correct undecided", "c: wrong missing");
        assertThat(graded.told(Notice.Kind.DUPLICATE).lines()).hasSize(5);
    }

    @Test
    void withOneTaskAnyFileIsForIt() throws IOException {
        Graded graded = grade(
                folder(dir, "a/x.txt", "a*", "b/q1.txt", "a*", "b/q2.txt", "b*", "c/all.txt", "Task 1: a*\nTask 2: b*"),
                Uploads.tasks("q1"));
        assertThat(graded.verdicts()).containsExactly("a: correct", "b: correct", "c: correct");
        assertThat(graded.urgent()).contains("q2.txt", "Task 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Task 1\na*\nTask 2\nb*",
                "Kim Lee, 4711\n\nAufgabe 2 (4 Punkte):\nS -> bS | ε\n\nAufgabe 1: a*",
                "## q1\na*\n## q2\nb*",
                "=== Q1 ===\r\na*\r\n=== Q2 ===\r\nb*",
                "[q1]\na*\n[q2]\nb*",
                "q1: a*\nq2:\nS -> bS | ε",
                "1) a*\n2) b*",
                "1. a*\n2. b*",
                "q1\na*\nq2\nb*",
                "**Exercise 1.** a*\n**Exercise 2.** b*",
                "# Task 1: Regular expressions\na*\n# Task 2 - Automata\nstart: q1\naccept: q1\nq1 b q1",
                "q1:\nstart: q1\naccept: q1 q2\nq1 a q2\nq2 a q1\nq2:\nb*"
            })
    void oneFileMayAnswerSeveralTasks(String text) throws IOException {
        Graded graded = graded("kim/sheet.txt", text);
        assertThat(graded.verdicts()).containsExactly("kim: correct correct");
        assertThat(graded.urgent()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Task 1: a*",
                "S -> aS | ε\n// Task 1",
                "S -> aS\n// Task 2 (next) is like it\nS -> ε",
                "start: q1\naccept: q1\n# q2\nq1 a q1"
            })
    void aFileNamedForOneTaskIsNotCutAtComments(String text) throws IOException {
        assertThat(graded("kim/q1.txt", text).verdicts()).containsExactly("kim: correct missing");
    }

    @Test
    void theSheetsNumberDoesNotHideTheOtherAnswers() throws IOException {
        assertThat(grade(folder(dir, "a/hw1.txt", "1) a*\n2) b*", "b/sheet1.pdf", PDF), Uploads.tasks("1", "2"))
                        .verdicts())
                .containsExactly("a: correct correct", "b: undecided undecided");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437", "windows-1252"})
    void entryNamesMayBeInALegacyEncoding(String charset) throws IOException {
        Path upload = file(
                dir.resolve("c.zip"),
                Uploads.zipIn(Charset.forName(charset), "Jürgen Möller/q1.txt", "a*", "Zoé/q1.txt", "a"));
        assertThat(grade(upload).verdicts()).containsExactly("Jürgen Möller: correct missing", "Zoé: wrong missing");
    }

    @Test
    void aRosterAddsTheAbsentAndDoesNotGuess() throws IOException {
        Path upload = folder(
                dir.resolve("c"),
                "Roth, Lena/q1.txt",
                "a*",
                "Alex Kim/q1.txt",
                "a*",
                "mli/q1.txt",
                "a*",
                "guest/q1.txt",
                "a*");
        Path roster = file(
                dir.resolve("r.csv"),
                "Vorname;Name;E-Mail\nLena;Roth;lr@x.edu\nAlex;Kim;k1@x.edu\nAlex;Kim;k2@x.edu\nMei;Li;mli@x.edu\nTom;Fox;tf@x.edu\n");
        Graded graded = Uploads.gradeWithRoster(upload, roster);
        assertThat(graded.verdicts())
                .containsExactly(
                        "Alex Kim (1): correct missing",
                        "Alex Kim (k1@x.edu): undecided undecided",
                        "Alex Kim (k2@x.edu): undecided undecided",
                        "guest: correct missing",
                        "mli: correct missing",
                        "Roth, Lena: correct missing",
                        "Tom Fox: missing missing");
        assertThat(graded.students().get(4).student().name()).isEqualTo("Mei Li");
        assertThat(graded.urgent()).contains("guest: Graded, but not found on the roster");
    }

    @Test
    void aRosterMayBeAPlainList() throws IOException {
        assertThat(Uploads.roster(file(dir.resolve("r.txt"), "kim\r\n\r\nRoth, Lena\r\n"))
                        .students())
                .extracting(Student::key)
                .containsExactly("kim", "Roth, Lena");
        assertThatThrownBy(() -> Uploads.roster(file(dir.resolve("r.csv"), "a;b\n1;2\n")))
                .hasMessageContaining("r.csv:1:1: No row of headings");
    }

    @Test
    void anUploadWithoutStudentsIsAnError() {
        assertThatThrownBy(() -> grade(dir)).hasMessageContaining("No student was found");
        assertThatThrownBy(() -> grade(dir.resolve("gone"))).hasMessageContaining("gone: There is no such file");
    }
}
