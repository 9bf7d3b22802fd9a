package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import nerode.core.Budget;

/** Leaves out the lemmas that a proof can do without. */
final class Pruning {
    /** Pruning is optional: where this runs out, the proof is merely longer. */
    private static final long STEPS = 400_000_000;

    private Pruning() {}

    /** Tries to do without half of them at a time, then a quarter, and so on. The first are the first to go. */
    static <T> List<T> needed(List<T> lemmas, BiPredicate<Set<T>, Budget> suffice) {
        List<T> kept = new ArrayList<>(lemmas);
        Budget budget = Budget.of(STEPS);
        for (int chunk = kept.size() / 2; chunk > 0; chunk /= 2) {
            int at = 0;
            while (at < kept.size()) {
                List<T> doubted = kept.subList(at, Math.min(at + chunk, kept.size()));
                Set<T> rest = new HashSet<>(kept);
                doubted.forEach(rest::remove);
                if (budget.attempt(1, part -> suffice.test(rest, part)).orElse(false)) {
                    doubted.clear();
                } else {
                    at += chunk;
                }
            }
        }
        return kept;
    }
}
