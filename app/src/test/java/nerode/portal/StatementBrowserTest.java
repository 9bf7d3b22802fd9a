package nerode.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import nerode.browser.Browser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StatementBrowserTest extends PortalTestBase {
    @RegisterExtension
    static final Browser BROWSER = new Browser();

    private static final String TASK = """
            variants: [{k: 1, w: a}, {k: 2, w: bb}]
            statement-format: markdown
            statement: |
              Give $\\{ w \\in \\Sigma^* \\mid w = {{w}} \\text{ and } |w|_a + |w|_b = {{k}} \\text{ and } w = w^R \\land w \\neq \\varepsilon \\}$.

              ![A picture](p{{k}}.svg) <script>document.title = 'ran'</script>
            alphabet: [a, b]
            answer: regex
            reference: {regex: '{{w}}'}
            """;

    @BeforeEach
    void writeTask() throws IOException {
        site.task("m", TASK);
        for (int k = 1; k <= 2; k++) {
            Files.writeString(
                    folder.resolve("tasks/p" + k + ".svg"),
                    "<svg xmlns='http://www.w3.org/2000/svg' width='" + k * 400 + "' height='50'>"
                            + "<script>document.documentElement.id = 'ran'</script></svg>");
        }
    }

    private static void assertSetAndFitting() {
        BROWSER.until(
                () -> (Boolean) BROWSER.script("return document.querySelector('.statement img').naturalWidth > 0"));
        assertThat(BROWSER.script("return document.querySelector('.statement msup') instanceof MathMLElement"))
                .isEqualTo(true);
        assertThat(BROWSER.script(
                        "const s = document.querySelector('div.statement'); return s.scrollWidth <= s.clientWidth"))
                .isEqualTo(true);
        assertThat(BROWSER.driver().getTitle()).isNotEqualTo("ran");
        assertThat(BROWSER.errors()).isEmpty();
    }

    @Test
    void theChosenVariantIsShownOnAPhoneAndChecked() {
        site.practice();
        BROWSER.viewport(375, 800);
        BROWSER.open(site.portal.address() + "/tasks/m?variant=2");
        assertSetAndFitting();
        assertThat(BROWSER.script("return document.querySelector('.statement img').naturalWidth"))
                .isEqualTo(800L);
        BROWSER.find("#answer").sendKeys("bb");
        BROWSER.script("document.getElementById('submit').click()");
        BROWSER.until(() -> BROWSER.find("#result").getText().contains("Correct"));
        BROWSER.open("about:blank");
    }

    @Test
    void aPictureOpenedOnItsOwnRunsNoScript() {
        Client client = site.practice();
        BROWSER.open(site.portal.address() + "/tasks/m/pictures/1");
        assertThat(BROWSER.script("return document.documentElement.tagName + document.documentElement.id"))
                .isEqualTo("svg");
        assertThat(client.get("/tasks/m/pictures/2").status()).isEqualTo(404);
        assertThat(client.get("/tasks/open/pictures/1").status()).isEqualTo(404);
    }

    @Test
    void aStudentsReportNeedsNothingBesideIt() throws IOException {
        site.course();
        byte[] page = site.as("Tutor").get("/staff/report/students/Ada.html").bytes();
        BROWSER.viewport(375, 800);
        BROWSER.open(Files.write(folder.resolve("Ada.html"), page).toUri().toString());
        assertSetAndFitting();
    }

    @Test
    void thePicturesOfATaskOpenWithIt() {
        site.task("m", TASK + "opens: 2027-02-01 00:00 UTC\n");
        assertThat(site.course().get("/tasks/m/pictures/1").status()).isEqualTo(401);
        assertThat(site.as("Ada").get("/tasks/m/pictures/1").status()).isEqualTo(404);
        assertThat(site.as("Tutor").get("/tasks/m/pictures/1").header("Content-Type"))
                .startsWith("image/svg+xml");
    }
}
