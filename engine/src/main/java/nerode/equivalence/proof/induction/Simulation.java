package nerode.equivalence.proof.induction;

import java.util.Optional;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.LeftCornerForm;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;

/**
 * Proves an inclusion by {@link Summaries}. It succeeds where the parse trees of both grammars nest alike, up to a bounded
 * lag and however their regular parts are written.
 *
 * @param visibleFrames how many unfinished rules of the superset one nonterminal of the subset may work on
 * @param growth by how many it may leave more unfinished than it found
 * @param mostCases how many cases the summary of a recursive nonterminal may tell apart
 * @param mirrored whether to read words from the right
 */
public record Simulation(int visibleFrames, int growth, int mostCases, boolean mirrored) implements Prover {
    private static final int MOST_OPENED = 16;

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        Claim parsable = parsable(claim, budget);
        return summaries(parsable, parser(parsable, budget), (nonterminal, run) -> true, budget)
                        .prove()
                ? Optional.of(new Argument(
                        Comparison.Method.INDUCTION, () -> new SummaryLemmas(this, claim, parsable).steps()))
                : Optional.empty();
    }

    /** Each letter that a rule of the subset opens before it closes one may take a frame. */
    TopDownParser parser(Claim parsable, Budget budget) {
        long letters = parsable.subset().rules().stream()
                .mapToLong(rule ->
                        rule.right().stream().filter(Symbols::isTerminal).count())
                .max()
                .orElse(0);
        int withinRule = 1 + (int) Math.min(MOST_OPENED, letters / 2);
        return new TopDownParser(parsable.superset(), visibleFrames + growth + withinRule, budget);
    }

    Summaries summaries(Claim parsable, TopDownParser parser, Summaries.Filter filter, Budget budget) {
        Summaries.Filter bounded = (nonterminal, run) ->
                parser.height(LongIndex.second(run)) <= parser.height(LongIndex.first(run)) + growth
                        && filter.allows(nonterminal, run);
        return new Summaries(parsable.subset(), parser, visibleFrames, mostCases, bounded, budget);
    }

    private Claim parsable(Claim claim, Budget budget) {
        Claim directed = mirrored ? new Claim(mirror(claim.subset()), mirror(claim.superset())) : claim;
        return new Claim(directed.subset(), LeftCornerForm.of(directed.superset(), nonterminal -> true, budget));
    }

    static Grammar mirror(Grammar grammar) {
        return new Grammar(
                grammar.symbols(),
                grammar.start(),
                grammar.rules().stream()
                        .map(rule -> new Grammar.Rule(rule.left(), rule.right().reverse()))
                        .toList());
    }
}
