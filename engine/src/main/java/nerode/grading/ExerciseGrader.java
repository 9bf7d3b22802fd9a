package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.exercise.Exercises;
import nerode.exercise.construction.ConstructionQuestion;
import nerode.exercise.kind.Outcome;
import nerode.feedback.Feedback;
import nerode.feedback.credit.Points;
import nerode.form.FormViolation;
import nerode.result.Verdict;
import nerode.task.Marking;
import nerode.task.Task;

/** Gives the verdict and the points for an answer to a task that asks for something other than a language. */
final class ExerciseGrader {
    private ExerciseGrader() {}

    static Assessment assess(Task task, String text) {
        Outcome outcome = Exercises.judge(task, text);
        Verdict verdict = outcome.isCorrect() ? Verdict.CORRECT : Verdict.WRONG;
        List<FormViolation> violations = List.of();
        if (outcome.comparison() instanceof Comparison.Proved
                && task.question() instanceof ConstructionQuestion question) {
            verdict = Verdict.WRONG_FORM;
            violations = List.of(new FormViolation(
                    "method",
                    Message.of("exercise.construction.demand", question.phrase()),
                    Message.of("exercise.construction.other", question.phrase())));
        }
        boolean partly =
                !outcome.isCorrect() && outcome.earned() > 0 && task.marking().scoring() == Marking.Scoring.PARTIAL;
        BigDecimal points = outcome.isCorrect() || partly
                ? Points.share(task.points(), outcome.earned(), outcome.parts())
                : BigDecimal.ZERO;
        Message reason = partly
                ? Message.of(
                        "exercise.credit." + Keywords.of(task.question().kind()), outcome.earned(), outcome.parts())
                : null;
        return new Assessment(
                task,
                verdict,
                points,
                outcome.comparison() instanceof Comparison.Different ? outcome.comparison() : null,
                outcome.findings(),
                violations,
                null,
                outcome.answer(),
                outcome.notes(),
                new Feedback(List.of(), null, reason, null));
    }
}
