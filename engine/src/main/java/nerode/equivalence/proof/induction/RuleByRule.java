package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.DerivationParser;
import nerode.contextfree.words.ShortWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Step;

/**
 * Proves an inclusion where the rules of one grammar can be derived in the other, by induction on parse trees.
 *
 * <p>Short words suggest statements X ⊆ Y. The step for one: Y derives each right side of X, if the nonterminals there are
 * read as the statements allow. Their trees are lower, so the hypothesis holds for them. A right side may also be split into
 * cases, by the rules of one of its nonterminals. Statements that fail are dropped until all the rest pass.
 */
public final class RuleByRule {
    private static final int MOST_SPLITS = 2;

    private final Claim claim;
    private final List<List<Grammar.Rule>> byLeft;
    private final Budget budget;

    /** For each nonterminal of the subset, those of the superset that are taken to include it. */
    private final List<BitSet> above;

    private RuleByRule(Claim claim, List<BitSet> above, Budget budget) {
        this.claim = claim;
        this.byLeft = claim.subset().rulesByLeft();
        this.above = above;
        this.budget = budget;
    }

    public static Optional<Argument> prove(Claim claim, Budget budget) {
        ShortWords samples = new ShortWords(claim.alphabet(), budget);
        List<Word> offered = samples.ofEach(claim.superset());
        List<Word> wanted = samples.ofEach(claim.subset());
        budget.spend((long) wanted.size() * offered.size());
        return prove(claim, (x, y) -> samples.areAmong(wanted.get(x), List.of(offered.get(y))), budget);
    }

    /** Any guesses are sound. */
    public static Optional<Argument> prove(Claim claim, BiPredicate<Integer, Integer> guessed, Budget budget) {
        List<BitSet> above = IntStream.range(0, claim.subset().nonterminalCount())
                .mapToObj(x -> IntStream.range(0, claim.superset().nonterminalCount())
                        .filter(y -> guessed.test(x, y))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        RuleByRule induction = new RuleByRule(claim, above, budget);
        return induction.run()
                ? Optional.of(new Argument(Comparison.Method.INDUCTION, induction::steps))
                : Optional.empty();
    }

    private boolean run() {
        boolean dropped = true;
        while (dropped && hasGoal()) {
            dropped = false;
            DerivationParser parser = new DerivationParser(
                    claim.superset().symbols(), claim.superset().rules(), above, budget);
            for (int x = 0; x < above.size() && hasGoal(); x++) {
                for (int y : above.get(x).stream().toArray()) {
                    if (!byLeft.get(x).stream().allMatch(rule -> shows(parser, y, rule.right(), MOST_SPLITS))) {
                        above.get(x).clear(y);
                        dropped = true;
                    }
                }
            }
        }
        return hasGoal();
    }

    private boolean hasGoal() {
        return above.get(claim.subset().start()).get(claim.superset().start());
    }

    private boolean shows(DerivationParser parser, int goal, Word form, int splits) {
        if (parser.derives(goal, form, budget)) {
            return true;
        }
        return splits > 0
                && IntStream.range(0, form.length())
                        .filter(place -> Symbols.isNonterminal(form.at(place)))
                        .anyMatch(place -> byLeft.get(~form.at(place)).stream()
                                .allMatch(rule ->
                                        shows(parser, goal, form.replace(place, place + 1, rule.right()), splits - 1)));
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>(List.of(Step.of("proof.rule-by-rule")));
        for (int x = 0; x < above.size(); x++) {
            String name = claim.subset().name(x);
            above.get(x).stream()
                    .forEach(y -> steps.add(
                            Step.of("proof.claim", name, claim.superset().name(y))));
        }
        return steps;
    }
}
