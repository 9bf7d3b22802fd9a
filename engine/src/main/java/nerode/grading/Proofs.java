package nerode.grading;

import java.util.List;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Lang;
import nerode.equivalence.Proof;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.task.BudgetShare;
import nerode.task.LanguageQuestion;
import nerode.task.Task;

/** Writes out why an answer's language is the task's. */
public final class Proofs {
    private Proofs() {}

    /** One line a sentence; none unless the answer was proved to describe the reference's language. */
    public static List<String> lines(Assessment assessment, Lang lang) {
        Task task = assessment.task();
        Description answer = assessment.answer();
        if (answer == null
                || !(task.question() instanceof LanguageQuestion question)
                || !(assessment.comparison() instanceof Comparison.Proved proved)) {
            return List.of();
        }
        Budget budget = task.budget();
        Language language = Language.of(answer, budget.part(BudgetShare.ONE_DESCRIPTION));
        return Proof.of(question.reference().language(), language, proved.method(), budget)
                .lines(lang);
    }
}
