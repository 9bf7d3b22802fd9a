package nerode.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.exercise.TaskLoader;
import nerode.grading.TaskVerifier;
import nerode.grading.Verification;
import nerode.task.Task;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest {
    private static final String SVG = "<?xml version=\"1.0\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"/>";

    private static final List<String> PIECES = List.of(
            "$",
            "$$",
            "\n",
            "\n\n",
            " ",
            "<script>",
            "</math>",
            "<img src=x onerror=f()>",
            "\"",
            "' onclick='",
            "\\text{",
            "}",
            "{",
            "^",
            "[",
            "![",
            "](",
            ")",
            "javascript:f()",
            "<javascript:f()>",
            "data:text/html,x",
            "https://a/",
            "&#106;",
            "dot.png",
            "\\mathtt",
            "\\operatorname{",
            "\\left",
            "\\not",
            "<",
            "&",
            "```",
            "|",
            "|-|",
            "*",
            "a");

    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void writePictures() throws IOException {
        folder = Files.createDirectories(root.resolve("sheet"));
        Files.writeString(Files.createDirectories(folder.resolve("img")).resolve("my dfa.svg"), SVG);
        Files.write(folder.resolve("dot.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G'});
        Files.writeString(folder.resolve("solution.png"), "reference: secret");
        Files.writeString(folder.resolve("huge.svg"), SVG + " ".repeat(2 << 20));
        Files.writeString(root.resolve("outside.svg"), SVG);
        Files.createSymbolicLink(folder.resolve("link.svg"), root.resolve("outside.svg"));
    }

    private Task task(String keys, String statement) {
        return TaskLoader.parse(
                folder.resolve("t.yaml"),
                "alphabet: [a, b]\nreference: {regex: ab}\n" + keys + "statement: |2\n" + statement.indent(2));
    }

    private Task markdown(String statement) {
        return task("statement-format: markdown\n", statement);
    }

    private Element page(String statement) {
        return Jsoup.parseBodyFragment(StatementHtml.selfContained(markdown(statement)))
                .body();
    }

    private List<String> warnings(String statement) {
        return StatementCheck.of(markdown(statement)).warnings().stream()
                .map(warning -> warning.in(Lang.EN))
                .toList();
    }

    /** The tree of a formula, without rows and spaces. */
    private static String shape(Element element) {
        String inner = element.children().isEmpty()
                ? element.wholeText().replace('\u00A0', '_')
                : element.children().stream()
                        .map(StatementTest::shape)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" "));
        boolean plain =
                element.children().isEmpty() || Set.of("span", "math", "mrow").contains(element.tagName());
        return plain ? inner : element.tagName() + "[" + inner + "]";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '"', textBlock = """
            \\Sigma^* :: msup[Σ ∗]
            \\{a^nb^{2n} \\mid n \\geq 0\\} :: { msup[a n] msup[b 2 n] ∣ n ≥ 0 }
            0^21^3 :: msup[0 2] msup[1 3]
            |w|_a < \\#_b(w) :: | w msub[| a] < msub[# b] ( w )
            q_0' \\not\\in F :: msubsup[q 0 ′] ∉ F
            S \\Rightarrow^*_G \\varepsilon :: S msubsup[⇒ G ∗] ε
            \\mathbb{N} \\mathcal P :: ℕ 𝒫
            w \\text{ ends in {ab}\\$} :: w _ ends_ in_ ab$
            \\text{$w$ has $a^{2}$s}_1 \\mathbin{\\#} :: w _ has_ msup[a 2] msub[s 1] #
            n \\equiv 1 \\pmod 3 :: n ≡ 1 _(mod_ 3 )
            \\hat\\delta \\overline{L} :: mover[δ ^] L
            p \\xrightarrow{a} q \\overset{*}{\\to} :: p mover[→ a] q mover[→ ∗]
            \\bigcup\\limits_{i=0}^\\infty \\frac12 :: munderover[⋃ i = 0 ∞] mfrac[1 2]
            \\left\\{ \\sqrt n \\middle| \\binom nk \\right. :: { msqrt[n] | ( mfrac[n k] )
            \\begin{cases} 1 & a \\\\ 0 & b \\\\ \\end{cases} :: { mtable[mtr[mtd[1] mtd[a]] mtr[mtd[0] mtd[b]]]
            \\operatorname{bin}(w) \\bmod \\mathtt{a} ≤ \\underbrace{a}_n :: bin ( w ) mod a ≤ munder[munder[a ⏟] n]
            """)
    void formulasBecomeMathMl(String tex, String expected) {
        assertThat(shape(page("$" + tex + "$").selectFirst(".formula"))).isEqualTo(expected);
        assertThat(warnings("$" + tex + "$")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\href{javascript:x}{y}",
                "a^",
                "{a",
                "a}",
                "a & b",
                "\\left(a",
                "\\begin{tikzcd}\\end{tikzcd}",
                "\\begin{cases}a\\end{matrix}",
                "\\sqrt[3]x",
                "\\mathbb{1}",
                "50%",
                "\\text{\\foo}",
                "\\text{a",
                "a \\\\ b"
            })
    void whatIsNotUnderstoodIsShownAsTypedAndReported(String tex) {
        Element page = page("$" + tex + "$");
        assertThat(page.select("math")).isEmpty();
        assertThat(page.select("code").text()).isEqualTo("$" + tex + "$");
        assertThat(warnings("$" + tex + "$")).singleElement().asString().contains(tex, "shown as it is typed");
    }

    @Test
    void dollarSignsThatBeginNoFormulaStay() {
        assertThat(page("Pay $5 or $6, end with $ or `$a$` or \\$b\\$.").text())
                .isEqualTo("Pay $5 or $6, end with $ or $a$ or $b$.");
        assertThat(warnings("Let $ a $ be")).singleElement().asString().contains("begins no formula");
        assertThat(warnings("Pay \\$5")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Let\n$$\na\n+ b\n=\nc_1 * d_2 *\n$$\nbe.",
                "Let $$a + b =\nc_1 * d_2 *\n$$ be.",
                "- Let\n  $$a\n  + b = c_1 * d_2 *$$\n  be."
            })
    void markdownLeavesTheLinesOfAFormulaAlone(String statement) {
        Element page = page(statement);
        assertThat(shape(page.selectFirst(".displayed"))).isEqualTo("a + b = msub[c 1] ∗ msub[d 2] ∗");
        assertThat(page.text()).startsWith("Let").endsWith("be.");
    }

    @Test
    void tablesAndHeadingsFitIntoAPage() {
        Element page = page("# Moves\n\n| $\\delta$ | a |\n|---|:-:|\n| $q_0$ | **p** |\n\n<M>\n$x$");
        assertThat(page.select("h3").text()).isEqualTo("Moves");
        assertThat(page.select("td msub, td[align=center] strong, p math")).hasSize(3);
        assertThat(page.text()).contains("<M>");
    }

    @Test
    void likelySlipsAreWarnedOf() {
        assertThat(warnings("Use (a|b)*abb*a")).singleElement().asString().contains("\"(a|b)\"");
        assertThat(warnings("Over \\(\\Sigma\\)")).singleElement().asString().contains("\\Sigma stands outside");
        assertThat(warnings("$a^12$")).singleElement().asString().contains("^12");
        assertThat(warnings("[notes](notes.pdf)")).singleElement().asString().contains("notes.pdf");
        assertThat(warnings("A *minimal* DFA, see [notes](https://example.org/n)."))
                .isEmpty();
    }

    @Test
    void picturesStandInThePage() {
        String statement = "![A $q_0$ \"x\"](img/my%20dfa.svg) ![](<img/my dfa.svg>) ![](./dot.png)";
        assertThat(page(statement).select("img").eachAttr("src"))
                .map(source -> source.substring(0, source.indexOf(';')))
                .containsExactly("data:image/svg+xml", "data:image/svg+xml", "data:image/png");
        assertThat(page(statement).selectFirst("img").attr("alt")).isEqualTo("A q_0 \"x\"");
        assertThat(StatementHtml.teaser(markdown("![](dot.png)\n\nFirst.\n\nSecond.")))
                .isEqualTo("<p>First.</p>\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none.png",
                "../outside.svg",
                "%2E%2E/outside.svg",
                "link.svg",
                "solution.png",
                "huge.svg",
                "img",
                "https://example.org/a.png",
                "data:image/png;base64,AAAA",
                "a%00%zz"
            })
    void anyOtherPictureIsAProblem(String name) {
        Task task = markdown("![x](" + name + ")");
        assertThat(StatementHtml.selfContained(task)).doesNotContain("<img");
        assertThat(StatementHtml.picture(task, 1)).isEmpty();
        Verification found = TaskVerifier.verify(task);
        assertThat(found.isSound()).isFalse();
        assertThat(found.faults().get(0).position().line()).isEqualTo(4);
        assertThat(found.faults().get(0).problem().orElseThrow().in(Lang.EN)).contains(name);
    }

    @Test
    void plainTextGetsAHintOnlyIfItLooksLikeMarkupAndNamesNoFormat() {
        for (String statement :
                List.of("Over $\\Sigma^*$.", "A word $w$.", "![](a.png)", "A **minimal** DFA", "Use `a`")) {
            assertThat(StatementCheck.of(task("", statement)).notes())
                    .containsExactly(Message.of("statement.looks-like-markdown"));
            assertThat(StatementCheck.of(task("statement-format: text\n", statement))
                            .notes())
                    .isEmpty();
        }
        for (String statement : List.of("(a|b)*a*b** and a**b**", "w$w and a$b$c", "It ends in $, as in ab$.")) {
            assertThat(StatementCheck.of(task("", statement)).notes()).isEmpty();
        }
    }

    @Test
    void deepNestingDoesNoHarm() {
        for (String piece : List.of("> ", "- ", "*a ", "![", "{", "\\sqrt")) {
            assertThat(page("x\n\n" + piece.repeat(5000) + "end" + "*".repeat(5000))
                            .text())
                    .contains("end");
            assertThat(page("$" + piece.repeat(5000) + " x$").text()).contains("x");
        }
    }

    @Test
    void noMarkupOfATaskBecomesATagOrAttributeOfItsOwn() {
        Set<String> tags = Set.of(("body p span code pre a img em strong br hr ul li table thead tbody tr th td wbr"
                        + " math mrow mi mn mo mtext mspace msup")
                .split(" "));
        Set<String> attributes =
                Set.of("class href src alt displaystyle lspace rspace stretchy mathvariant width".split(" "));
        Random random = new Random(14);
        int formulas = 0;
        for (int round = 0; round < 3000; round++) {
            String statement = random.ints(2 + random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining(
                            "", List.of("a $", "[a](", "x").get(round % 3), round % 3 == 0 ? "$" : ")"));
            for (Element element : page(statement).getAllElements()) {
                assertThat(element.tagName()).as(statement).isIn(tags);
                element.attributes()
                        .forEach(attribute ->
                                assertThat(attribute.getKey()).as(statement).isIn(attributes));
                assertThat(element.attr("href")).as(statement).matches("|https://.*");
                assertThat(element.attr("src")).as(statement).matches("|data:image/png;.*");
                formulas += element.tagName().equals("math") ? 1 : 0;
            }
        }
        assertThat(formulas).isGreaterThan(100);
    }
}
