package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantCommandsTest {
    private static final String TASK = """
            title: Only {{w}}
            statement: Just the word {{w}}.
            variants: [{w: a}, {w: bb}]
            alphabet: [a, b]
            given: {regex: '{{w}}|{{w}}'}
            solutions: [a]
            """;

    @TempDir
    Path folder;

    private Path tasks;
    private Path task;
    private Path answers;
    private Path out;

    @BeforeEach
    void writeClass() throws IOException {
        tasks = Files.createDirectories(folder.resolve("tasks"));
        task = Files.writeString(tasks.resolve("word.yaml"), TASK);
        Files.writeString(tasks.resolve("plain.yaml"), "alphabet: [a, b]\nreference: {regex: a}");
        answers = Files.writeString(
                folder.resolve("class.csv"), "student,plain,word\nAda,a,a\nBo,a,a\nCy,a,bb\nDi,a,a\nEd,a,\n");
        out = folder.resolve("out");
    }

    private Call grade(String option, String table) throws IOException {
        Path file = Files.writeString(folder.resolve("who.csv"), table.replace('/', '\n'));
        return Call.of("grade", tasks, answers, option, file, "--out", out);
    }

    private List<String> verdicts() throws IOException {
        return Files.readAllLines(out.resolve("results.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals("word"))
                .map(cells -> cells[2])
                .toList();
    }

    @Test
    void commandsTakeOneVariantOrRefuse() {
        assertThat(Call.of("check", task, "--variant", 1, "--answer", "a").status())
                .isZero();
        assertThat(Call.of("check", task, "--variant", 2, "--answer", "a").status())
                .isEqualTo(1);
        assertThat(Call.of("words", task, "--variant", 2, "--max-length", 3)
                        .out()
                        .strip())
                .isEqualTo("bb");
        assertThat(Call.of("equiv", task, tasks.resolve("plain.yaml"), "--variant", 1)
                        .status())
                .isZero();
        for (Call refused : List.of(
                Call.of("check", task, "--answer", "a"),
                Call.of("check", task, "--variant", 3, "--answer", "a"),
                Call.of("check", tasks, folder, "--format", "gradescope"),
                Call.of("analyze", task),
                Call.of("autograder", tasks, "--out", out),
                Call.of("grade", tasks, answers, "--out", out))) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("word.yaml", "variant");
        }
        assertThat(out).doesNotExist();
    }

    @Test
    void verifyTestsEveryVariant() throws IOException {
        Call call = Call.of("verify", tasks, "--junit", out);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out())
                .contains("word, variant 1 (w = a): ok", "word, variant 2 (w = bb): PROBLEM", "2 tasks, 1 with");
        assertThat(Files.readString(out))
                .contains("<testsuite name=\"word, variant 2 (w = bb)\" tests=\"2\" failures=\"1\"");
        assertThat(Call.of("verify", task, "--json").out()).contains("\"variant\":2,\"sound\":false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,variant/Ada,1/Bo,2/Cy,2/Di,/Ed,",
                "Name;Variante word/Ada;1/Bo;2,0/Cy;2/Di;/Ed;",
                "student,variant,Variant: word/Ada,2,1/Bo,2,/Cy,1,2/Di,,/Ed,,",
            })
    void theRosterSaysWhoHadWhich(String roster) throws IOException {
        assertThat(grade("--roster", roster).status()).isZero();
        assertThat(verdicts()).containsExactly("correct", "wrong", "correct", "undecided", "missing");
    }

    @Test
    void reportsShowEachStudentTheirOwnAndCompareOnlyWithinAVariant() throws IOException {
        grade("--variants", "student,task,variant/Ada,word,1/Bo,word,2/Bo,other,7/Cy,word,2/Zed,word,1");
        assertThat(verdicts()).containsExactly("correct", "wrong", "correct", "undecided", "missing");
        assertThat(Files.readString(out.resolve("students/Bo.html"))).contains("Just the word bb.", "Variant 2");
        assertThat(Files.readString(out.resolve("students/Di.html"))).doesNotContain("Just the word", "a|a");
        assertThat(Files.readAllLines(out.resolve("notices.csv")))
                .filteredOn(line -> line.contains("variant"))
                .singleElement()
                .asString()
                .startsWith("unmatched,Di,word");
        assertThat(Files.readString(out.resolve("results.jsonl"))).contains("\"variant\":2");
        Document overview = Jsoup.parse(out.resolve("index.html"));
        assertThat(overview.select("section.task h2").eachText())
                .containsExactly(
                        "plain",
                        "word Only w · Variant unknown",
                        "word Only a · Variant 1",
                        "word Only bb · Variant 2");
        assertThat(overview.select("#task-2-2 .groups li")).hasSize(1);
        assertThat(overview.select("#task-2-1 .groups li")).isEmpty();
        assertThat(overview.select("a[href^=#]").eachAttr("href"))
                .allMatch(link -> !overview.select(link).isEmpty());

        List<String> first = verdicts();
        assertThat(grade("--variants", Files.readString(out.resolve("variants.csv")))
                        .status())
                .isZero();
        assertThat(verdicts()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name/Ada/Bo | a column "variant"
            name,variant/Ada,3 | who.csv:2:1: "3" is no variant of word
            name,variant/Ada,B | "B" is no variant
            name,variant/Ada,1/Ada,2 | another variant of word in row 2
            name,variant,variant wrod/Ada,1,2 | no such task
            name,variant plain/Ada,1 | no student of the class a variant of word
            """)
    void aTableThatDoesNotSayIsRefused(String table, String reason) throws IOException {
        Call call = grade("--variants", table);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(reason);
        assertThat(out).doesNotExist();
    }
}
