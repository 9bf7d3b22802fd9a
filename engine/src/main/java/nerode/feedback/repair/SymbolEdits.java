package nerode.feedback.repair;

import java.util.LinkedHashSet;
import java.util.Set;
import nerode.core.Budget;
import nerode.core.Word;

/** The words that are one slip of the pen away from a word. */
final class SymbolEdits {
    private SymbolEdits() {}

    /** One symbol left out, replaced, put in or swapped with the next; or all of them backwards. Symbols run from {@code least} up to {@code end}. */
    static Set<Word> of(Word word, int least, int end, Budget budget) {
        budget.spend((1L + word.length()) * (1L + end - least) * (32L + 8L * word.length()));
        Set<Word> near = new LinkedHashSet<>();
        for (int at = 0; at < word.length(); at++) {
            near.add(word.replace(at, at + 1, Word.EMPTY));
        }
        for (int at = 0; at <= word.length(); at++) {
            for (int symbol = end - 1; symbol >= least; symbol--) {
                near.add(word.replace(at, Math.min(at + 1, word.length()), Word.of(symbol)));
                near.add(word.replace(at, at, Word.of(symbol)));
            }
        }
        for (int at = 0; at + 1 < word.length(); at++) {
            near.add(word.replace(at, at + 2, word.slice(at, at + 2).reverse()));
        }
        near.add(word.reverse());
        near.remove(word);
        return near;
    }
}
