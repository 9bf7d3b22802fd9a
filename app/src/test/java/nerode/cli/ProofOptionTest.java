package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofOptionTest {
    private static final String REFERENCE = "S -> aSbS | bSaS | ε";
    private static final String ANSWER = "S -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB";
    private static final String LEMMA = "B derives exactly the words with one more b than a.";

    private Path task;

    @BeforeEach
    void writeTask(@TempDir Path folder) throws IOException {
        task = Files.writeString(
                folder.resolve("equal.yaml"),
                "alphabet: [a, b]\nreference:\n  grammar: " + REFERENCE + "\nsolutions:\n  - |\n" + ANSWER.indent(4));
    }

    @Test
    void eachOfTheThreeCommandsPrintsTheLemmasOnlyWhenAsked() {
        assertThat(Call.of("equiv", REFERENCE, ANSWER, "--proof").out()).contains("Method: counter boxes.", LEMMA);
        assertThat(Call.of("check", task, "--answer", ANSWER, "--proof").out()).contains("Proof:", LEMMA);
        assertThat(Call.of("verify", task, "--proof").out()).contains("solution 1: Proof:", LEMMA);
        assertThat(Call.of("equiv", REFERENCE, ANSWER).out()).doesNotContain("Method");
        assertThat(Call.of("verify", task, "--json").out()).doesNotContain("proof");
    }

    @Test
    void jsonHasTheSameLines() {
        assertThat(Call.of("check", task, "--answer", ANSWER, "--proof", "--json", "--lang", "de")
                        .out())
                .contains("\"proof\":[\"Die Referenz", "mit einem b mehr als a");
        assertThat(Call.of("verify", task, "--proof", "--json").out())
                .contains("\"proofs\":[{\"solution\":1,\"proof\":[", LEMMA);
    }

    @Test
    void aWrongAnswerHasNoProofAndKeepsItsStatus() {
        Call call = Call.of("check", task, "--answer", "S -> aSb | ε", "--proof");
        assertThat(call.status()).isOne();
        assertThat(call.out()).contains("There is no proof of equality to show.");
        assertThat(Call.of("equiv", "a", "b", "--proof", "--json").out()).contains("\"proof\":[]");
    }

    @Test
    void aStudentIsNotShownTheReference() {
        Call call = Call.of("check", task, "--answer", ANSWER, "--proof", "--as-student");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
    }
}
