package nerode.submission;

import static nerode.testing.Uploads.PDF;
import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import nerode.core.TextDecoder;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that was not handed in as asked is graded or goes to the teacher. It does not get zero. */
class StudentHabitsTest {
    @TempDir
    Path dir;

    private Graded graded(Object... files) throws IOException {
        return Uploads.grade(file(dir.resolve("upload.zip"), zip(files)), Uploads.tasks("q1", "q2", "q3"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Aufgabe 2.txt,        missing correct missing
            2.txt,                missing correct missing
            02 (1).txt,           missing correct missing
            HW3_Problem2.txt,     missing correct missing
            Blatt3_A2_regex.txt,  missing correct missing
            Task 2/regex.txt,     missing correct missing
            Task 1/q2.txt,        missing correct missing
            task1_task2.txt,      undecided undecided missing
            Aufgabe 2b.txt,       missing missing missing
            Aufgabe 22.txt,       missing missing missing
            Blatt2.txt,           missing missing missing
            Anna2.txt,            missing missing missing
            """)
    void aFileMayGiveTheNumberOfItsTask(String name, String verdicts) throws IOException {
        assertThat(graded("kim/" + name, "b*").verdicts()).containsExactly("kim: " + verdicts);
    }

    @Test
    void aFileMayGiveTheTitleUnlessTheTaskHasGlobs() throws IOException {
        Path upload = file(dir.resolve("upload.zip"), zip("kim/only_as.txt", "a*", "kim/2.txt", "b*"));
        Graded graded = Uploads.grade(
                upload, List.of(Uploads.task("q1", "a*", "title: Only as"), Uploads.task("q2", "b*", "files: [b.*]")));
        assertThat(graded.verdicts()).containsExactly("kim: correct missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1) a*<p>(2)<p>b*;                        correct correct missing
            (1) a*;                                   undecided undecided undecided
            A1: a*<p>A2<p>b*;                         correct correct missing
            Task 2 (regex): b*;                       missing correct missing
            Kim Lee<p>Task 2: b*;                     missing correct missing
            a*<p>Task 2: b*;                          undecided correct missing
            Task 1a) a*<p>Task 2: b*;                 undecided correct missing
            Task 2: b*<p>Task 4: c*;                  missing correct undecided
            Task 1<p>a*<p>2) b*;                      undecided undecided missing
            Task 1<p><img><p>Task 2: b<p>Task 3: (c;  undecided wrong undecided
            Task 1: <img data-equation-content=a^*>;  correct missing missing
            """)
    void textBoxes(String html, String verdicts) throws IOException {
        assertThat(graded("Kim_7_assignsubmission_onlinetext/onlinetext.html", html)
                        .verdicts())
                .containsExactly("Kim: " + verdicts);
    }

    @Test
    void aNumberMayBeTheSheets() throws IOException {
        Graded graded = graded("kim/Exercise2.txt", "1) a*\n2) b*", "lee/3.txt", "start: q1\nq1: c -> q2\nq2: c -> q2");
        assertThat(graded.verdicts().get(0)).isEqualTo("kim: correct correct missing");
        assertThat(graded.answer(1, 2).text()).startsWith("start").endsWith("q2: c -> q2");
    }

    @Test
    void aScanOutweighsTheWordsThatPointToIt() throws IOException {
        Graded graded = graded("kim/q1.txt", "see the scan", "kim/q2.txt", "b", "kim/Exercise3.pdf", PDF);
        assertThat(graded.verdicts()).containsExactly("kim: undecided wrong undecided");
        assertThat(graded.answer(0, 0).text()).isEqualTo("see the scan");
    }

    @Test
    void aLooseFileDoesNotMakeTheClassOneStudent() throws IOException {
        Graded graded = graded("readme.txt", "x", "all/kim/q1.txt", "a*", "all/lee/q1.txt", "a");
        assertThat(graded.verdicts()).containsExactly("kim: correct missing missing", "lee: wrong missing missing");
        assertThat(graded.urgent()).contains("readme.txt");
    }

    @Test
    void theOtherMembersOfACanvasGroupAreNotAbsent() throws IOException {
        Path roster = file(dir.resolve("r.csv"), "Student,ID,Section\n\"Roth, Lena\",7,A\n\"Fox, Tom\",8,A\n");
        Path upload = dir.resolve("upload.zip");
        assertThat(Uploads.gradeWithRoster(file(upload, zip("teamblue_7_81_q1.txt", "a*")), roster)
                        .verdicts())
                .containsExactly("Fox, Tom: undecided undecided", "Roth, Lena: correct missing");
        assertThat(Uploads.gradeWithRoster(file(upload, zip("rothlena_7_81_q1.txt", "a*")), roster)
                        .verdicts())
                .containsExactly("Fox, Tom: missing missing", "Roth, Lena: correct missing");
    }

    @Test
    void rulesAndFencesAreNoStudents() throws IOException {
        Path table = file(dir.resolve("t.csv"), "```\n|Date|Name|q1|\n|---|---|:--|\n||Kim|a*|\n```\n");
        Path roster = file(dir.resolve("r.csv"), "```csv\nName,Email\nKim,k@example.edu\n```\n");
        assertThat(Uploads.gradeWithRoster(table, roster).verdicts()).containsExactly("Kim: correct missing");
        assertThatThrownBy(() -> Uploads.roster(file(roster, "Name,Email\n"))).hasMessageContaining("no students");
    }

    @Test
    void aNumberJoinsRowsUnlessTheirNamesDiffer() throws IOException {
        Graded graded = Uploads.grade(file(dir.resolve("t.csv"), """
                Student ID,Name,Task,Answer
                1,Al Kim,q1,a*
                1,Kim Al,q2,b*
                2,Bo Li,q1,a*
                2,,q2,b*
                2,Cy Fox,q1,a
                """));
        assertThat(graded.verdicts())
                .containsExactly("Al Kim: correct correct", "Bo Li: correct correct", "Cy Fox: wrong missing");
        assertThat(graded.urgent())
                .isEqualTo("Cy Fox: Row 6 has the number of Bo Li, but another name. The two were graded apart.");
    }

    @Test
    void alignedArrowsAreNoLineBreaksOfMoodle() throws IOException {
        Path quiz = file(
                dir.resolve("t.csv"), "Name,State,Response 1,Response 2\nKim,Finished,S   ->   aT | ε   T    -> S,-\n");
        assertThat(Uploads.grade(quiz).verdicts()).containsExactly("Kim: correct missing");
    }

    @Test
    void anAnonymousFormAsksForTheName() throws IOException {
        Graded graded = Uploads.grade(file(dir.resolve("t.csv"), """
                ID,Start time,Email,Name,Name2,q1,q2
                1,,anonyme,,Kim,a*,
                2,,anonyme,,Lee,a,
                """));
        assertThat(graded.verdicts()).containsExactly("Kim: correct missing", "Lee: wrong missing");
        assertThat(graded.urgent()).isEmpty();
    }

    @Test
    void oneBrokenByteLeavesTheOtherCharactersAlone() {
        byte[] bytes = "S → ε # ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE4;
        assertThat(TextDecoder.decode(bytes)).startsWith("S → ε");
    }
}
