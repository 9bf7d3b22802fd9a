package nerode.equivalence.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import org.jspecify.annotations.Nullable;

/** Compares every word, one length after another, without listing the words. It can be resumed. */
public final class ExhaustiveSearch {
    /** After a first difference, the search for the other side's words goes on at least to this length. */
    private static final int LENGTH_FOR_OTHER_SIDE = 24;

    private static final long STEPS_FOR_OTHER_SIDE = 2_000_000;

    private final Language reference;
    private final Language answer;
    private final Budget budget;
    private final List<Word> accepted = new ArrayList<>();
    private final List<Word> rejected = new ArrayList<>();
    private @Nullable Runnable compareNextLength;
    private int checkedLength = -1;
    private boolean exhausted;

    public ExhaustiveSearch(Language reference, Language answer, Budget budget) {
        this.reference = reference;
        this.answer = answer;
        this.budget = budget;
    }

    /** The length up to which every word has been compared; -1 before the empty word has. */
    public int checkedLength() {
        return checkedLength;
    }

    /** The least words of each side, if there is a difference up to this length and within the budget. */
    public Optional<Comparison> runTo(int length) {
        return runTo(length, budget.size());
    }

    /** The same, but begins no further length once the search has taken so many steps. */
    public Optional<Comparison> runTo(int length, long steps) {
        while (!exhausted && checkedLength < length && budget.spent() <= steps && !foundWord()) {
            step();
        }
        if (!foundWord()) {
            return Optional.empty();
        }
        int lastLength = Math.max(LENGTH_FOR_OTHER_SIDE, checkedLength + checkedLength / 4);
        long lastStep = 2 * budget.spent() + STEPS_FOR_OTHER_SIDE;
        while (!exhausted && checkedLength < lastLength && budget.spent() < lastStep && hasRoom()) {
            step();
        }
        return Optional.of(new Comparison.Different(accepted, rejected));
    }

    /** Frees the sets of words, which may be the largest thing in memory. */
    public void close() {
        exhausted = true;
        compareNextLength = null;
    }

    private boolean foundWord() {
        return !accepted.isEmpty() || !rejected.isEmpty();
    }

    private boolean hasRoom() {
        return accepted.size() + rejected.size() < 2 * Comparison.Different.WORDS;
    }

    private void step() {
        try {
            if (compareNextLength == null) {
                compareNextLength = start();
            }
            compareNextLength.run();
            checkedLength++;
        } catch (BudgetExceededException e) {
            close();
        }
    }

    private Runnable start() {
        FiniteLanguages sets = new FiniteLanguages(reference.alphabet().size(), budget);
        Slices referenceSlices = reference.slices(sets, budget);
        Slices answerSlices = answer.slices(sets, budget);
        return () -> {
            int wanted = referenceSlices.next();
            int given = answerSlices.next();
            accepted.addAll(sets.least(sets.difference(given, wanted), Comparison.Different.WORDS - accepted.size()));
            rejected.addAll(sets.least(sets.difference(wanted, given), Comparison.Different.WORDS - rejected.size()));
        };
    }
}
