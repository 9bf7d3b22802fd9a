package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import nerode.submission.intake.Student;
import nerode.task.Marking;
import org.jspecify.annotations.Nullable;

/**
 * One student's results.
 *
 * @param answers one for every task, in the order of the tasks
 */
public record GradedStudent(Student student, List<GradedAnswer> answers) {
    /** Empty while an answer is open, since a sum without it would count it as zero. */
    public Optional<BigDecimal> total() {
        return openAnswers() == 0 ? Optional.of(pointsSoFar()) : Optional.empty();
    }

    /** The sum over the answers that have points: a lower bound, to be shown as one. */
    public BigDecimal pointsSoFar() {
        return sum(Assessment::points);
    }

    public BigDecimal maxTotal() {
        return sum(assessment -> assessment.task().points());
    }

    /** How many answers wait for a teacher. */
    public int openAnswers() {
        return (int) answers.stream().filter(GradedAnswer::isOpen).count();
    }

    private BigDecimal sum(Function<Assessment, @Nullable BigDecimal> part) {
        BigDecimal sum = BigDecimal.ZERO;
        for (GradedAnswer answer : answers) {
            sum = sum.add(Objects.requireNonNullElse(part.apply(answer.assessment()), BigDecimal.ZERO));
        }
        return Marking.plain(sum);
    }
}
