package nerode.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.cli.Call;
import nerode.core.Keywords;
import nerode.result.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The reports of {@code grade}, opened from disk as a teacher opens them. */
class ReportBrowserTest {
    @RegisterExtension
    static final Browser BROWSER = new Browser();

    private static final Path TASKS = Path.of("../task-specs");
    private static final int LARGE = 2000;

    /** The labels that lie on a state or outside their picture, as the browser sets them in a real font. */
    private static final String MISPLACED_LABELS = """
            return [...document.querySelectorAll("svg.diagram > text")].filter(label => {
              const box = label.getBBox(), view = label.ownerSVGElement.viewBox.baseVal;
              const top = box.y + 3, bottom = box.y + box.height - 3;
              const onState = [...label.ownerSVGElement.querySelectorAll("circle")].some(circle => {
                const x = circle.cx.baseVal.value, y = circle.cy.baseVal.value;
                const dx = Math.max(box.x - x, 0, x - box.x - box.width), dy = Math.max(top - y, 0, y - bottom);
                return Math.hypot(dx, dy) < circle.r.baseVal.value;
              });
              return onState || box.x < view.x || box.x + box.width > view.x + view.width;
            }).map(label => label.textContent);
            """;

    @TempDir
    static Path folder;

    private static Path sample;

    @BeforeAll
    static void gradeTheSample() {
        sample = grade(TASKS, Path.of("../submissions-sample"), "de");
    }

    @Test
    void everyPageFitsAPhoneAndLoadsNothing() throws IOException {
        BROWSER.viewport(360, 740);
        int diagrams = 0;
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                BROWSER.open(page);
                BROWSER.script("document.querySelectorAll('details').forEach(part => part.open = true)");
                assertThat(BROWSER.scrollsSideways()).as("%s", page).isFalse();
                assertThat(BROWSER.script(MISPLACED_LABELS)).as("%s", page).isEqualTo(List.of());
                assertThat(BROWSER.script("return performance.getEntriesByType('resource').length"))
                        .isEqualTo(0L);
                diagrams += BROWSER.findAll("svg.diagram").size();
            }
        }
        assertThat(diagrams).isGreaterThan(30);
        assertThat(BROWSER.errors()).isEmpty();
    }

    @Test
    void aCellLeadsToItsAnswer() {
        BROWSER.open(sample.resolve("index.html"));
        BROWSER.find("#marks td.wrong a").click();
        assertThat(BROWSER.find("section:target .graded.wrong .outcome").getText())
                .contains("Falsch");
    }

    @Test
    void onPaperNothingIsCutOffAndEveryVerdictHasItsOwnSign() {
        BROWSER.viewport(672, 300);
        BROWSER.media("print");
        BROWSER.open(sample.resolve("index.html"));
        assertThat(BROWSER.find("#filters").isDisplayed()).isFalse();
        assertThat(BROWSER.scrollsSideways()).isFalse();
        assertThat(BROWSER.script("""
                return [...document.querySelectorAll(".sheet, figure, pre")]
                  .filter(box => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
                  .map(box => box.outerHTML.slice(0, 80));
                """)).isEqualTo(List.of());
        List<String> signs = Keywords.all(Verdict.class).stream()
                .map(verdict -> BROWSER.findAll("#students td." + verdict).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .orElseThrow()
                        .getText()
                        .substring(0, 1))
                .toList();
        assertThat(signs).doesNotHaveDuplicates();
    }

    @Test
    void everyMarkOfManyTasksIsOnPaperAsFilteredOnTheScreen() throws IOException {
        Path tasks = Files.createDirectory(folder.resolve("many"));
        StringBuilder table = new StringBuilder("student,task,answer\nAnn,q1,a\nCem,q1,a\n");
        List<String> expected = new ArrayList<>();
        for (int i = 1; i <= 56; i++) {
            Files.writeString(
                    tasks.resolve("q" + i + ".yaml"), "{alphabet: [a], points: " + i + ", reference: {regex: a*}}");
            table.append("Bob,q" + i + ",a*\n");
            expected.add("q" + i + "=✓ " + i);
        }
        BROWSER.open(grade(tasks, Files.writeString(folder.resolve("many.csv"), table), "en")
                .resolve("index.html"));
        BROWSER.find("#filter-name").sendKeys("b");
        BROWSER.viewport(672, 300);
        BROWSER.media("print");
        BROWSER.script("dispatchEvent(new Event('beforeprint'))");
        assertThat(BROWSER.find("#marks").isDisplayed()).isFalse();
        assertThat(BROWSER.scrollsSideways()).isFalse();
        assertThat(BROWSER.script("""
                return [...document.querySelectorAll(".paper td:not(.sum)")].filter(cell => cell.checkVisibility()).map(cell =>
                  cell.closest("table").rows[0].cells[cell.cellIndex].firstChild.textContent + "=" + cell.textContent);
                """)).isEqualTo(expected);
        assertThat(BROWSER.findAll(".paper .sum"))
                .extracting(WebElement::getText)
                .containsOnly("1596");
        assertThat(BROWSER.errors()).isEmpty();
    }

    @Test
    void aLargeClassSortsAndFilters() throws IOException {
        Path tasks = Files.createDirectory(folder.resolve("tasks"));
        Files.writeString(tasks.resolve("1.yaml"), "{alphabet: [a], points: 10, reference: {regex: a*}}");
        Files.writeString(tasks.resolve("2.yaml"), "{alphabet: [a], points: 9, reference: {regex: aa}}");
        StringBuilder table = new StringBuilder("student,task,answer\n");
        for (int i = 1; i <= LARGE; i++) {
            String name = (i == 7 ? "Müller " : "Student ") + i;
            table.append(name + ",1," + (i % 500 == 0 ? "a*" : "a") + "\n");
            table.append(name + ",2," + (i % 3 == 0 ? "aa" : "a") + "\n");
        }
        BROWSER.open(grade(tasks, Files.writeString(folder.resolve("large.csv"), table), "en")
                .resolve("index.html"));

        WebElement total = BROWSER.find("#marks thead th:last-child button");
        total.click();
        assertThat(shown())
                .hasSize(LARGE)
                .startsWith("Student 1500", "Student 500", "Student 1000", "Student 2000", "Student 3");
        total.sendKeys(Keys.ENTER);
        assertThat(shown()).endsWith("Student 1500");
        assertThat(BROWSER.findAll("[aria-sort=ascending]:last-child")).hasSize(1);

        new Select(BROWSER.find("#filter-verdict")).selectByValue("correct");
        assertThat(shown()).hasSize(LARGE / 3 + 3);
        new Select(BROWSER.find("#filter-task")).selectByVisibleText("1");
        assertThat(BROWSER.find("#filters [role=status]").getText()).isEqualTo("4 of 2000 shown");
        new Select(BROWSER.find("#filter-verdict")).selectByIndex(0);
        BROWSER.find("#filter-name").sendKeys("MULL");
        assertThat(shown()).containsExactly("Müller 7");
        assertThat(BROWSER.errors()).isEmpty();
    }

    private static List<String> shown() {
        String names = (String) BROWSER.script("""
                return [...document.querySelectorAll("#marks tbody th")]
                  .filter(name => name.checkVisibility()).map(name => name.textContent).join("\\n");
                """);
        return names.lines().toList();
    }

    private static Path grade(Path tasks, Path submissions, String lang) {
        Path out = folder.resolve("report-" + submissions.getFileName());
        Call call = Call.of("grade", tasks, submissions, "--out", out, "--format", "html", "--lang", lang);
        assertThat(call.status()).as(call.err()).isZero();
        return out;
    }
}
