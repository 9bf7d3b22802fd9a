package nerode.feedback.credit;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.feedback.measure.Agreement;
import nerode.feedback.measure.LanguageTask;
import nerode.feedback.repair.Repair;
import nerode.feedback.repair.WrongAnswer;
import nerode.task.BudgetShare;

/**
 * How much of a mended answer its student wrote. Parts that the mended answer can do without are not counted, so padding
 * earns nothing.
 */
final class OwnShare {
    /** In percent. From here on a repair counts in full, so the share is not worked out further. */
    static final int ENOUGH = 66;

    private static final long STEPS = 200_000_000;

    private OwnShare() {}

    /** In percent, rounded down, and at most {@link #ENOUGH}. An answer too large to be weighed has enough. */
    static int of(WrongAnswer answer, Repair repair) {
        return answer.languageTask()
                .budget(STEPS)
                .attempt(BudgetShare.WHOLE, budget -> weigh(answer, repair, budget))
                .orElse(ENOUGH);
    }

    private static int weigh(WrongAnswer answer, Repair repair, Budget budget) {
        Parts before = Parts.of(answer.ordered());
        Parts after = Parts.of(repair.ordered());
        List<Object> brought = signsOnlyIn(after, before);
        int own = commonLength(signsOnlyIn(before, after), brought, budget);
        int supplied = brought.size() - own;
        Set<Parts.Part> written = new HashSet<>(before.all());
        BitSet kept = new BitSet();
        kept.set(0, after.all().size());
        for (int index = 0; index < after.all().size() && percent(own, supplied) < ENOUGH; index++) {
            Parts.Part part = after.all().get(index);
            if (written.contains(part)) {
                kept.clear(index);
                if (!isAsGood(after.keeping().apply(kept), repair, answer.languageTask(), budget)) {
                    kept.set(index);
                    own += part.signs().size();
                }
            }
        }
        return Math.min(ENOUGH, percent(own, supplied));
    }

    private static int percent(int own, int supplied) {
        return supplied == 0 ? PartialCredit.ALL : PartialCredit.ALL * own / (own + supplied);
    }

    /** A trap state is needed where the task asks for a complete automaton. */
    private static boolean isAsGood(Description description, Repair repair, LanguageTask languageTask, Budget budget) {
        Budget own = languageTask.budget(LanguageTask.QUICK_CHECK_STEPS);
        boolean asGood =
                Agreement.of(languageTask.compareQuickly(description, own)).isPresent()
                        && (!repair.meetsForm() || languageTask.meetsForm(description, own));
        budget.spend(own.spent());
        return asGood;
    }

    private static List<Object> signsOnlyIn(Parts one, Parts other) {
        Set<Parts.Part> shared = new HashSet<>(other.all());
        return one.all().stream()
                .filter(part -> !shared.contains(part))
                .flatMap(part -> part.signs().stream())
                .toList();
    }

    /** Of a longest common subsequence. */
    private static int commonLength(List<Object> first, List<Object> second, Budget budget) {
        budget.spend((long) first.size() * second.size());
        int[] row = new int[second.size() + 1];
        for (Object sign : first) {
            int diagonal = 0;
            for (int j = 1; j < row.length; j++) {
                int longest = sign.equals(second.get(j - 1)) ? diagonal + 1 : Math.max(row[j], row[j - 1]);
                diagonal = row[j];
                row[j] = longest;
            }
        }
        return row[second.size()];
    }
}
