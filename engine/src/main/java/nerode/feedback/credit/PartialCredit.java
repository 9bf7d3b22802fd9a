package nerode.feedback.credit;

import java.math.BigDecimal;
import java.util.Optional;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.feedback.measure.LanguageTask;
import nerode.feedback.measure.Trivial;
import nerode.feedback.measure.WordCounts;
import nerode.feedback.repair.Repair;
import nerode.feedback.repair.WrongAnswer;
import nerode.task.Marking;

/** The points of a wrong answer under {@code scoring: partial}, and the reason for them. See docs/feedback.md. */
public record PartialCredit(BigDecimal points, Message reason) {
    private static final int MOST_PERCENT = 90;
    private static final long STEPS = 100_000_000;

    public static PartialCredit ofTrivial(Trivial kind) {
        return new PartialCredit(BigDecimal.ZERO, Message.of("feedback.points." + Keywords.of(kind)));
    }

    /** Empty if there is neither a repair nor a count to go by. */
    public static Optional<PartialCredit> of(WrongAnswer answer, Optional<Repair> repair) {
        LanguageTask languageTask = answer.languageTask();
        // Next to such a reference the agreement is 0 whatever the counts, and none of them would be telling.
        boolean plainReference =
                Trivial.of(languageTask.reference(), languageTask.budget(STEPS)).isPresent();
        Optional<WordCounts> counts =
                plainReference ? Optional.empty() : answer.counts().filter(WordCounts::isTelling);
        if (counts.isEmpty() && repair.isEmpty() && !plainReference) {
            return Optional.empty();
        }
        int percent = percent(
                repair.map(found -> found.edits().size()).orElse(0),
                counts.map(WordCounts::agreement).orElse(0));
        Message reason = Message.of(
                "feedback.points.partial",
                percent,
                repair.map(PartialCredit::distance).orElse(Message.of("feedback.points.no-repair")),
                counts.map(counted -> Message.of("feedback.points.agreement", counted.agreement(), counted.length()))
                        .orElse(Message.of(
                                plainReference ? "feedback.points.no-agreement" : "feedback.points.no-counts")));
        Marking marking = languageTask.task().marking();
        BigDecimal usual = Points.share(marking.points(), percent, 100);
        if (marking.wrongFormCost().signum() == 0 || answer.meetsForm()) {
            return Optional.of(new PartialCredit(usual, reason));
        }
        BigDecimal most = Marking.plain(marking.points().subtract(marking.wrongFormCost()));
        // Where the repair mends the form too, one slip is behind both faults, and it is not charged twice.
        return Optional.of(
                repair.filter(Repair::meetsForm).isPresent()
                        ? new PartialCredit(usual.min(most), Message.of("feedback.points.form-cap", reason, most))
                        : new PartialCredit(
                                Points.share(most, percent, 100),
                                Message.of("feedback.points.form-base", reason, most)));
    }

    /** The repair sets a floor that halves with each edit; the agreement fills the gap from there to the cap. */
    public static int percent(int edits, int agreement) {
        int floor = edits == 0 ? 0 : 100 >> edits;
        return floor + (MOST_PERCENT - floor) * agreement / 100;
    }

    private static Message distance(Repair repair) {
        return repair.agreement()
                .qualify(Message.of("feedback.points.repair", repair.edits().size()));
    }
}
