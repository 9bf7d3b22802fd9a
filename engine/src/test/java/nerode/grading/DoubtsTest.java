package nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nerode.Nerode;
import nerode.result.Result;
import nerode.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers' doubts and objections mean for a verdict. */
class DoubtsTest {
    private static final String ENDS_IN_AB = "alphabet: [a, b]\nreference:\n  regex: (a|b)*ab\n";
    private static final String TABLE = "  a b\n->p pq p\nq - r\n*r - %s";

    @TempDir
    Path folder;

    private Result grade(String task, String answer) throws IOException {
        return Nerode.loadTask(Files.writeString(folder.resolve("t.yaml"), task))
                .grade(answer);
    }

    @Test
    void aRightReadingCountsAndANoteSaysWhich() throws IOException {
        Result result = grade(ENDS_IN_AB, "start: q0\naccept: q2\nQ0 a,b q0\nQ0 a q1\nQ1 b q2");
        assertThat(result.verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(result.notes()).containsExactly("“Q0” was read as the state “q0”.");
    }

    @Test
    void aReadingWithAnObjectionCountsOnlyIfItIsRight() throws IOException {
        assertThat(grade(ENDS_IN_AB, TABLE.formatted("-")).verdict()).isEqualTo(Verdict.CORRECT);
        Result result = grade(ENDS_IN_AB, TABLE.formatted("r"));
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.message()).contains("Line 2, column 5", "no row for “pq”");
    }

    @Test
    void soItIsInAConstruction() throws IOException {
        String task =
                "kind: construction\nmethod: subsets\nalphabet: [a]\ngiven:\n  automaton: |\n    start: p\n    accept: q\n    p a q\n";
        assertThat(grade(task, "start: x0\naccept: x1\nX0 a x1\nx1 a x2\nx2 a x2\nx0 a x1")
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(grade(task, "δ a\n->x y\n*y x9").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(grade(task, "δ a\n->x x9\n*y x").verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void aFaultSpeaksOfWhatTheTaskAsksFor() throws IOException {
        assertThat(grade(ENDS_IN_AB + "answer: dfa\n", "I do not know").message())
                .contains("transition");
        assertThat(grade(ENDS_IN_AB + "answer: grammar\n", "I do not know").message())
                .contains("is no rule");
        assertThat(grade(ENDS_IN_AB + "answer: regex\n", "S -> aSc").message())
                .contains("asks for a regex, but this looks like a grammar", "“c” is not in the alphabet");
    }

    @Test
    void whatTheTaskAsksForSettlesATextInTwoMinds() throws IOException {
        String definitions = "X -> a|b\nR -> X*ab";
        assertThat(grade(ENDS_IN_AB + "answer: regex\n", definitions).verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(grade(ENDS_IN_AB + "answer: grammar\n", definitions).verdict())
                .isEqualTo(Verdict.CORRECT);
    }
}
