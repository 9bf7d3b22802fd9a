package nerode.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nerode.core.Message;
import nerode.grading.TaskVerifier;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetKeyTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            [a-d]               => a b c d
            a-d                 => a b c d
            '[a-d]'             => a b c d
            {a-c}               => a b c
            [a - c, 0–2, +]     => a b c 0 1 2 +
            a-c, 0-1            => a b c 0 1
            [a-cA-B0-1_]        => a b c A B 0 1 _
            [0..3]              => 0 1 2 3
            [8-11]              => 8 9 10 11
            [a, b, ..., e]      => a b c d e
            0, …, 3             => 0 1 2 3
            [α-γ]               => α β γ
            '{a, b}'            => a b
            Σ = {0, 1}          => 0 1
            ['a-z', b]          => a-z b
            [if-then, x-ray, -] => if-then x-ray -
            [a, -, z]           => a - z
            a+b-c               => a + b - c
            '[()]'              => [ ( ) ]
            '[, ]'              => [ ]
            """)
    void aRangeStandsForItsSymbols(String typed, String symbols) {
        assertThat(task(typed).alphabet().symbols()).containsExactly(symbols.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"['a-z', b]", "[z-a, b]", "[A-z, b]", "[ab]", "[a;b]", "[a, b, ...]", "['0-10', x]"})
    void verifyPointsOutASymbolThatLooksLikeSeveral(String typed) {
        assertThat(TaskVerifier.verify(task(typed)).warnings())
                .extracting(Message::key)
                .contains("verify.one-symbol");
    }

    @Test
    void rangesKeepToTheLimits() {
        assertThatThrownBy(() -> task("[a-f, c]")).hasMessageContaining("twice");
        assertThatThrownBy(() -> task("[0-5000]")).hasMessageContaining("from 1 to 1000 symbols");
    }

    private static Task task(String alphabet) {
        return Texts.task("alphabet: " + alphabet + "\nreference: {regex: ε}");
    }
}
