package nerode.lms.canvas;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import nerode.core.Lang;
import nerode.grading.AttemptRule;
import nerode.lms.KnownLms;
import nerode.lms.RoundTrip;
import nerode.lms.exchange.ExportOptions;
import nerode.submission.intake.Notice;
import nerode.submission.people.Roster;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanvasTest extends RoundTrip {
    private static final String GRADEBOOK = """
            Student,ID,SIS Login ID,Section,Sheet 1 (70),Sheet 2 (71),Final Score
                Points Possible,,,,4,4,(read only)
            "Berg, Ana",501,ab,A,3,,75
            "Chen, Bo",502,bc,A,3,EX,75
            "Diaz, Cy",503,cd,A,EX,,0
            "Eze, Di",504,de,A,,2.50,60
            "Fay, Ed",505,ef,A,,EX,0
            "Gil, Flo",506,fg,A,0.00,,0
            """;

    private List<String> ids(Graded graded) {
        return graded.students().stream()
                .map(each -> each.student().key() + " "
                        + each.student().id(Canvas.ID).orElse(""))
                .toList();
    }

    private Graded roundTrip(String assignment, Object... entries) throws IOException {
        Roster roster = KnownLms.roster(file(dir.resolve("book.csv"), GRADEBOOK), null, assignment);
        Graded graded = Uploads.grade(
                upload(entries), Uploads.TASKS, Uploads.options(List.of(), roster, null), AttemptRule.LAST);
        export(graded, List.of("canvas"), new ExportOptions(files, Lang.EN, roster.holds(), null, assignment, "Sheet"));
        return graded;
    }

    @ParameterizedTest
    @CsvSource({
        "team_1_501_9000_q1.txt,team_1 501",
        "lab_group_12_LATE_501_9000_q1.txt,lab_group_12 501",
        "team_1_501_text.html,team_1 501",
        "team_1_501_9000_2_q1.txt,team_1 501",
        "7_501_9000_q1.txt,7 501",
        "bergana_501_9000_1_q1.txt,bergana 501",
        "bergana_4501_9000_20417_q1.txt,bergana 4501"
    })
    void aNumberMayEndAGroupsNameOrStartAFiles(String file, String expected) throws IOException {
        assertThat(ids(Uploads.grade(upload(file, "a*")))).containsExactly(expected);
    }

    @Test
    void otherFilesOrTheRosterSettleTheIdAndElseTheGuessIsTold() throws IOException {
        String file = "bergana_501_9000_204170_q1.txt";
        assertThat(Uploads.grade(upload(file, "a*")).told(Notice.Kind.CAUTION)).contains("two ways");
        Graded beside = Uploads.grade(upload(file, "a*", "chenbo_502_9007_q1.txt", "a*"));
        assertThat(ids(beside)).containsExactly("bergana 501", "chenbo 502");
        assertThat(beside.told(Notice.Kind.CAUTION)).isEmpty();
        assertThat(ids(roundTrip("Sheet 2", file, "a*")))
                .contains("Berg, Ana 501")
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sheet 2", "Renamed (71)"})
    void neitherAnExcuseNorAMarkIsReplacedByZero(String assignment) throws IOException {
        Graded graded = roundTrip(assignment, "bergana_501_9000_q1.txt", "a*", "fayed_505_9001_q1.txt", "a*");
        assertThat(text("canvas-gradebook.csv").lines().skip(1))
                .containsExactly("\"Berg, Ana\",501,,ab,,2", "\"Diaz, Cy\",503,,cd,,0", "\"Gil, Flo\",506,,fg,,0");
        assertThat(graded.verdicts()).contains("Berg, Ana: correct missing", "Chen, Bo: undecided undecided");
        assertThat(graded.urgent())
                .contains("Chen, Bo: Canvas's gradebook shows this student as excused", "Eze, Di: No answer");
    }

    @Test
    void aFileThatMatchesNoTaskIsNotNothing() throws IOException {
        Graded graded = Uploads.grade(upload("bergana_501_9000_homework.txt", "a*", "chenbo_502_9001_q1.txt", "b"));
        assertThat(export(graded, "canvas")).startsWith("bergana: Left out");
        assertThat(text("canvas-gradebook.csv").lines().skip(1)).containsExactly("chenbo,502,,,,0");
    }

    @Test
    void withoutTheColumnAnyMarkMayBeThisAssignments() throws IOException {
        assertThat(roundTrip("", "bergana_501_9000_q1.txt", "a*").urgent()).contains("--canvas-assignment");
        assertThat(column(text("canvas-gradebook.csv"), 1)).containsExactly("501", "506");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anon_k3Xq9_9000_q1.txt", "owls_501_9000_q1.txt", "teamberg_501_9000_q1.txt"})
    void nobodyGetsZeroWhoMayBeBehindAnotherName(String file) throws IOException {
        roundTrip("Sheet 2", file, "a*");
        assertThat(column(text("canvas-gradebook.csv"), 5)).doesNotContain("0");
    }
}
