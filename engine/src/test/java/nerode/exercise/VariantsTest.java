package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import nerode.Nerode;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.grading.Grader;
import nerode.grading.TaskVerifier;
import nerode.grading.Verification;
import nerode.result.TaskException;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.task.TaskVariants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
    private static final String ENDING = """
            title: Ends in {{end}}
            statement: 'The words $w^{{{ end }}}$'
            Variants: [{end: ab, n: 3, in: [ab, bab]}, {end: 'b: #', n: 4, in: []}]
            alphabet: [a, b]
            max-states: {{n}}
            reference:
              regex: {{end}}|(a|b)*{{end}}
            examples: {accept: {{in}}, reject: [{{end}}a]}
            """;

    @TempDir
    Path folder;

    private Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("t.yaml"), yaml);
    }

    @Test
    void aValueStandsInAnyTextWithoutQuotes() throws IOException {
        Task task = TaskLoader.load(file(ENDING), 1);
        assertThat(task.title()).isEqualTo("Ends in ab");
        assertThat(task.statement().text()).isEqualTo("The words $w^{ab}$");
        Verification found = TaskVerifier.verify(task);
        assertThat(found.checks()).hasSize(3);
        assertThat(found.isSound()).isTrue();
        assertThat(task.question()
                        .answerForm()
                        .orElseThrow()
                        .requirements()
                        .get(0)
                        .bound())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ a^n | n mod {{k}} = 0, n >= {{k}} }",
                "a^({{k}}n+{{k}})",
                "|\n    {a^n|n mod {{k}}=0,n>={{k}}}",
                "{{all}}"
            })
    void aValueStandsInASetHoweverThatIsQuoted(String set) throws IOException {
        Path file = file("variants:\n- k: 3\n  all: { a^(3n) | n > 0 }\nalphabet: a\nreference:\n  set: " + set);
        assertThat(Nerode.loadTask(file, 1).grade("aaa(aaa)*").verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aValueCannotChangeTheFilesStructure() throws IOException {
        Path file = file(
                "variants: [{t: \"x\\npoints: 9 $1 \\\\ # y\"}]\ntitle: {{t}}\nalphabet: a\nreference: {regex: a}");
        Task task = TaskLoader.load(file, 1);
        assertThat(task.title()).isEqualTo("x\npoints: 9 $1 \\ # y");
        assertThat(task.points()).isEqualByComparingTo("1");
    }

    @Test
    void withoutVariantsBracesAreBraces() throws IOException {
        Path file = file("variants:\nstatement: 'Two variants: {{k}}'\nalphabet: {a, b}\nreference: {regex: a}");
        assertThat(TaskLoader.load(file).statement().text()).isEqualTo("Two variants: {{k}}");
        assertThat(Nerode.countVariants(file)).isZero();
        assertThatThrownBy(() -> Nerode.loadTask(file, 1)).hasMessageEndingWith("has no variants.");
    }

    @Test
    void theLibraryGradesTheVariantThatItIsToldAndNoOther() throws IOException {
        Path file = file(ENDING.replace("'b: #'", "ba").replace("max-states: {{n}}\n", ""));
        assertThat(Nerode.countVariants(file)).isEqualTo(2);
        assertThat(Nerode.loadTask(file, 1).grade("(a|b)*ab").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(Nerode.loadTask(file, 2).grade("(a|b)*ab").verdict()).isEqualTo(Verdict.WRONG);
        assertThatThrownBy(() -> Nerode.loadTask(file))
                .isInstanceOf(TaskException.class)
                .hasMessageContaining("2 variants");
        assertThatThrownBy(() -> Nerode.loadTask(file, 3)).hasMessageContaining("no variant 3");
        assertThatThrownBy(() -> Nerode.loadTask(file, 0)).hasMessageContaining("no variant 0");
        Task common = TaskLoader.loadVariants(file).common();
        assertThat(common.title()).isEqualTo("Ends in end");
        assertThat(new Grader(common).assess("(a|b)*ab").verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '"', textBlock = """
            [{k: a}, {k: aaac}] :: regex: b{{k}}b :: 4:11: In variant 2 (k = aaac)
            [{k: aaaaaaaaaa}] :: regex: {{k}}{{ k }}c :: 4:22: In variant 1
            [{k: ''}] :: regex: b{{k}}c :: 4:16: In variant 1
            [{k: 3}] :: set: { a^n | n > {{k}} ; 2 } :: 4:30: In variant 1
            [{k: a}] :: regex: b{{m}} :: 4:11: reference: The variants have no value for {{m}}
            [{k: a}] :: regex: a¶points: {{k}} :: 5:9: "points" is the same for all
            [{k: a}, {m: a}] :: regex: a :: 1:20: Variant 2 must have the same names
            [{k: a, b}] :: regex: a :: 1:19: "b" has no value
            [{k: a, k: b}] :: regex: a :: 1:19:
            [{1: a}] :: regex: a :: 1:13: "1" cannot name
            [3, 5] :: regex: a :: 1:12: "variants" takes a list
            [] :: regex: a :: 1:11: "variants" takes a list
            [{k: [a]}] :: regex: a{{k}} :: 1:16: In variant 1
            [{k: a}] :: regex: {{k}}¶title: [ :: 5:9:
            ¶  - k: |¶      S -> A¶      A -> a¶ :: grammar: |¶    {{k}}¶    A -> {{k} :: 10:
            """)
    void aFaultHasItsPlaceInTheFile(String variants, String reference, String expected) throws IOException {
        Path file =
                file(("variants: " + variants + "\nalphabet: [a, b]\nreference:\n  " + reference).replace('¶', '\n'));
        assertThatThrownBy(() -> TaskLoader.loadVariants(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":" + expected);
    }

    @Test
    void verifyNamesTheVariantAtFaultAndThoseThatLookAlike() throws IOException {
        Path file = file(
                "variants: [{k: a}, {k: b}]\nalphabet: [a, b]\nreference: {regex: '{{k}}b*a*'}\nsolutions: [ab*a*]");
        var found = TaskVerifier.verify(TaskLoader.loadVariants(file));
        assertThat(found)
                .filteredOn(each -> !each.isSound())
                .map(Verification::name)
                .containsExactly("t, variant 2 (k = b)");
        assertThat(found.get(0).warnings()).isEmpty();
        assertThat(found.get(1).warnings().get(0).in(Lang.EN)).contains("cannot tell this variant from variant 1");
    }

    @Test
    void aVariantIsKnownAgainAfterAnEditUnlessItAsksSomethingElse() throws IOException {
        TaskVariants task = TaskLoader.loadVariants(file("""
                variants: [{name: two, r: aa}, {name: one, r: a}]
                statement: '{{name}}'
                alphabet: a
                reference: {regex: '{{r}}'}
                """));
        assertThat(task.formerly(Map.of("name", "one", "r", "a"))).isEqualTo(task.numbered(2));
        assertThat(task.formerly(Map.of("name", "one", "r", "aa"))).isEqualTo(task.numbered(2));
        assertThat(task.formerly(Map.of("name", "tow", "r", "aa"))).isEqualTo(task.numbered(1));
        assertThat(task.formerly(Map.of("name", "three", "r", "aaa"))).isEmpty();
        assertThat(task.formerly(Map.of("other", "one"))).isEmpty();
        assertThat(task.formerly(Map.of())).isEmpty();
        TaskVariants plain = TaskLoader.loadVariants(file("alphabet: a\nreference: {regex: a}"));
        assertThat(plain.formerly(Map.of())).contains(plain.common());
        assertThat(plain.formerly(Map.of("name", "one", "r", "a"))).isEmpty();
    }
}
