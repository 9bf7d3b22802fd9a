package nerode.portal;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.browser.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class SetBrowserTest extends PortalTestBase {
    @RegisterExtension
    static final Browser BROWSER = new Browser();

    @Test
    void aSetIsPreviewedRunAndChecked() throws Exception {
        site.task("which", "alphabet: [a, b]\nanswer: set\ngiven:\n  grammar: S -> aSb | aS | a\n");
        site.practice();
        BROWSER.open(site.portal.address() + "/tasks/which");
        BROWSER.find("#answer").sendKeys("{ a^n b^m | n > ");
        BROWSER.until(() -> BROWSER.find("#fault").getText().contains("Expected a number"));
        BROWSER.find("#answer").sendKeys("m }");
        BROWSER.until(() -> !BROWSER.findAll("#picture .symbol").isEmpty());
        assertThat(BROWSER.findAll("#picture .symbol"))
                .extracting(WebElement::getText)
                .startsWith("a", "aa", "aaa", "aab");
        BROWSER.find("#word").sendKeys("aab", Keys.ENTER);
        BROWSER.until(() -> BROWSER.find("#run-summary").getText().contains("ccept"));
        BROWSER.script("document.getElementById('submit').click()");
        BROWSER.until(() -> BROWSER.find("#result").getText().contains("Correct"));
        assertThat(BROWSER.errors()).isEmpty();
        BROWSER.open("about:blank");
    }
}
