package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Finds boxes whose words their nonterminals all derive, by induction on the length of words.
 *
 * <p>Suppose that each word in each nonterminal's box splits by one of its rules into letters and words in boxes. No rule is
 * an ε-rule or a chain rule, so those words are shorter, and by the hypothesis they are derived. Then so is the whole. A box
 * that fails is made smaller or empty, and those that may have used it are checked again.
 */
final class BoxInduction {
    private final BoxedGrammar grammar;
    private final List<Levels> levels;
    private final Budget budget;
    private final List<Box> boxes;

    /** The nonterminals whose box still holds their whole language. */
    private final BitSet exact;

    private final Map<Levels, Splitter> splitters = new HashMap<>();

    private BoxInduction(BoxedGrammar grammar, List<Box> boxes, BitSet exact, List<Levels> levels, Budget budget) {
        this.grammar = grammar;
        this.boxes = boxes;
        this.exact = exact;
        this.levels = levels;
        this.budget = budget;
    }

    /**
     * Regular nonterminals get no box, as unfolding reads them exactly.
     *
     * @param radius how far from either end heights are known exactly
     * @param keepsParts whether a box that fails loses only the totals that it fails for
     */
    static BoxInduction run(BoxedGrammar grammar, int radius, boolean keepsParts, Budget budget) {
        BitSet irregular = grammar.irregular();
        List<Box> boxes = new ArrayList<>(grammar.boxes());
        IntStream.range(0, boxes.size())
                .filter(n -> !irregular.get(n))
                .forEach(n -> boxes.set(n, boxes.get(n).withTotals(Totals.NONE)));
        BoxInduction induction = new BoxInduction(grammar, boxes, irregular, Levels.forAllTotals(radius), budget);
        grammar.components().forEach(component -> induction.settle(component, keepsParts));
        return induction;
    }

    /** The same findings, for further questions on another budget. */
    BoxInduction on(Budget other) {
        return new BoxInduction(grammar, boxes, exact, levels, other);
    }

    /** For each nonterminal, words that it derives. */
    List<Box> boxes() {
        return Collections.unmodifiableList(boxes);
    }

    boolean isExact(int nonterminal) {
        return exact.get(nonterminal);
    }

    /** Whether the forms derive every word within the bound. */
    boolean covers(Bound bound, List<Word> forms) {
        return firstFailure(bound, forms).isEmpty();
    }

    /** Goes round until all boxes have passed since the last change. */
    private void settle(List<Integer> component, boolean keepsParts) {
        int passed = 0;
        for (int i = 0; passed < component.size(); i = (i + 1) % component.size()) {
            int nonterminal = component.get(i);
            Optional<Levels> failure =
                    firstFailure(Bound.ofBox(grammar, boxes, nonterminal), grammar.rights(nonterminal));
            passed = failure.isEmpty() ? passed + 1 : 0;
            if (failure.isPresent()) {
                Box box = boxes.get(nonterminal);
                boxes.set(
                        nonterminal,
                        box.withTotals(
                                keepsParts ? box.totals().without(failure.get().total()) : Totals.NONE));
                exact.clear(nonterminal);
                splitters.clear();
            }
        }
    }

    private Optional<Levels> firstFailure(Bound bound, List<Word> forms) {
        for (Levels each : levels) {
            if (bound.mayTotal(each.total())) {
                Splitter possible = Splitter.possible(bound.grammar(), bound.boxes(), bound.boxed(), each, budget);
                Splitter certain =
                        splitters.computeIfAbsent(each, key -> Splitter.certain(grammar, boxes, exact, each, budget));
                if (!new Cover(possible, certain, each, grammar.weights(), budget).holds(bound.forms(), forms)) {
                    return Optional.of(each);
                }
            }
        }
        return Optional.empty();
    }
}
