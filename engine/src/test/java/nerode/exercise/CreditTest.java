package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.task.Task;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shares of 60 points for faulty derivations and constructions. */
class CreditTest {
    private static final String PARTIAL = "alphabet: ab\npoints: 60\nscoring: partial\n";

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            S => aSb => aaSbb => aaaSbbb => aaaaSbbbb => aaaaaSbbbbb               / 50
            aSb => aaSbb => aaaSbbb => aaaaSbbbb => aaaaaSbbbbb => aaaaabbbbb      / 50
            S => aSb => aaSb => aaaSbb => aaaaSbbb => aaaaaSbbbb => aaaaabbbb      / 50
            S => aaSbb => aaaSbbb => aaaaSbbbb => aaaaaSbbbbb => aaaaabbbbb        / 40
            S => aSb => aaSb => aaaSbbb => aaaaSbbbb => aaaaaSbbbbb => aaaaabbbbb  / 40
            S => aaSbb => aaaSbbb => aaaaaSbbbbb => aaaaabbbbb                     / 20
            S => aSb => aaSbb => aabb                                              / 20
            S => aSb                                                               / 10
            S => aSb => S => aSb => S => aSb => S => aSb                           / 10
            S => aaaaabbbbb                                                        / 0
            bS => baSb => baaSbb => baabb                                          / 0
            """)
    void aDerivationKeepsItsSoundStepsAfterASlip(String answer, int points) {
        Task task = Texts.task(PARTIAL + "kind: derivation\nword: aaaaabbbbb\ngiven: {grammar: S -> aSb | ε}");
        assertThat(Graded.told(task, answer)).startsWith("wrong " + points + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            leftmost  / S => AB => Ab => aAb => aab   / 45
            rightmost / S => AB => aAB => aaB => aab  / 30
            rightmost / S => AB => Ab => bAb => bab   / 45
            any       / S => AB => aAB => aaAB        / 30
            """)
    void aStepOutOfOrderCostsThatStep(String order, String answer, int points) {
        Task task = Texts.task(PARTIAL + "kind: derivation\nword: aab\norder: " + order
                + "\ngiven: {grammar: [S -> AB, A -> aA | a, B -> b]}");
        assertThat(Graded.told(task, answer)).startsWith("wrong " + points + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            accept: R; P a Q; Q a R; P b T; Q b T; R a,b T; T a,b T  / correct 60
            accept: R; P a Q; Q a R                                  / correct 60
            accept: R; P a Q; Q a R; P b D; D b D; D a T; Q b T; R a,b T; T a,b T / correct 60
            P a Q; Q a R; P b T; Q b T; R a,b T; T a,b T             / wrong 40
            accept: Q; P a Q; Q a R; P b T; Q b T; R a,b T; T a,b T  / wrong 20
            accept: R; P a Q; Q a R; P b T; Q b T; R a R; R b T; T a,b T / wrong 40
            accept: R; P a Q; Q a R; R a R                           / wrong 40
            P a,b P                                                  / wrong 0
            """)
    void oneTrapIsWorthAsMuchAsLeavingDeadStatesOut(String answer, String told) {
        Task task = Texts.task(
                PARTIAL
                        + "kind: construction\nmethod: subsets\ngiven: {automaton: ['start: p', 'accept: r', p a q, q a r, p b d, d b d, q b e, e a e]}");
        assertThat(Graded.told(task, "start: P; " + answer)).startsWith(told + ":");
    }

    @Test
    void sharesAreRoundedLikeAllPartialPoints() {
        Task task = Texts.task(PARTIAL + "round: 25\nkind: derivation\nword: aabb\ngiven: {grammar: S -> aSb | ε}");
        assertThat(Graded.told(task, "S => aSb")).startsWith("wrong 25:").endsWith("rounded to steps of 25.");
    }
}
