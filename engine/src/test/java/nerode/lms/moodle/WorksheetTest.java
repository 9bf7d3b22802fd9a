package nerode.lms.moodle;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import nerode.lms.RoundTrip;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.TotalScale;
import nerode.submission.intake.Notice;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A 0 goes to Moodle only where nothing was handed in and nothing more may come. */
class WorksheetTest extends RoundTrip {
    private static final String HEADER = "Identifier,Full name,Status,Grade,Last modified (grade),Feedback comments\n";
    private static final String ANA = "Participant 1,Ana Berg,Submitted for grading -  - ,,-,\n";
    private static final String OVERDUE = "No submission - Assignment is overdue by: 2 days - ";
    private static final Object[] ANAS_FILE = {"Ana Berg_1_assignsubmission_file/q1.txt", "a*"};

    private Graded withRoster(String worksheet, Object... files) throws IOException {
        return Uploads.gradeWithRoster(upload(files), file(dir.resolve("r.csv"), worksheet));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reopened -  - ,,-,                                      | reopened
            Erneut geöffnet -  - ,,-,                               | reopened
            Draft (not submitted) -  - ,,-,                         | draft
            No submission - Extension granted until: 9 May - ,,-,   | extension
            Keine Abgabe - Verlängertes Abgabeende bis: 9. Mai,,-,  | extension
            Submitted for grading -  - ,,-,                         | shows a submission
            Parked by the site's own wording,,-,                    | shows a submission
            No submission - Graded - ,3.00,today,On paper           | a grade
            No submission -  - ,,today,Ill until May                | a comment
            """)
    void noZeroWhereMoreMayExist(String cells, String reason) throws IOException {
        String worksheet =
                HEADER + ANA + "Participant 2,Bo Chen," + cells + "\nParticipant 3,Cy Diaz,No submission -  - ,,-,\n";
        Graded graded = withRoster(worksheet, ANAS_FILE);
        assertThat(graded.verdicts())
                .containsExactly(
                        "Ana Berg: correct missing", "Bo Chen: undecided undecided", "Cy Diaz: missing missing");
        assertThat(graded.urgent()).startsWith("Bo Chen").contains(reason);
        fill(graded, worksheet, TotalScale.POINTS);
        assertThat(marks(3)).containsExactly("Ana Berg 2", "Cy Diaz 0");
        export(graded, "moodle");
        assertThat(entries("moodle-feedback.zip").keySet()).hasSize(2).noneMatch(name -> name.contains("Chen"));

        // A roster that knows nothing of it must not get a 0 past the worksheet.
        Graded byNames = withRoster("Ana Berg\nBo Chen\nCy Diaz\n", ANAS_FILE);
        assertThat(fill(byNames, worksheet, TotalScale.POINTS)).contains(reason, "Bo Chen: Left out");
        assertThat(marks(3)).containsExactly("Ana Berg 2", "Cy Diaz 0");
    }

    @Test
    void aDeadlineThatHasPassedMakesTheZeroSure() throws IOException {
        String worksheet = HEADER + ANA + "Participant 2,Bo Chen," + OVERDUE + "Extension granted until: 9 May,,-,\n"
                + "Participant 3,Cy Diaz,No submission -  - ,,-,\nParticipant 4,Di Eze,No submission - Graded,0.00,today,Copied\n";
        Graded graded = withRoster(worksheet, ANAS_FILE);
        assertThat(graded.urgent())
                .startsWith("Cy Diaz: Moodle does not show this student as overdue")
                .hasLineCount(1);
        fill(graded, worksheet, TotalScale.POINTS);
        assertThat(marks(3)).containsExactly("Ana Berg 2", "Bo Chen 0");
    }

    @Test
    void aDraftGetsItsPointsButNoZero() throws IOException {
        String worksheet = HEADER
                + "Participant 1,Ana Berg,Draft (not submitted),,-,\nParticipant 2,Bo Chen,Draft (not submitted),,-,\nParticipant 3,Cy Diaz,Reopened,,-,\n";
        Graded graded = Uploads.grade(upload(
                "Ana Berg_1_assignsubmission_file/q1.txt", "a*",
                "Bo Chen_2_assignsubmission_file/q1.txt", "b",
                "Cy Diaz_3_assignsubmission_file/q1.txt", "a*"));
        assertThat(fill(graded, worksheet, TotalScale.POINTS))
                .contains("Ana Berg: The submission is a draft", "Bo Chen: Left out", "Cy Diaz: Left out");
        assertThat(marks(3)).containsExactly("Ana Berg 2");
    }

    @Test
    void groupsAreFoundUnderTheNamesThatMoodleGivesTheirFolders() throws IOException {
        String worksheet = """
                Identifier,Full name,Status,Group,Grade
                Participant 1,Ana Berg,Submitted,Salt & Pepper_2,
                Participant 2,Bo Chen,Submitted,a<b,
                Participant 3,Cy Diaz,Submitted,RD,
                Participant 4,Di Eze,No submission,R&D,
                Participant 5,Ed Fay,Submitted,Lab_1,
                Participant 6,Flo Gil,No submission,Lab 1,
                """;
        Graded graded = withRoster(
                worksheet,
                "Salt amp; Pepper 2_7_assignsubmission_file/q1.txt",
                "a*",
                "alt;b_8_assignsubmission_file/q2.txt",
                "b*",
                "RD_9_assignsubmission_file/q1.txt",
                "a*",
                "Lab 1_10_assignsubmission_file/q1.txt",
                "a*");
        assertThat(fill(graded, worksheet, TotalScale.POINTS)).contains("Lab 1: No row");
        assertThat(marks(4)).containsExactly("Ana Berg 2", "Bo Chen 2", "Cy Diaz 2", "Di Eze 0", "Flo Gil 0");
        assertThat(withRoster("Ana Berg\n", "RD_9_assignsubmission_file/q1.txt", "a*")
                        .verdicts())
                .contains("Ana Berg: undecided undecided");
    }

    @Test
    void commentsBringAWarningAndCanBeLeftOut() throws IOException {
        Graded graded = Uploads.grade(upload(ANAS_FILE));
        Path sheet = file(dir.resolve("w.csv"), HEADER + ANA);
        assertThat(fill(graded, new ExportOptions.Worksheet(sheet, null, TotalScale.POINTS, true))
                        .told(Notice.Kind.CAUTION))
                .contains("until pass", "--marks-only");
        assertThat(fill(graded, new ExportOptions.Worksheet(sheet, null, TotalScale.POINTS, false))
                        .notices())
                .isEmpty();
        assertThat(text("moodle-worksheet.csv").lines())
                .containsExactly(
                        "\uFEFFIdentifier,Full name,Status,Grade,Last modified (grade)",
                        "Participant 1,Ana Berg,\"Submitted for grading -  - \",2,-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/texteenligne.html", "_onlineκείμενο.html", "/نص متصل"})
    void onlineTextAndWorksheetInAnotherLanguage(String page) throws IOException {
        String worksheet = """
                Identifiant,Nom complet,Statut,Note,Note maximale,Dernière modification (note)
                Participant1,Ana Berg,Remis pour évaluation -  - ,,"20,00",-
                Participant2,Bo Chen,Rouvert -  - ,,"20,00",-
                Participant3,Cy Diaz,Pas de travail remis -  - ,,"20,00",-
                """;
        Graded graded = withRoster(
                worksheet, "Ana Berg_1_assignsubmission_onlinetext" + page, "<p>q1: S -&gt; aS | ε</p><p>q2: b</p>");
        fill(graded, worksheet, TotalScale.LMS_MAXIMUM);
        assertThat(marks(3)).containsExactly("Ana Berg 10", "Cy Diaz 0");
    }

    @Test
    void asATableOfAnswersItKnowsOfFilesElsewhere() throws IOException {
        Path sheet = file(dir.resolve("w.csv"), """
                Identifier,Full name,Status,Online text
                Participant 1,Ana Berg,Submitted,"<S> -> a<S>   <S> -> ε   "
                Participant 2,Bo Chen,Submitted,
                Participant 3,Cy Diaz,No submission,
                Participant 4,Di Eze,Submitted,S -> aSS -> ε
                """);
        assertThat(Uploads.grade(sheet, Uploads.tasks("q1")).verdicts())
                .containsExactly("Ana Berg: correct", "Bo Chen: undecided", "Cy Diaz: missing", "Di Eze: undecided");
    }
}
