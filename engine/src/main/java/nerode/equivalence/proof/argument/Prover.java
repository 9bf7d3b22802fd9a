package nerode.equivalence.proof.argument;

import java.util.Optional;
import nerode.core.Budget;

/** A method of proving inclusions. */
public interface Prover {
    /** Empty means only that no proof was found. May throw {@link nerode.core.BudgetExceededException}. */
    Optional<Argument> prove(Claim claim, Budget budget);

    /** Runs on a part of the budget, and finds nothing if that runs out. */
    default Optional<Argument> attempt(Claim claim, Budget budget, int divisor) {
        return budget.attempt(divisor, part -> prove(claim, part)).flatMap(found -> found);
    }
}
