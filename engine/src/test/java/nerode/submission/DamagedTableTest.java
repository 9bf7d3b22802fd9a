package nerode.submission;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nerode.core.CodePages;
import nerode.core.TextDecoder;
import nerode.grading.AttemptRule;
import nerode.submission.intake.Notice;
import nerode.submission.people.Roster;
import nerode.submission.table.ErrorValues;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What spreadsheets, code pages and slips do to a table. */
class DamagedTableTest {
    @TempDir
    Path dir;

    private Graded graded(Object content) throws IOException {
        return Uploads.grade(file(dir.resolve("answers"), content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#NULL!",
                "#DIV/0!",
                "#NUM!",
                "#N/A",
                "#NV",
                "#SPILL!",
                "#ÜBERLAUF!",
                "#GETTING_DATA",
                "#¿NOMBRE?",
                "#¡DIV/0!",
                "#NOM?",
                "#ИМЯ?",
                "#Н/Д",
                "#名前?",
                "#Name?",
                "Err:510",
                "Fehler:508",
                "########"
            })
    void anErrorValueIsUndecided(String cell) throws IOException {
        assertThat(graded("student,q1,q2\nkim," + cell + ",b*\n").verdicts()).containsExactly("kim: undecided correct");
    }

    @Test
    void anAnswerOverTheHashSignIsNoErrorValue() {
        assertThat(Stream.of("#", "##", "#a?", "#ab?", "#01", "#A", "# NOTE")).noneMatch(ErrorValues::isOne);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,2,1",
                ",Summe:,2,",
                "Average,,\"0,5\",50 %",
                "Grand total,,#VALUE!,",
                "Итого,,2,1",
                "Total (12 students),,=SUM(C2:C2),"
            })
    void aRowOfSumsIsNoStudent(String row) throws IOException {
        String table = "student,email,q1,q2\nSum,,a*,\n" + row + "\n";
        Graded graded = graded(table);
        assertThat(graded.verdicts()).containsExactly("Sum: correct missing");
        assertThat(graded.told(Notice.Kind.INFO)).contains("Row 3 holds sums");
        assertThat(Uploads.roster(file(dir.resolve("r.csv"), table)).students()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"a*", "\"a\"*", "\"S -> \"a\" S\nS -> b, c\"", "\"S -> aS\nS -> \"b\""})
    void aMisplacedQuoteCostsOneAnswer(String cell) throws IOException {
        for (String after : List.of("max,q1,a*\n", "max,q1,\"S -> aS\nS -> ε\"\n", "\"max\",\"q1\",\"a*\"")) {
            Graded graded =
                    graded("student,task,answer\r\nkim,q1,\"a*\r\n\"\r\nlee,q1," + cell + "\nlee,q2,b*\n" + after);
            assertThat(graded.verdicts())
                    .containsExactly("kim: correct missing", "lee: undecided correct", "max: correct missing");
            assertThat(graded.urgent()).startsWith("lee: In row 3 a quote").hasLineCount(1);
        }
    }

    @Test
    void norAreSumsWithoutALabel() throws IOException {
        Graded graded = graded("student,q1,q2\nkim,a*,b*\n,1,1\n");
        assertThat(graded.verdicts()).containsExactly("kim: correct correct");
        assertThat(graded.urgent()).contains("Row 3 names no student and holds only figures");
    }

    @Test
    void cellsBeforeAMisplacedQuoteAreSound() throws IOException {
        assertThat(graded("student;q1;q2\nkim;\"S -> aS\nS -> ε\";\"b*\n\"lee;a*;b*\nmax;a*;b*\n")
                        .verdicts())
                .containsExactly("kim: correct undecided", "lee: undecided undecided", "max: correct correct");
    }

