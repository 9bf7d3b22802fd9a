package nerode.equivalence.proof.induction;

import java.util.BitSet;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * The step of an {@link Induction}: which of the assumed statements hold for words of length n, if all hold below n.
 *
 * <p>A statement is shown by parsing its left side, or by splitting that into cases along a nonterminal's rules. The
 * hypothesis serves for proper parts of a word, and what is already shown for the whole.
 */
final class InductionStep {
    /**
     * Turning left recursion into right recursion moves the cut in X·Y without shortening the word. So there is an inner
     * induction at length n, on the length of X or of Y.
     */
    private enum Shrinking {
        NEITHER,
        FIRST,
        SECOND
    }

    private final NamedForms names;
    private final List<List<Grammar.Rule>> cases;
    private final Inclusions assumed;
    private final FormParser hypothesis;

    private Inclusions shown;

    InductionStep(
            NamedForms names, List<List<Grammar.Rule>> cases, Inclusions known, Inclusions assumed, Budget budget) {
        this.names = names;
        this.cases = cases;
        this.assumed = assumed;

        hypothesis = new FormParser(names, assumed, budget);
        shown = known.copy();
    }

    /** {@code depth} is how many times a case may be split again. */
    Inclusions run(int depth, boolean innerInduction) {
        // Shallow passes first: what they show spares the deep ones most of their case splits.
        int splits = 0;
        while (splits <= depth) {
            boolean grew = adopt(new Pass(assumed, Shrinking.NEITHER).run(splits))
                    || (innerInduction
                            && splits > 0
                            && (adopt(byInnerInduction(Shrinking.SECOND, splits))
                                    || adopt(byInnerInduction(Shrinking.FIRST, splits))));
            splits = grew ? Math.min(splits, 1) : splits + 1;
        }
        return shown;
    }

    private boolean adopt(Inclusions more) {
        boolean grew = !more.sameAs(shown);
        shown = more;
        return grew;
    }

    /** The greatest set of products that follow from each other at a shorter first or second factor. */
    private Inclusions byInnerInduction(Shrinking shrinking, int splits) {
        Inclusions candidates = assumed;
        while (true) {
            Inclusions survivors = new Pass(candidates, shrinking).run(splits);
            if (survivors.sameAs(candidates) || survivors.sameAs(shown)) {
                return survivors;
            }
            candidates = survivors;
        }
    }

    /** One try at each candidate that is not yet shown. */
    private final class Pass {
        private final Inclusions candidates;
        private final Shrinking shrinking;
        private final FormParser parser = new FormParser(hypothesis, shown);

        Pass(Inclusions candidates, Shrinking shrinking) {
            this.candidates = candidates;
            this.shrinking = shrinking;
        }

        Inclusions run(int splits) {
            Inclusions result = shown.copy();
            for (int x = 0; x < names.count(); x++) {
                for (int y = shrinking == Shrinking.NEITHER ? Inclusions.ALONE : 0; y < names.count(); y++) {
                    if (!candidates.above(x, y).equals(shown.above(x, y))) {
                        result.add(x, y, show(x, y, splits));
                    }
                }
            }
            return result;
        }

        private BitSet show(int x, int y, int splits) {
            BitSet open = (BitSet) candidates.above(x, y).clone();
            open.andNot(shown.above(x, y));
            for (Word first : names.variants(x)) {
                for (Word second : y == Inclusions.ALONE ? List.of(Word.EMPTY) : names.variants(y)) {
                    open = show(first.concat(second), first.length(), open, 0, splits);
                }
            }
            return open;
        }

        /** Those of the wanted languages that hold the form's words. Y starts at {@code cut}; splits go rightwards. */
        private BitSet show(Word form, int cut, BitSet wanted, int firstPlace, int splits) {
            if (wanted.isEmpty()) {
                return wanted;
            }
            BitSet open = (BitSet) wanted.clone();
            open.andNot(parser.supersets(form));
            if (shrinking != Shrinking.NEITHER && !open.isEmpty()) {
                open.andNot(
                        shrinking == Shrinking.FIRST
                                ? parser.supersetsByCuts(form, 1, cut, candidates)
                                : parser.supersetsByCuts(form, cut + 1, form.length(), candidates));
            }
            for (int at = firstPlace; splits > 0 && at < form.length() && !open.isEmpty(); at++) {
                if (Symbols.isNonterminal(form.at(at))) {
                    open.andNot(inEveryCase(form, cut, open, at, splits));
                }
            }
            open.xor(wanted);
            return open;
        }

        private BitSet inEveryCase(Word form, int cut, BitSet wanted, int at, int splits) {
            BitSet holding = wanted;
            for (Grammar.Rule rule : cases.get(~form.at(at))) {
                if (!holding.isEmpty()) {
                    int moved = at < cut ? cut + rule.right().length() - 1 : cut;
                    holding = show(form.replace(at, at + 1, rule.right()), moved, holding, at, splits - 1);
                }
            }
            return holding;
        }
    }
}
