package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nerode.contextfree.Pda;
import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.notation.source.ReadOptions;
import nerode.regular.State;
import org.junit.jupiter.api.Test;

class EditorPartsTest {
    private static final ReadOptions OPTIONS = ReadOptions.over(Alphabet.ofCharacters("a,"));

    @Test
    void labelsAndHeadingsAreThoseOfTheWholeText() {
        Pda pda = (Pda) DescriptionReader.read("start: p\nstack: Z\np, \",\", Z -> p, AZ", OPTIONS)
                .get(0)
                .description();
        assertThat(TextWriter.label(pda, pda.moves().get(0))).isEqualTo("\",\", Z → AZ");
        assertThat(TextWriter.stackHeadings(pda)).containsExactly("stack: Z", "by: final-state");
        assertThat(TextWriter.label(OPTIONS.alphabet(), Word.of(0, 1))).isEqualTo("a\",\"");
        State twin = new State("q", false, false);
        assertThat(TextWriter.distinctNames(List.of(twin, twin))).containsExactly("q", "q_2");
    }

    @Test
    void tellsFilesOfOtherToolsFromTypedText() {
        String jflap = "<structure><type>re</type><expression>a</expression></structure>";
        assertThat(DescriptionReader.isOtherToolsFile(jflap, OPTIONS)).isTrue();
        assertThat(DescriptionReader.isOtherToolsFile("a*", OPTIONS)).isFalse();
    }
}
