package nerode.equivalence.proof.induction;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * CYK over sentential forms with inclusions for rules: it finds named languages that hold all of a form's words.
 *
 * <p>No symbol stands for the empty word, so a proper part of a form has strictly shorter words than the whole. That is why
 * an induction may use its hypothesis on the parts, and only what is already shown on the whole.
 */
final class FormParser {
    private final NamedForms names;
    private final Inclusions onWhole;
    private final FormParser onParts;
    private final Budget budget;
    private final Map<Word, BitSet> results = new HashMap<>();

    /** Uses the same inclusions throughout. */
    FormParser(NamedForms names, Inclusions inclusions, Budget budget) {
        this.names = names;
        this.onWhole = inclusions;
        this.onParts = this;
        this.budget = budget;
    }

    /** Leaves a form's proper parts to another parser. */
    FormParser(FormParser onParts, Inclusions onWhole) {
        this.names = onParts.names;
        this.onWhole = onWhole;
        this.onParts = onParts;
        this.budget = onParts.budget;
    }

    /** The caller must not change the set. */
    BitSet supersets(Word form) {
        budget.spend(8L + form.length());
        BitSet supersets = results.get(form);
        if (supersets != null) {
            return supersets;
        }
        budget.spend(Budget.OBJECT);
        supersets = supersetsByCuts(form, 1, form.length(), onWhole);
        if (form.length() == 1) {
            supersets.set(names.numberOf(form.at(0)));
            onWhole.close(supersets);
        }
        results.put(form, supersets);
        return supersets;
    }

    /** By cutting the form in two at a place from {@code from} up to {@code to}, and applying one of these products. */
    BitSet supersetsByCuts(Word form, int from, int to, Inclusions products) {
        BitSet supersets = new BitSet();
        for (int cut = from; cut < to; cut++) {
            BitSet firsts = onParts.supersets(form.slice(0, cut));
            if (!firsts.isEmpty()) {
                products.addProducts(firsts, onParts.supersets(form.suffix(cut)), supersets);
            }
        }
        onWhole.close(supersets);
        return supersets;
    }
}
