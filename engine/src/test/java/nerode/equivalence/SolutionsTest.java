package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.NearMisses;
import org.junit.jupiter.api.Test;

class SolutionsTest {
    @Test
    void solutionsToStandardExercisesAreProvedEqual() {
        assertThat(open("solutions.txt"))
                .isSubsetOf(
                        "xcy with y not the mirror image of x 1/3",
                        "xcy with y not the mirror image of x 1/4",
                        "blocks a^i b^j with i at least j, repeated 1/2",
                        "between once and twice as many b as a 1/2",
                        "between once and twice as many b as a 1/3",
                        "odd length and more a than b 1/2",
                        "two a for three b 1/2",
                        "two neighbouring runs of a differ 1/2");
    }

    @Test
    void soAreSolutionsThatNoProverWasTunedOn() {
        assertThat(open("held-out.txt")).isSubsetOf("a palindrome of at least three letters inside 1/2");
    }

    @Test
    void aGrammarIsProvedEqualToItselfWithARedundantRule() {
        NearMisses grammars = new NearMisses(71);
        Random random = new Random(72);
        for (int round = 0; round < 300; round++) {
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

    /** The solutions that are not proved equal to the first of their exercise. None may be refuted. */
    private static List<String> open(String file) {
        return Solutions.pairs(file, false).parallelStream()
                .filter(pair -> {
                    Comparison found =
                            Equivalence.compare(pair.left(), pair.right(), OptionalInt.of(10), Budget.standard());
                    assertThat(found).as(pair.name()).isNotInstanceOf(Comparison.Different.class);
                    return !(found instanceof Comparison.Proved);
                })
                .map(Solutions.Pair::name)
                .toList();
    }
}
