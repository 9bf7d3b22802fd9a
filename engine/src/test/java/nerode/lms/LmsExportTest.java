package nerode.lms;

import static nerode.testing.Uploads.PDF;
import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.core.Lang;
import nerode.exercise.TaskLoader;
import nerode.lms.exchange.TotalScale;
import nerode.report.JsonlReport;
import nerode.report.csv.CsvReport;
import nerode.submission.intake.Notice;
import nerode.task.Task;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes a made-up upload from each LMS through to the file that goes back. */
class LmsExportTest extends RoundTrip {
    private static final String WORKSHEET = """
            \uFEFFIdentifier,"Full name",Status,Grade,"Maximum grade","Grade can be changed","Online text","Last modified (grade)","Feedback comments"
            "Participant 11","Lena Roth",Submitted,,4.00,Yes,"-> q0, ""x""\",-,
            "Participant 12","Alex Kim",Submitted,,4.00,No,,-,
            "Participant 13","Alex Kim",Submitted,3.00,4.00,Yes,,-,old
            "Participant 14","Tom Fox","No submission",,4.00,Yes,,-,
            """;

    private Path moodle(String joint) throws IOException {
        return upload(
                "Lena Roth_11_assignsubmission_onlinetext" + joint + "onlinetext.html",
                        "<!DOCTYPE html><html><body><p>Task 1</p><p>S -&gt; aS | ε</p><p>Task 2: &lt;b&gt;</p></body></html>",
                "Alex Kim_12_assignsubmission_file" + joint + "my_q1.txt", "a",
                "Alex Kim_13_assignsubmission_file" + joint + "q1.txt", "a*",
                "Alex Kim_13_assignsubmission_file" + joint + "q2.pdf", PDF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "_/", "_"})
    void moodleWorksheetAndFeedback(String joint) throws IOException {
        Graded graded = Uploads.grade(moodle(joint));
        assertThat(graded.verdicts())
                .containsExactly(
                        "Alex Kim (12): wrong missing",
                        "Alex Kim (13): correct undecided",
                        "Lena Roth: correct invalid");
        assertThat(fill(graded, WORKSHEET, TotalScale.POINTS))
                .contains("Alex Kim (12): The grade is locked", "Alex Kim (13): moodle-worksheet.csv has no mark");
        String sheet = text("moodle-worksheet.csv");
        assertThat(sheet).startsWith("\uFEFFIdentifier,");
        assertThat(marks(3)).containsExactly("Lena Roth 2");
        for (int kept : new int[] {0, 1, 2, 4, 5, 6, 7}) {
            assertThat(column(sheet, kept))
                    .containsExactly(column(WORKSHEET, kept).get(0));
        }
        assertThat(column(sheet, 8).get(0))
                .startsWith("<p><strong>q1: 2 of 2</strong><br>Correct.")
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");

        export(graded, "moodle");
        Map<String, String> pages = entries("moodle-feedback.zip");
        assertThat(pages.keySet())
                .containsExactly(
                        "Alex Kim_12_assignsubmission_file_feedback.html",
                        "Alex Kim_13_assignsubmission_file_feedback.html",
                        "Lena Roth_11_assignsubmission_file_feedback.html");
        assertThat(pages.get("Lena Roth_11_assignsubmission_file_feedback.html"))
                .contains("Lena Roth")
                .doesNotContain("Alex");
    }

    @Test
    void theWorksheetAsRosterGivesTheAbsentZero() throws IOException {
        fill(Uploads.gradeWithRoster(moodle("/"), file(dir.resolve("r.csv"), WORKSHEET)), WORKSHEET, TotalScale.POINTS);
        assertThat(marks(3)).containsExactly("Lena Roth 2", "Tom Fox 0");
    }

    @Test
    void germanWorksheetWithGroupsWhoseIdsAreAlsoParticipantNumbers() throws IOException {
        String worksheet = """
                ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)
                Teilnehmer/in1,Lena Roth,x,Team_A&B,,"15,00",-
                Teilnehmer/in2,Alex Kim,x,Team_A&B,,"15,00",-
                Teilnehmer/in3,Tom Fox,Keine Abgabe,Rot,,"15,00",-
                Teilnehmer/in4,Mei Li,x,Standard-Gruppe,,"15,00",-
                """;
        Path upload = upload(
                "Team AB_3_assignsubmission_file/q1.txt", "a*", "Standard-Gruppe_assignsubmission_file/q1.txt", "a");
        assertThat(fill(Uploads.grade(upload), worksheet, TotalScale.POINTS)).contains("maximum is 15");
        assertThat(column(text("moodle-worksheet.csv"), 4)).containsExactly("2", "2", "0");
        Graded all = Uploads.gradeWithRoster(upload, dir.resolve("w.csv"));
        assertThat(fill(all, worksheet, TotalScale.LMS_MAXIMUM)).isEmpty();
        assertThat(column(text("moodle-worksheet.csv"), 4)).containsExactly("7.5", "7.5", "0", "0");
        assertThat(export(all, "moodle")).contains("Standard-Gruppe: Not in moodle-feedback.zip");
        assertThat(entries("moodle-feedback.zip").keySet())
                .containsExactly("Team AB_3_assignsubmission_file_feedback.html");
    }

