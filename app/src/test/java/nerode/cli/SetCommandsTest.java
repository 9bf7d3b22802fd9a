package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            { w | bin(w) mod 5 = 0 }; min-dfa;       text
            { w | bin(w) mod 5 = 0 }; regex;         text
            { w | w[-3] = a, |w|_b < 4 }; as-is;     jff
            { aⁿbᵐ | n < m };         cnf;           text
            { aⁿbᵐ | n < m };         pda-top-down;  text
            { aⁿbᵐ | n < m };         as-is;         text
            """)
    void whatConvertWritesIsProvedEqualToTheSet(String set, String target, String format) {
        Call converted = Call.of("convert", set, "--to", target, "--format", format);
        assertThat(converted.status()).as(converted.err()).isZero();
        assertThat(Call.of("equiv", set, converted.out()).out()).startsWith("Correct. The languages are equal, proved");
    }

    @Test
    void aSetWithNoGrammarIsListedAndRunButNotConverted() {
        assertThat(Call.of("words", "{ a^p | p is prime }", "--max-length", "6")
                        .out()
                        .lines())
                .containsExactly("aa", "aaa", "aaaaa");
        assertThat(Call.of("run", "{ ww | w in {a,b}* }", "abab").out()).startsWith("accepted");
        assertThat(Call.of("run", "{ ww | w in {a,b}*, |w| < 40 }", "abba").out())
                .startsWith("rejected");
        assertThat(Call.of("convert", "{ a^n b^n c^n }", "--to", "cnf").err()).contains("no grammar was found");
        assertThat(Call.of("convert", "{ a^n b^n }", "--to", "dfa").err()).contains("no finite automaton was found");
    }

    @ParameterizedTest
    @CsvSource({"a^n b^m c^k, regular", "a^n b^m c^n, context-free", "a^n b^n c^n, bounded"})
    void verifyAndAnalyzeSayWhatASetIs(String set, String found, @TempDir Path folder) throws IOException {
        Path task = Files.writeString(folder.resolve("t.yaml"), "alphabet: [a, b, c]\nreference:\n  set: " + set);
        String field = "\"set_class\":\"" + found + "\"";
        assertThat(Call.of("verify", task, "--json").out().replace(" ", "")).contains(field);
        assertThat(Call.of("analyze", set, "--json").out().replace(" ", "")).contains(field);
    }
}
