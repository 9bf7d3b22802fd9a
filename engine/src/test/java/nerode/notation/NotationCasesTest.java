package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import nerode.notation.source.ReadOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NotationCasesTest {
    static Stream<Cases.Case> cases() {
        return Cases.FILES.stream().flatMap(name -> Cases.load(name).stream());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void readsAsExpected(Cases.Case example) {
        ReadOptions options = ReadOptions.over(example.alphabet());
        String symbols = example.symbols().equals("?") ? options.alphabet() + " " : "";
        assertThat(symbols + Cases.outcome(example.text(), options))
                .as(example.text())
                .isEqualTo(example.expected());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void lineEndingsAndEncodingsMakeNoDifference(Cases.Case example) {
        ReadOptions options = ReadOptions.over(example.alphabet());
        String saved = "\uFEFF" + example.text().replace("\n", "\r\n") + "\r\n";
        if (!example.expected().contains("! ")) {
            String decoded = DescriptionReader.decode(saved.getBytes(StandardCharsets.UTF_16LE));
            assertThat(Cases.outcome(decoded, options))
                    .as(example.text())
                    .isEqualTo(Cases.outcome(example.text(), options));
        }
    }
}