    @Test
    void aNumberUnderAnotherNameGetsNoMark() throws IOException {
        Graded graded = Uploads.grade(upload(
                "Mei Li_11_assignsubmission_file/q1.txt", "a*", "Participant_14_assignsubmission_file/q1.txt", "a*"));
        assertThat(fill(graded, WORKSHEET, TotalScale.POINTS))
                .contains("Mei Li: Row 2 of the worksheet has this student's number");
        assertThat(marks(3)).containsExactly("Tom Fox 2");
        fill(Uploads.gradeWithRoster(dir.resolve("download.zip"), dir.resolve("w.csv")), WORKSHEET, TotalScale.POINTS);
        assertThat(marks(3)).containsExactly("Tom Fox 2");
        assertThatThrownBy(() -> fill(graded, WORKSHEET.replace("Maximum grade", "Scale"), TotalScale.POINTS))
                .hasMessageContaining("scale");
        assertThatThrownBy(() -> fill(graded, "a,b\n", TotalScale.POINTS)).hasMessageContaining("w.csv:1:1");
    }

    @Test
    void studentsGetNoMoreThanTheFeedbackLevel() throws IOException {
        List<Task> tasks = List.of(Uploads.task("q1", "a|cabbac", "feedback: verdict"));
        Graded graded = Uploads.grade(upload("Lena Roth_11_assignsubmission_file/q1.txt", "a"), tasks);
        fill(graded, WORKSHEET, TotalScale.POINTS);
        export(graded, "moodle");
        export(graded, CsvReport.plain(tasks, files, Lang.EN));
        assertThat(text("results.csv")).contains("cabbac");
        List<String> told = new ArrayList<>(List.of(text("moodle-worksheet.csv"), text("moodle-feedback.zip")));
        KnownLms.autograders()
                .values()
                .forEach(format -> told.add(format.json(graded.students().get(0), List.of(), Lang.EN)));
        assertThat(told).allSatisfy(text -> assertThat(text).contains("Wrong").doesNotContain("cabbac"));
    }

