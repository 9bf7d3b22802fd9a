package nerode.submission;

import static nerode.testing.Uploads.file;
import static nerode.testing.Uploads.grade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.grading.AttemptRule;
import nerode.submission.intake.Notice;
import nerode.submission.people.Roster;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableUploadTest {
    private static final String CLEAN = "student,task,answer\nZoé,q1,\"S -> aS\nS -> eps\"\nZoé,q2,b\nkim,q2,b*\n";
    private static final String[] VERDICTS = {"kim: missing correct", "Zoé: correct wrong"};

    @TempDir
    Path dir;

    private Graded graded(Object content) throws IOException {
        return grade(file(dir.resolve("answers"), content));
    }

    private Graded graded(String content, AttemptRule rule, String... columns) throws IOException {
        List<Map.Entry<String, String>> pairs = Arrays.stream(columns)
                .map(pair -> Map.entry(pair.split("=")[0], pair.split("=")[1]))
                .toList();
        return grade(
                file(dir.resolve("answers"), content), Uploads.TASKS, Uploads.options(pairs, Roster.NONE, null), rule);
    }

    static Stream<Object> spellings() throws IOException {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16LE),
                CLEAN.replace(',', ';').getBytes(Charset.forName("windows-1252")),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", ", "),
                "Sheet 3, winter term\n\n,,\n" + CLEAN + "\n,,\nstudent,task,answer\n",
                CLEAN.replace("student,task,answer", "Student ,TASK,Answer,,").replace("kim,q2", "\u00A0kim ,Q 2"),
                CLEAN.replaceFirst("é", "e\u0301"),
                "Aufgabe;Antwort;Name\n1;a*;Zoé\n2;b;Zoé\n2;b*;kim\n",
                "id,student,task,answer\n1,Zoé,q1,a*\n2,Zoé,q2,b\n3,kim,q2,b*\n",
                "student,Q2,Task 1: Give a regex\nZoé,b,a*\nkim,b*\n",
                "Name,Answer\nZoé,\"1) a*\n2) b\"\nkim,q2: b*\n",
                Uploads.zip("form.csv", CLEAN),
                Uploads.workbook("Sheet 3\n\nstudent|q1|q2\nZoé|S → aS_x000D_S → ε|b\nkim||b*"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSame(Object content) throws IOException {
        Graded graded = graded(content);
        assertThat(graded.verdicts()).containsExactly(VERDICTS);
        assertThat(graded.urgent()).isEmpty();
    }

    @Test
    void oneBrokenByteHurtsOneAnswer() throws IOException {
        byte[] bytes = "student,q1,q2\nkim,ε|aa*,ε|bb*\nlee,a*,?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE4;
        assertThat(graded(bytes).verdicts()).containsExactly("kim: correct correct", "lee: correct undecided");
    }

    @Test
    void nothingIsDroppedSilently() throws IOException {
        Graded rows = graded("student,task,answer\nkim,q9,a*\n,q1,a*\nlee,q1,a{0,1}a*\n../x,q1,a*\nlee,q2,#NAME?\n");
        assertThat(rows.verdicts())
                .containsExactly(
                        "#3: correct missing",
                        "../x: correct missing",
                        "kim: missing missing",
                        "lee: correct undecided");
        assertThat(rows.urgent())
                .contains(
                        "no task \"q9\", so 1 row was not graded: 2.",
                        "Row 3 names no student",
                        "joined",
                        "../x: This name",
                        "#NAME?");
        Graded columns = graded("student,q1,extra\nkim,a*,b*\nlee,a{0,1}a*,b*\n");
        assertThat(columns.verdicts()).containsExactly("kim: correct missing", "lee: undecided missing");
        assertThat(columns.urgent())
                .contains("Column 3, \"extra\"", "q2: The table has no column", "Row 3 has more cells");
    }

    @Test
    void aWorkbookSaysWhatItMayHaveChangedOrLeft() throws IOException {
        Graded graded = graded(Uploads.workbook("Read me", "Matrikelnummer|q1|q2\n4711.0|10|=b", "student|q1\nlee|a*"));
        assertThat(graded.verdicts()).containsExactly("4711: wrong undecided");
        assertThat(graded.urgent())
                .contains("stored as a number", "Only the sheet \"Sheet2\" was read, not: Sheet1, Sheet3");
    }

    @Test
    void namesakesStayApart() throws IOException {
        assertThat(graded("student,id,task,answer\nKim,7,q1,a*\nKim,8,q1,a\nKim,8,q2,b*\n")
                        .verdicts())
                .containsExactly("Kim (7): correct missing", "Kim (8): wrong correct");
        Graded withoutIds = graded("name,q1,q2\nKim,a*,b\nKim,a,b*\n");
        assertThat(withoutIds.verdicts()).containsExactly("Kim (1): correct wrong", "Kim (2): wrong correct");
        assertThat(withoutIds.urgent()).contains("one name and no id");
        assertThat(graded("name,email,q1,q2\nKim,k@x.edu,a*,\nLee,K@x.edu,,b*\n")
                        .urgent())
                .contains("but the name Lee");
    }

    @ParameterizedTest
    @CsvSource({
        "LAST,wrong,last attempt counts: row 4",
        "FIRST,invalid,first attempt counts: row 2",
        "BEST,correct,best attempt counts: row 3"
    })
    void theAttemptThatCountsIsReported(AttemptRule rule, String verdict, String notice) throws IOException {
        Graded graded = graded("student,task,answer\nkim,q1,(\nkim,q1,a*\nkim,q1,a\nkim,q1,\n", rule);
        assertThat(graded.verdicts()).containsExactly("kim: " + verdict + " missing");
        assertThat(graded.urgent()).contains(notice);
    }

    @ParameterizedTest
    @CsvSource({
        "04/11/2026,03/11/2026,correct",
        "11/4/26,11/3/26,correct",
        "1/12/2026,30/11/2026,correct",
        "12/1/2026,11/30/2026,correct",
        "1/12/2026,2/11/2026,wrong"
    })
    void datesWithSlashesOrderAttemptsOnlyWhereTheColumnIsClear(String first, String second, String verdict)
            throws IOException {
        Graded graded = graded("student,time,q1,q2\nkim," + first + " 9:00,a*,\nkim," + second + " 10:00,a,\n");
        assertThat(graded.verdicts()).containsExactly("kim: " + verdict + " missing");
        assertThat(graded.urgent().isEmpty()).isEqualTo(verdict.equals("correct"));
    }

    @Test
    void namesThatAreNearlyEqual() throws IOException {
        Graded graded = graded(
                "```\nstudent,task,answer\nMei Li,q1,a*\nMei\u00A0 Li,q2,b*\nmei li,q1,a\0\nZo\uFFFD,q1,ε|a*|ε\n```\n");
        assertThat(graded.verdicts())
                .containsExactly("Mei Li: correct correct", "mei li: wrong missing", "Zo\uFFFD: correct missing");
        assertThat(graded.urgent()).contains("Mei Li: Graded apart from mei li", "Row 6 has a character");
    }

    @Test
    void moodleQuiz() throws IOException {
        Graded graded = graded("""
                \uFEFFNachname,Vorname,E-Mail-Adresse,Status,Begonnen,Beendet,Dauer,"Bewertung/4,00",Frage 1,Antwort 1,Frage 2,Antwort 2
                Roth,Lena,lr@x.edu,Beendet,-,4. November 2026 09:00,1,-,Why?,S -> aS   S -> ε   ,How?,-
                Roth,Lena,lr@x.edu,Beendet,-,3. November 2026 10:00,1,-,Why?,a,How?,b*
                Roth,Lena,lr@x.edu,In Bearbeitung,-,-,1,-,Why?,aa,How?,b
                Fox,Tom,tf@x.edu,Nie abgegeben,-,-,1,-,Why?,a*,How?, ::= b | ε
                Gesamtdurchschnitt,,,,,,,-,,,,
                """);
        assertThat(graded.verdicts()).containsExactly("Lena Roth: correct correct", "Tom Fox: correct undecided");
        assertThat(graded.told(Notice.Kind.ATTEMPT))
                .contains("q1: The last attempt counts: row 2. Not counted: row 3, row 4.", "never finished");
        assertThat(graded.urgent()).isEmpty();
    }

    @Test
    void quizColumnsGoToTasksInOrderWhereIdsHaveNoNumbers() throws IOException {
        Path quiz = file(
                dir.resolve("quiz.csv"), "Surname,First name,State,Response 1,Response 2\nRoth,Lena,Finished,a*,b*\n");
        Graded graded = grade(quiz, Uploads.tasks("even", "odd"));
        assertThat(graded.verdicts()).containsExactly("Lena Roth: correct correct");
        assertThat(graded.told(Notice.Kind.INFO)).contains("\"Response 1\" as even, \"Response 2\" as odd");
    }

    @Test
    void formExports() throws IOException {
        Graded microsoft = graded("""
                ID,Start time,Completion time,Email,Name,Total points,Q1: only a,Points - Q1: only a,Feedback - Q1: only a,Your regex for q2
                1,x,11/3/26 9:00,lr@x.edu,Lena Roth,0,a,0,,b*
                2,x,11/3/26 9:30,lr@x.edu,Lena Roth,0,a*,0,,
                """);
        assertThat(microsoft.verdicts()).containsExactly("Lena Roth: correct correct");
        String google =
                "Timestamp,Who are you?,Give a regex for a's,And one for b's\n2026/11/03 9:15:00 AM GMT+1,kim,a*,b\n";
        assertThatThrownBy(() -> graded(google))
                .hasMessageContaining("--column")
                .hasMessageContaining("Who are you? | Give");
        assertThat(graded(google, AttemptRule.LAST, "student=Who are you?", "q1=give a regex", "q2=#4")
                        .verdicts())
                .containsExactly("kim: correct wrong");
        assertThatThrownBy(() -> graded(google, AttemptRule.LAST, "q7=#2")).hasMessageContaining("--column q7");
        assertThatThrownBy(() -> graded(google, AttemptRule.LAST, "student=Nobody"))
                .hasMessageContaining("--column: Nobody");
    }

    @Test
    void aTableThatCannotBeReadSaysWhere() {
        assertThatThrownBy(() -> graded(CLEAN + "lee,q1,\"a\"*\n".repeat(101)))
                .hasMessageContaining("answers:106:1: In the row that starts here");
        assertThatThrownBy(() -> graded("\n")).hasMessageContaining("empty");
        assertThatThrownBy(() -> graded(Uploads.PDF)).hasMessageContaining("no CSV, TSV or xlsx");
        assertThatThrownBy(() -> graded(Uploads.zip("mimetype", "ods"))).hasMessageContaining("no CSV, TSV or xlsx");
    }

    @Test
    void aWorkbookCannotReadOtherFiles() throws IOException {
        Path secret = file(dir.resolve("secret"), "a*");
        byte[] workbook = Uploads.zip(
                "[Content_Types].xml",
                "<!DOCTYPE Types [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><Types>&e;</Types>",
                "xl/workbook.xml",
                "<workbook/>");
        assertThatThrownBy(() -> graded(workbook)).hasMessageContaining("damaged");
    }
}
