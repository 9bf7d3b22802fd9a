package nerode.feedback.credit;

import java.util.Optional;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.feedback.measure.Agreement;
import nerode.feedback.measure.LanguageTask;
import nerode.feedback.repair.WrongAnswer;
import nerode.task.BudgetShare;
import nerode.task.LanguageQuestion;

/** Finds the mistake of a task that has an answer's language. */
public final class KnownMistakes {
    private final LanguageTask languageTask;
    private boolean undecided;

    /** A mistake, and what was shown about its language and the answer's. */
    public record Match(LanguageQuestion.KnownMistake mistake, Agreement agreement) {}

    public KnownMistakes(LanguageTask languageTask) {
        this.languageTask = languageTask;
    }

    /** The first that agrees. {@code words} are some whose membership in the answer is known. */
    public Optional<Match> find(WrongAnswer answer, Comparison.Different words) {
        for (LanguageQuestion.KnownMistake mistake : languageTask.question().mistakes()) {
            if (differsOn(mistake.language(), words)) {
                continue;
            }
            Comparison comparison = answer.language()
                    .map(language -> Equivalence.compare(
                            mistake.language(),
                            language,
                            languageTask.question().maxLength(),
                            languageTask.task().budget()))
                    .orElseGet(Comparison.Undecided::outOfBudget);
            undecided |= comparison instanceof Comparison.Undecided;
            Optional<Agreement> agreement = Agreement.of(comparison);
            if (agreement.isPresent()) {
                return Optional.of(new Match(mistake, agreement.get()));
            }
        }
        return Optional.empty();
    }

    /** Whether some mistake could be neither matched nor ruled out. */
    public boolean leftOneOpen() {
        return undecided;
    }

    private boolean differsOn(Language mistake, Comparison.Different words) {
        return languageTask
                .task()
                .budget()
                .attempt(
                        BudgetShare.QUICK_CHECK,
                        budget -> !words.wronglyAccepted().stream().allMatch(word -> mistake.contains(word, budget))
                                || words.wronglyRejected().stream().anyMatch(word -> mistake.contains(word, budget)))
                .orElse(false);
    }
}