    @Test
    void canvas() throws IOException {
        Path upload = upload(
                "rothlena_LATE_3021_88417_q1-2.txt",
                "a*",
                "rothlena_3021_88418_7_q2.txt",
                "b*",
                "kimalex_3022_text.html",
                "<title>S: Alex</title><h1>S: Alex</h1><div><p>1. a*</p><p>2. b</p></div>",
                "foxtom_3023_link.html",
                "<a href='x'>x</a>",
                "LATE_anon_k3Xq9_88419_q1.txt",
                "a*");
        Path roster = file(dir.resolve("book.csv"), """
                Student,ID,SIS User ID,SIS Login ID,Section,Sheet 3 (5120)
                    Points Possible,,,,,4
                "Roth, Lena",3021,,lroth,A,
                "Li, Mei",3024,77,mli,A,
                """);
        Graded graded = Uploads.gradeWithRoster(upload, roster);
        assertThat(graded.told(Notice.Kind.LATE)).contains("Roth, Lena: Handed in late: \"q1-2.txt\"");
        assertThat(export(graded, "canvas"))
                .contains(
                        "foxtom: canvas-gradebook.csv has no mark",
                        "Li, Mei: canvas-gradebook.csv has no mark",
                        "anon_k3Xq9: Not in");
        assertThat(text("canvas-gradebook.csv")).isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,Sheet 3 (5120)
                kimalex,3022,,,,2
                "Roth, Lena",3021,,lroth,,4
                """);
        assertThat(Uploads.grade(upload("rothlena_3021_88417_2-1.txt", "b*"), Uploads.tasks("1", "2"))
                        .verdicts())
                .containsExactly("rothlena: missing correct");
    }

    @Test
    void ilias() throws IOException {
        Graded graded = Uploads.grade(upload(
                "Sheet 3/Abgaben/Roth_Lena_lroth_6042/Late Submission - q1.txt", "a*",
                "Sheet 3/Abgaben/Team 17/Fox_Tom_tfox_6043/q1.txt", "a*",
                "Sheet 3/Abgaben/Team 17/van_Dyk_Ana_ad_6044/q2.txt", "b*"));
        assertThat(graded.verdicts())
                .containsExactly(
                        "Lena Roth: correct missing", "Tom Fox: correct correct", "van Dyk Ana: correct correct");
        assertThat(graded.told(Notice.Kind.LATE)).startsWith("Lena Roth");
        assertThat(export(graded, "ilias")).isEmpty();
        assertThat(entries("ilias-feedback.zip").keySet())
                .containsExactly(
                        "multi_feedback/Roth_Lena_lroth_6042/feedback.html",
                        "multi_feedback/Fox_Tom_tfox_6043/feedback.html",
                        "multi_feedback/Ana_van Dyk_ad_6044/feedback.html");
        byte[] texts = Uploads.workbook(
                "Last Name|First Name|Login|Last Submission|Text\nRoth|Lena|lroth|2026-11-03 09:00:00|a*");
        assertThat(Uploads.grade(upload("Sheet 3/", "", "Sheet 3/Sheet 3.xlsx", texts), Uploads.tasks("q1"))
                        .verdicts())
                .containsExactly("Lena Roth: correct");
    }

    @Test
    void gradescope() throws IOException {
        String metadata = """
                ---
                submission_9:
                  :submitters:
                  - :name: Lena Roth
                    :sid: 20417
                    :email: lr@x.edu
                  - {":name": Tom Fox, ":sid": null}
                  :created_at: &1 2026-11-03 09:15:00.000000000 Z
                  :history:
                  - :submitters: [{":name": Nobody}]
                    :created_at: *1
                submission_8:
                  :created_at: 2026-11-04 09:15:00.000000000 Z
                  :submitters: [{":name": Lena Roth, ":email": lr@x.edu}]
                """;
        Graded graded = Uploads.grade(upload(
                "assignment_7_export/submission_metadata.yml",
                metadata,
                "assignment_7_export/submission_9/q1.txt",
                "a",
                "assignment_7_export/submission_8/q1.txt",
                "a*",
                "assignment_7_export/submission_5/q1.pdf",
                PDF));
        assertThat(graded.urgent()).isEmpty();
        export(graded, CsvReport.plain(Uploads.TASKS, files, Lang.EN));
        assertThat(text("grades.csv")).isEqualTo("""
                student,q1,q2,total,max_total
                Lena Roth,2,0,2,4
                submission_5,,0,incomplete (0 so far),4
                Tom Fox,0,0,0,4
                """);
        assertThat(graded.students().get(2).student().ids()).isEmpty();
        assertThatThrownBy(() -> Uploads.grade(upload("submission_metadata.yml", "a: [", "submission_5/q1.txt", "a")))
                .hasMessageContaining("damaged");
    }

    @Test
    void tablesForSpreadsheets() throws IOException {
        List<Task> tasks = List.of(TaskLoader.parse(
                Path.of("bits.yaml"), "alphabet: [0, 1]\npoints: 1.5\nreference:\n  words: [ε, 0010]"));
        Graded graded = Uploads.grade(file(dir.resolve("a.csv"), "student,bits\n=1+1,11\nZoé,ε|0010\n"), tasks);
        export(graded, CsvReport.plain(tasks, files, Lang.EN));
        export(graded, CsvReport.forGermanExcel(tasks, files, Lang.DE));
        export(graded, new JsonlReport(files, Lang.EN));
        assertThat(column(text("results.csv"), 0)).containsExactly("'=1+1", "Zoé");
        assertThat(column(text("results.csv"), 7)).containsExactly("\"\", \"0010\"", "");
        assertThat(text("grades-excel.csv"))
                .isEqualTo("\uFEFFstudent;bits;total;max_total\r\n'=1+1;0;0;1,5\r\nZoé;1,5;1,5;1,5\r\n");
        assertThat(text("results.jsonl").lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("{\"student\":\"=1+1\",\"task\":\"bits\",\"verdict\":\"wrong\"");
    }

    @Test
    void zeroIsNotEnteredWhereMoodleKnowsOfWork() throws IOException {
        String worksheet = """
                Identifier,Full name,Status,Grade
                Participant 11,Lena Roth,Submitted for grading,1.00
                Participant 12,Came Late,Submitted for grading - 2 hours late,
                Participant 13,On Paper,No submission - Graded,3.00
                Participant 14,Tom Fox,No submission,
                """;
        Graded graded = Uploads.gradeWithRoster(
                upload("Lena Roth_11_assignsubmission_file/q1.txt", "a*"), file(dir.resolve("r.csv"), worksheet));
        assertThat(fill(graded, worksheet, TotalScale.POINTS)).contains("Came Late: Left out", "On Paper: Left out");
        assertThat(marks(3)).containsExactly("Lena Roth 2", "Tom Fox 0");
    }
}
