package nerode.feedback.measure;

import nerode.core.Budget;
import nerode.core.Description;
import nerode.equivalence.language.Language;
import nerode.form.FormCheck;
import nerode.task.BudgetShare;
import nerode.task.LanguageQuestion;
import nerode.task.Task;

/** A task that asks for a language, with the checks that its feedback needs. */
public record LanguageTask(Task task, LanguageQuestion question) {
    public Language reference() {
        return question.reference().language();
    }

    /** A budget that grows with the task's effort. */
    public Budget budget(long steps) {
        return Budget.of(steps * task.effort());
    }

    /** Only a violation that was shown counts against an answer. */
    public boolean meetsForm(Description answer, Budget budget) {
        return budget.attempt(BudgetShare.WHOLE, part -> FormCheck.of(question.form(), answer, part))
                .map(check -> check.violations().isEmpty())
                .orElse(true);
    }
}
