package nerode.equivalence.proof.counter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;

/**
 * Proves an inclusion by counter boxes: the subset lies in its box, and the superset derives every word of that box. Any
 * counter is sound; a bad one only fails.
 *
 * @param thorough whether to know more heights exactly, and to keep what holds of a box that fails
 */
public record CounterProver(Counter counter, boolean thorough) implements Prover {
    /** How far the window of exact heights reaches beyond the largest weight. */
    private static final int MARGIN = 1;

    private static final int THOROUGH_MARGIN = 2;

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        // A split may widen the alphabet, and a control for the narrower one says nothing of the new letter.
        if (counter.control().symbolCount() != claim.alphabet().size() || !claim.holdsForEmptyWord()) {
            return Optional.empty();
        }
        Grammar inner = BoxedGrammar.prepared(claim.subset(), budget);
        Grammar outer = BoxedGrammar.prepared(claim.superset(), budget);
        StateProduct innerProduct = new StateProduct(inner, counter.control(), budget);
        StateProduct outerProduct = new StateProduct(outer, counter.control(), budget);
        Index<Integer> letters = new Index<>();
        Stream.concat(innerProduct.rules().stream(), outerProduct.rules().stream())
                .flatMapToInt(rule -> rule.right().stream())
                .filter(Symbols::isTerminal)
                .distinct()
                .sorted()
                .forEachOrdered(letters::add);
        if (letters.size() > Box.MOST_LETTERS) {
            return Optional.empty();
        }
        BoxedGrammar subset = new BoxedGrammar(inner, innerProduct, counter, letters, budget);
        BoxedGrammar superset = new BoxedGrammar(outer, outerProduct, counter, letters, budget);
        int radius = counter.largestWeight() + (thorough ? THOROUGH_MARGIN : MARGIN);
        BoxInduction induction = BoxInduction.run(superset, radius, thorough, budget);
        List<Word> starts = Bound.coarse(superset).forms();
        BoxWording wording = new BoxWording(counter, claim.alphabet(), letters.values());
        BoxLemmas lemmas = new BoxLemmas(wording, superset, induction);
        return Stream.of(Bound.coarse(subset), Bound.fine(subset))
                .distinct()
                .filter(bound -> induction.covers(bound, starts))
                .findFirst()
                .map(bound -> new Argument(Comparison.Method.COUNTER_BOXES, () -> lemmas.steps(claim, bound)));
    }
}
