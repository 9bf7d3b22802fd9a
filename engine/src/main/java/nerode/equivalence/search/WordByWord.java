package nerode.equivalence.search;

import java.util.Optional;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;

/** Tests short words one by one. That needs no normal form, so it still refutes a description too large for one. */
public final class WordByWord {
    private WordByWord() {}

    /** The least word that only one of the languages has, among those of the given lengths. */
    public static Optional<Comparison> search(Language reference, Language answer, int from, int to, Budget budget) {
        int symbols = reference.alphabet().size();
        for (int length = from; length <= (symbols == 0 ? 0 : to); length++) {
            int[] digits = new int[length];
            do {
                budget.spend(Budget.OBJECT);
                Word word = Word.of(digits);
                boolean accepted = answer.contains(word, budget);
                if (accepted != reference.contains(word, budget)) {
                    return Optional.of(Comparison.Different.by(word, accepted));
                }
            } while (increment(digits, symbols));
        }
        return Optional.empty();
    }

    private static boolean increment(int[] digits, int base) {
        for (int i = digits.length - 1; i >= 0; i--) {
            digits[i] = (digits[i] + 1) % base;
            if (digits[i] > 0) {
                return true;
            }
        }
        return false;
    }
}