    @Test
    void aStrictWorkbookOpens() throws IOException {
        String strict = "http://purl.oclc.org/ooxml/";
        String main = " xmlns='" + strict + "spreadsheetml/main' xmlns:r='" + strict + "officeDocument/relationships'";
        byte[] workbook = Uploads.zip(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + main
                        + " conformance='strict'><sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='" + strict
                        + "officeDocument/relationships/worksheet' Target='worksheets/a.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst" + main
                        + "><si><t>name</t></si><si><t>time</t></si><si><t>q1</t></si><si><t>q2</t></si><si><t>Zoé</t></si><si><t>ε|aa*</t></si></sst>",
                "xl/worksheets/a.xml",
                "<worksheet" + main + "><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c>"
                        + "<c r='C1' t='s'><v>2</v></c><c r='D1' t='s'><v>3</v></c></row><row r='2'><c r='A2' t='s'><v>4</v></c>"
                        + "<c r='B2' t='d'><v>2026-11-03T09:00:00</v></c><c r='C2' t='s'><v>5</v></c><c r='D2' t='e'><v>#SPILL!</v></c></row></sheetData></worksheet>");
        Graded graded = graded(workbook);
        assertThat(graded.verdicts()).containsExactly("Zoé: correct undecided");
        assertThat(graded.urgent()).contains("#SPILL!");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Орлова Вера",
        "KOI8-R,Орлова Вера",
        "IBM866,Орлова Вера",
        "GBK,周小明",
        "Big5,許家豪",
        "Shift_JIS,小林 ひろし",
        "EUC-JP,小林 ひろし",
        "EUC-KR,윤지호",
        "windows-1252,João Größe"
    })
    void aCodePageIsGuessedAndToldOrNamed(String page, String name) throws IOException {
        Charset charset = Charset.forName(page);
        Path table = file(dir.resolve("t.csv"), ("student,q1,q2\n" + name + ",a*,b\n").getBytes(charset));
        Path zip = file(
                dir.resolve("c.zip"),
                Uploads.zipIn(
                        charset, name + "/q1.txt", ("// " + name + "\na*").getBytes(charset), name + "/q2.txt", "b"));
        for (Path upload : List.of(table, zip)) {
            Graded guessed = Uploads.grade(upload);
            assertThat(guessed.verdicts()).containsExactly(name + ": correct wrong");
            assertThat(guessed.told(Notice.Kind.CAUTION)).contains("guess", "--encoding");
            Graded named = Uploads.grade(
                    upload,
                    Uploads.TASKS,
                    Uploads.options(List.of(), Roster.NONE, CodePages.named(page)),
                    AttemptRule.LAST);
            assertThat(named.verdicts()).isEqualTo(guessed.verdicts());
            assertThat(named.told(Notice.Kind.CAUTION)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "Big5", "Shift_JIS", "EUC-JP", "EUC-KR"})
    void arrowsAndEpsilonsAloneShowTheCodePage(String page) {
        assertThat(TextDecoder.decode("S → aS | ε".getBytes(Charset.forName(page))))
                .isEqualTo("S → aS | ε");
    }

    @ParameterizedTest
    @ValueSource(strings = {"S -> ¢S$", "a·b·(a|b)²", "Ø", "5 £", "Äl, Öl à Zoé’s", "„Größe“ – ÷"})
    void westernSignsStayWestern(String text) {
        assertThat(TextDecoder.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void aNamedCodePageLeavesUnicodeAloneAndABrokenByteGoesToATeacher() throws IOException {
        byte[] broken = "ε|ε|ε|ε|aa*?".getBytes(StandardCharsets.UTF_8);
        broken[broken.length - 1] = (byte) 0xE4;
        Path upload = Uploads.folder(
                dir.resolve("c"),
                "kim/q1.txt",
                "ε|aa*",
                "kim/q2.txt",
                "ε|bb*".getBytes(Charset.forName("windows-1253")),
                "lee/q1.txt",
                broken);
        Graded graded = Uploads.grade(
                upload,
                Uploads.TASKS,
                Uploads.options(List.of(), Roster.NONE, Charset.forName("windows-1253")),
                AttemptRule.LAST);
        assertThat(graded.verdicts()).containsExactly("kim: correct correct", "lee: undecided missing");
        assertThat(graded.urgent()).isEqualTo("lee: \"q1.txt\" has a character that is broken in the file's encoding.");
    }
}
