package nerode.equivalence.proof.induction;

import java.util.BitSet;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * The step for {@link ProductLemmas}: which of the assumed statements hold for words of length n, if all hold below n.
 *
 * <p>A statement is shown by parsing its left side, or by splitting that into cases along a nonterminal's rules. The
 * hypothesis serves for proper parts of a word, and what is already shown for the whole.
 */
final class InductionStep {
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
    Inclusions run(int depth) {
        // Shallow passes first: what they show spares the deep ones most of their case splits.
        int splits = 0;
        while (splits <= depth) {
            Inclusions more = pass(splits);
            splits = more.sameAs(shown) ? splits + 1 : Math.min(splits, 1);
            shown = more;
        }
        return shown;
    }

    /** One try at each statement that is not yet shown. */
    private Inclusions pass(int splits) {
        FormParser parser = new FormParser(hypothesis, shown);
        Inclusions result = shown.copy();
        for (int x = 0; x < names.count(); x++) {
            for (int y = Inclusions.ALONE; y < names.count(); y++) {
                if (!assumed.above(x, y).equals(shown.above(x, y))) {
                    result.add(x, y, show(parser, x, y, splits));
                }
            }
        }
        return result;
    }

    private BitSet show(FormParser parser, int x, int y, int splits) {
        BitSet open = (BitSet) assumed.above(x, y).clone();
        open.andNot(shown.above(x, y));
        for (Word first : names.variants(x)) {
            for (Word second : y == Inclusions.ALONE ? List.of(Word.EMPTY) : names.variants(y)) {
                open = show(parser, first.concat(second), open, 0, splits);
            }
        }
        return open;
    }

    /** Those of the wanted languages that hold the form's words. Splits go rightwards. */
    private BitSet show(FormParser parser, Word form, BitSet wanted, int firstPlace, int splits) {
        if (wanted.isEmpty()) {
            return wanted;
        }
        BitSet open = (BitSet) wanted.clone();
        open.andNot(parser.supersets(form));
        for (int at = firstPlace; splits > 0 && at < form.length() && !open.isEmpty(); at++) {
            if (Symbols.isNonterminal(form.at(at))) {
                BitSet inEveryCase = open;
                for (Grammar.Rule rule : cases.get(~form.at(at))) {
                    inEveryCase = show(parser, form.replace(at, at + 1, rule.right()), inEveryCase, at, splits - 1);
                }
                open.andNot(inEveryCase);
            }
        }
        open.xor(wanted);
        return open;
    }
}
