package nerode.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.regular.RegularComparison;
import nerode.equivalence.search.UnrestrictedSearch;

/** Compares two languages over one alphabet with the strongest method that applies. */
public final class Equivalence {
    /** The greatest length to which a task may ask for every word to be compared. */
    public static final int MAX_LENGTH = 500;

    private Equivalence() {}

    /** Compares as far as the budget reaches. */
    public static Comparison compare(Language reference, Language answer, Budget budget) {
        return compare(reference, answer, OptionalInt.empty(), budget);
    }

    /**
     * Never throws for want of budget.
     *
     * @param maxLength where no proof is found, every word up to this length must be compared
     */
    public static Comparison compare(Language reference, Language answer, OptionalInt maxLength, Budget budget) {
        Comparison found;
        if (reference instanceof RegularLanguage left && answer instanceof RegularLanguage right) {
            found = RegularComparison.compare(left, right, budget);
        } else if (reference.isListable() && answer.isListable()) {
            found = new Ladder(reference, answer, maxLength, budget).climb();
        } else {
            found = UnrestrictedSearch.compare(reference, answer, budget);
        }
        return found instanceof Comparison.Different words ? confirm(words, reference, answer, budget) : found;
    }

    /** No word is shown until plain membership on both sides agrees with the clever method that found it. */
    private static Comparison confirm(Comparison.Different found, Language reference, Language answer, Budget budget) {
        List<Word> accepted = confirm(found.wronglyAccepted(), answer, reference, budget);
        List<Word> rejected = confirm(found.wronglyRejected(), reference, answer, budget);
        return accepted.isEmpty() && rejected.isEmpty()
                ? Comparison.Undecided.outOfBudget()
                : new Comparison.Different(accepted, rejected);
    }

    private static List<Word> confirm(List<Word> words, Language with, Language without, Budget budget) {
        List<Word> confirmed = new ArrayList<>();
        for (Word word : words) {
            Optional<Boolean> separates =
                    budget.attempt(6, part -> with.contains(word, part) && !without.contains(word, part));
            if (separates.isEmpty()) {
                break;
            }
            if (!separates.get()) {
                throw new IllegalStateException("a counterexample failed its membership test");
            }
            confirmed.add(word);
        }
        return confirmed;
    }
}
