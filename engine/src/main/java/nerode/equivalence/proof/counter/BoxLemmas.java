package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Step;

/** The lemmas of a proof by counter boxes. Conditions that follow from the others are proved needless and left out. */
final class BoxLemmas {
    /** For each box. Where this runs out, its lemma is merely longer. */
    private static final long STEPS_FOR_SHORTENING = 100_000_000;

    private static final int WIDENING_SHARE = 4;

    private final BoxWording wording;
    private final BoxedGrammar superset;
    private final BoxInduction induction;

    BoxLemmas(BoxWording wording, BoxedGrammar superset, BoxInduction induction) {
        this.wording = wording;
        this.superset = superset;
        this.induction = induction;
    }

    List<Step> steps(Claim claim, Bound subset) {
        List<Step> steps = new ArrayList<>(List.of(Step.of("proof.boxes"), wording.counter()));
        Bound bound = subset;
        for (int nonterminal : subset.reached()) {
            bound = widened(bound, nonterminal, Bound.coarse(superset).forms());
            steps.add(lemma("proof.boxes.only", bound, nonterminal));
        }
        for (int nonterminal = 0; nonterminal < induction.boxes().size(); nonterminal++) {
            Bound own = Bound.ofBox(superset, induction.boxes(), nonterminal);
            if (!induction.boxes().get(nonterminal).isEmpty()) {
                String key = induction.isExact(nonterminal) ? "proof.boxes.exactly" : "proof.boxes.all";
                steps.add(lemma(key, widened(own, nonterminal, own.forms()), nonterminal));
            }
        }
        steps.add(Step.of(
                "proof.boxes.conclusion",
                claim.subset().name(claim.subset().start()),
                claim.superset().name(claim.superset().start())));
        return steps;
    }

    private Step lemma(String key, Bound bound, int nonterminal) {
        BoxedGrammar grammar = bound.grammar();
        return wording.lemma(
                key,
                grammar.name(nonterminal),
                grammar.triple(nonterminal),
                bound.boxes().get(nonterminal));
    }

    /** Widens a nonterminal's box for as long as the forms still derive every word within the bound. */
    private Bound widened(Bound original, int nonterminal, List<Word> forms) {
        StateProduct.Triple triple = original.grammar().triple(nonterminal);
        Budget budget = Budget.of(STEPS_FOR_SHORTENING);
        Bound bound = original;
        for (UnaryOperator<Box> widening : widenings(wording.allPaths(triple.from(), triple.to()))) {
            Bound wider = bound.with(nonterminal, widening.apply(bound.boxes().get(nonterminal)));
            if (!wider.equals(bound)
                    && budget.attempt(WIDENING_SHARE, part -> induction.on(part).covers(wider, forms))
                            .orElse(false)) {
                bound = wider;
            }
        }
        return bound;
    }

    /** Each gives a superset. Those that drop much come first. */
    private static List<UnaryOperator<Box>> widenings(Box free) {
        List<UnaryOperator<Box>> widenings = new ArrayList<>();
        widenings.add(box -> box.hull(new Box(Totals.NONE, free.first(), free.last(), free.inner())));
        widenings.add(box -> everywhere(box, new Box.Place(-1, Interval.NONE, Interval.ALL)));
        widenings.add(box -> everywhere(box, new Box.Place(-1, Interval.ALL, Interval.NONE)));
        for (Interval end : List.of(Interval.of(-Interval.INFINITY), Interval.of(Interval.INFINITY))) {
            widenings.add(box -> everywhere(box, new Box.Place(-1, Interval.NONE, end)));
            widenings.add(box -> everywhere(box, new Box.Place(-1, end, Interval.NONE)));
        }
        widenings.add(box -> everywhere(box, BoxWording.commonBounds(box)));
        widenings.add(box -> withAllFactors(box, free));
        widenings.add(box -> new Box(box.totals(), box.first() | free.first(), box.last(), box.inner()));
        widenings.add(box -> new Box(box.totals(), box.first(), box.last() | free.last(), box.inner()));
        widenings.add(box -> box.withTotals(Totals.covering(Interval.ALL)));
        return widenings;
    }

    /** Widens the bounds at each letter that may stand inside a word. */
    private static Box everywhere(Box box, Box.Place bounds) {
        List<Box.Place> places = box.inner().stream()
                .map(place -> place.after() == 0
                        ? place
                        : place.hull(new Box.Place(place.after(), bounds.prefix(), bounds.suffix())))
                .toList();
        return new Box(box.totals(), box.first(), box.last(), places);
    }

    private static Box withAllFactors(Box box, Box free) {
        Box.Place common = BoxWording.commonBounds(box);
        List<Box.Place> places = new ArrayList<>();
        for (int letter = 0; letter < box.inner().size(); letter++) {
            Box.Place bounds =
                    box.inner().get(letter).after() == 0 ? common : box.inner().get(letter);
            places.add(new Box.Place(free.inner().get(letter).after(), bounds.prefix(), bounds.suffix()));
        }
        return common.after() == 0 ? box : new Box(box.totals(), box.first(), box.last(), places);
    }
}
