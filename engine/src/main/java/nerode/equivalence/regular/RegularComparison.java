package nerode.equivalence.regular;

import java.util.Optional;
import nerode.core.Budget;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.RegularLanguage;

/** Decides two regular languages: by their product while that stays small, and up to congruence where it does not. */
public final class RegularComparison {
    private static final long QUICK_STEPS = 200_000;
    private static final long QUICK_STEPS_PER_STATE = 2000;

    // Shares of the budget, as divisors.
    private static final int FOR_PRODUCT = 6;
    private static final int FOR_CONGRUENCE = 4;

    private RegularComparison() {}

    public static Comparison compare(RegularLanguage reference, RegularLanguage answer, Budget budget) {
        long states = (long) reference.nfa().stateCount() + answer.nfa().stateCount();
        int quick = (int) Math.max(FOR_PRODUCT, budget.size() / (QUICK_STEPS + QUICK_STEPS_PER_STATE * states));
        ProductSearch product = new ProductSearch(reference, answer);
        if (product.run(budget.part(quick))) {
            return product.result();
        }
        Optional<Comparison> upToCongruence =
                budget.attempt(FOR_CONGRUENCE, part -> CongruenceSearch.compare(reference.nfa(), answer.nfa(), part));
        if (upToCongruence.isPresent()) {
            return upToCongruence.get();
        }
        boolean finished = quick > FOR_PRODUCT && product.run(budget.part(FOR_PRODUCT));
        return finished || product.foundWord() ? product.result() : Comparison.Undecided.outOfBudget();
    }
}
