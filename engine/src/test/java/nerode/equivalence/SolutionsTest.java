package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.NearMisses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"solutions.txt", "held-out.txt"})
    void solutionsToStandardExercisesAreProvedEqual(String file) {
        assertThat(Solutions.pairs(file, false).parallelStream()
                        .filter(Solutions.Pair::isInReach)
                        .filter(pair -> !(Equivalence.compare(pair.left(), pair.right(), Budget.standard())
                                instanceof Comparison.Proved))
                        .map(Solutions.Pair::name))
                .isEmpty();
    }

    @Test
    void aGrammarIsProvedEqualToItselfWithARedundantRule() {
        NearMisses grammars = new NearMisses(71);
        Random random = new Random(72);
        for (int round = 0; round < 150; round++) {
            Grammar grammar = grammars.base();
            int left = random.nextInt(grammar.nonterminalCount());
            Word form = Word.of(~left);
            for (int step = random.nextInt(12); step >= 0 && !form.isEmpty(); step--) {
                int at = random.nextInt(form.length());
                List<Grammar.Rule> rules =
                        form.at(at) < 0 ? grammar.rulesByLeft().get(~form.at(at)) : List.of();
                form = rules.isEmpty()
                        ? form
                        : form.replace(
                                at,
                                at + 1,
                                rules.get(random.nextInt(rules.size())).right());
            }
            List<Grammar.Rule> more = new ArrayList<>(grammar.rules());
            more.add(random.nextInt(more.size()), new Grammar.Rule(left, form));
            Budget budget = Budget.standard();
            assertThat(Equivalence.compare(
                            Language.of(grammar, budget),
                            Language.of(new Grammar(grammar.symbols(), 0, more), budget),
                            budget))
                    .as("round %d", round)
                    .isInstanceOf(Comparison.Proved.class);
        }
    }

    @Test
    void sharedWorkOnTheReferenceChangesNoResultAndNoCost() {
        List<Solutions.Pair> pairs = Solutions.pairs("solutions.txt", false).subList(0, 6);
        Language shared = pairs.get(0).left();
        assertThat(pairs.parallelStream().map(pair -> outcome(shared, pair)).toList())
                .isEqualTo(
                        pairs.stream().map(pair -> outcome(pair.left(), pair)).toList());
    }

    private static List<Object> outcome(Language reference, Solutions.Pair pair) {
        Budget budget = Budget.standard();
        return List.of(Equivalence.compare(reference, pair.right(), budget), budget.spent());
    }
}
