package nerode.lms.exchange;

import java.math.BigDecimal;
import java.util.Optional;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.submission.people.Hold;
import nerode.submission.people.Roster;

/**
 * What decides a student's mark in an LMS.
 *
 * @param points empty while an answer is undecided
 * @param absent whether nothing of the student's was found, and no teacher has set any points
 * @param overridden whether a teacher has set the points for every task
 */
public record Total(Optional<BigDecimal> points, BigDecimal maximum, boolean absent, boolean overridden) {
    public static Total of(GradedStudent student) {
        return new Total(
                student.total(),
                student.maxTotal(),
                student.answers().stream().noneMatch(answer -> answer.overridden() || wasFound(answer)),
                student.answers().stream().allMatch(GradedAnswer::overridden));
    }

    private static boolean wasFound(GradedAnswer answer) {
        return answer.source() != null && !answer.source().equals(Roster.SOURCE);
    }

    public boolean isZero() {
        return points.filter(total -> total.signum() == 0).isPresent();
    }

    /** Whether the hold keeps this total from the LMS. */
    public boolean isKeptBy(Hold hold) {
        return !overridden
                && switch (hold.scope()) {
                    case IF_ABSENT -> absent;
                    case ZERO -> isZero();
                    case ANY_MARK -> true;
                };
    }
}
