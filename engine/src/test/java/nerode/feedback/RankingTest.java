package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nerode.regular.Automaton;
import nerode.regular.State;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Randoms;
import org.junit.jupiter.api.Test;

/**
 * Wrong answers in the order in which a fair teacher would mark them; the order is model-labelled. Each line is a tier: the
 * least and the most points of 100, then its answers. No answer may earn as much as one of a tier above.
 */
class RankingTest {
    private static final String ENDS_IN_AB = "start: p; p a q; p b p; q a q; q b r; ";
    private static final String PUSHING = "start: p; stack: Z; p, a, ε -> p, A; ";

    @Test
    void grammarsForEquallyManyAsAndBs() {
        check("S -> aSb | ε", """
                60 90 / S -> aSb | ab / S -> aaSbb | ε / S -> aSb | ε | SS
                40 59 / S -> aSb / S -> aSb | b / S -> aS | ε / S -> bSa | ε / S -> aTb; T -> aTb
                13 35 / S -> aS | Sb | ε / S -> ε | ab | aabb | aaabbb / S -> ε | ab / S -> aS
                 1 12 / S -> ε / S -> ab / S -> aA / S -> ε | A; A -> B; B -> ε / S -> ε; X -> abXab | bb
                 0  0 / S -> S / S -> SS / S -> a / S -> aS | bS | ε / S -> aS | bS | a | b
                """);
    }

    @Test
    void forgettingMoreBaseCasesNeverEarnsMore() {
        check("S -> aSa | bSb | a | b | ε", """
                70 90 / S -> aSa | bSb | a | ε
                60 69 / S -> aSa | bSb | ε / S -> aSa | bSb | a | b
                51 59 / S -> aSa | bSb | a / S -> aSa | a | b | ε
                50 50 / S -> aSa | bSb
                20 40 / S -> aSb | bSa | a | b | ε
                 1 15 / S -> a | b | ε / S -> ε
                """);
    }

    @Test
    void grammarsForBrackets() {
        check("S -> SS | aSb | ε", """
                70 90 / S -> SS | aSb | ab
                50 69 / S -> aSb | ε / S -> SS | aSb | bSa | ε / S -> SS | aSb / S -> aSbS
                 1 15 / S -> ε / S -> SS | ε
                 0  0 / S -> SS
                """);
    }

    @Test
    void regexes() {
        check("(a|b)*ab", """
                80 90 / (a|b)^+ab
                50 70 / (a|b)*b / (a|b)*ba / (a|b)*abb / a|b*ab / a*ab / (a|b)ab
                15 40 / ab(a|b)* / (ab)*
                 1 10 / ab|aab|bab / ab / b* / (a|b)^+
                 0  0 / a / ε / ∅ / (a|b)*
                """);
        check("(a|ba)*", """
                40 60 / a|ba
                 1 30 / ε|a|aa|ba / ba
                """);
        check("a*b*", """
                70 90 / a^+b*
                50 69 / a*b / b*a*
                25 49 / a*|b* / a* / (ab)*
                 0 10 / ε / a / ab / ε*
                """);
    }

    @Test
    void finiteAutomata() {
        check("(a|b)*ab", """
                60 90 / @accept: r; r a q; r b r / @accept: r; r a q
                50 59 / @accept: q; r a q; r b p / @r a q; r b p / @accept: q, r; r a q; r b p
                25 40 / @accept: p, q; r a q; r b p / @accept: q; r a q; r b r
                 1 20 / start: p; accept: r; p a q; q b r
                 0  0 / @accept: p, q, r; r a q; r b p / start: p; accept: p / start: p; accept: q; p a,b p
                """.replace("@", ENDS_IN_AB));
    }

    @Test
    void pushdownAutomata() {
        check("S -> aSb | ε", """
                70 90 / @accept: f; p, b, A -> q, ε; q, b, A -> q, ε; q, ε, Z -> f, Z
                50 60 / @accept: q; %1$s; q, ε, Z -> f, Z / @%1$s; q, ε, Z -> f, Z / @accept: f; %1$s
                 1 15 / start: p; accept: f; stack: Z; p, ε, Z -> f, Z / @accept: p
                 0  0 / start: p; accept: f; stack: Z; p, ε, Z -> p, Z / @accept: p; p, b, ε -> p, ε
                """.formatted("p, ε, ε -> q, ε; q, b, A -> q, ε").replace("@", PUSHING));
    }

    @Test
    void movingTheAcceptingMarkIsOneSlip() {
        Random random = new Random(9);
        int wrong = 0;
        for (int round = 0; round < 40; round++) {
            Automaton right = Mutants.automaton(Randoms.dfa(random, 4 + random.nextInt(40)));
            List<State> states = new ArrayList<>(right.states());
            int from = random.nextInt(states.size());
            int to = random.nextInt(states.size());
            states.set(from, marked(right.states().get(from), right.states().get(to)));
            states.set(to, marked(right.states().get(to), right.states().get(from)));
            Result result =
                    Marks.grade(Marks.task(right, Marks.FULL), new Automaton(right.alphabet(), states, right.edges()));
            if (result.verdict() == Verdict.WRONG) {
                assertThat(result.repair().orElseThrow().edits()).hasSize(1);
                wrong++;
            }
        }
        assertThat(wrong).isGreaterThan(10);
    }

    private static State marked(State state, State like) {
        return new State(state.name(), state.start(), like.accepting());
    }

    private static void check(String reference, String tiers) {
        Task task = Marks.task(reference, "scoring: partial");
        double leastAbove = 100;
        for (String tier : tiers.lines().toList()) {
            String[] cells = tier.strip().split(" / ", -1);
            String[] range = cells[0].split(" +", -1);
            double least = leastAbove;
            for (String answer : Arrays.asList(cells).subList(1, cells.length)) {
                Result result = Marks.grade(task, answer);
                assertThat(result.verdict()).as(answer).isEqualTo(Verdict.WRONG);
                assertThat(Marks.points(result))
                        .as(answer)
                        .isBetween(Double.valueOf(range[0]), Double.valueOf(range[1]))
                        .isLessThan(leastAbove);
                least = Math.min(least, Marks.points(result));
            }
            leastAbove = least;
        }
    }
}
