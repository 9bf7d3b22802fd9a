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
    public static final PartialCredit GIVEN_BACK = none("feedback.points.given");

    /** In percent, like the shares below. */
    static final int ALL = 100;

    private static final int MOST = 90;

    /** A repair earns nothing if no more than this much of the mended answer is the student's. */
    private static final int TOO_LITTLE = 33;

    private static final long STEPS = 100_000_000;

    /** What nearness to a right answer earns, and a sentence that says why. */
    private record Floor(int percent, Message why) {}

    /** Nothing, if the answer is one that anybody could give without a look at the task. */
    public static Optional<PartialCredit> ofTrivial(WrongAnswer answer) {
        return answer.trivial()
                .filter(kind -> kind == Trivial.EVERYTHING || Substance.isLacking(answer))
                .map(kind -> none("feedback.points." + Keywords.of(kind)));
    }

    /** A share of some points, rounded as the task asks. The reason says so where that makes a difference. */
    public static PartialCredit ofShare(Marking marking, BigDecimal base, long part, long whole, Message reason) {
        BigDecimal points = Points.share(marking, base, part, whole);
        return Marking.same(points, Points.share(base, part, whole))
                ? new PartialCredit(points, reason)
                : new PartialCredit(
                        points,
                        Message.of(
                                "feedback.points.rounded",
                                reason,
                                marking.step().orElseThrow()));
    }

    /** Empty if there is neither a repair nor a count to go by. */
    public static Optional<PartialCredit> of(WrongAnswer answer, Optional<Repair> repair) {
        LanguageTask languageTask = answer.languageTask();
        if (repair.filter(found -> !found.meetsForm() && GivenBack.is(found.mended(), languageTask.task()))
                .isPresent()) {
            return Optional.of(none("feedback.points.given-with-slip"));
        }
        // Where either language is trivial, the agreement is 0 whatever the counts, and none of them would be telling.
        boolean noAgreement = answer.trivial().isPresent()
                || Trivial.of(languageTask.reference(), languageTask.budget(STEPS))
                        .isPresent();
        Optional<WordCounts> counts =
                noAgreement ? Optional.empty() : answer.counts().filter(WordCounts::isTelling);
        if (counts.isEmpty() && repair.isEmpty() && !noAgreement) {
            return Optional.empty();
        }
        Floor floor =
                repair.map(found -> floor(answer, found)).orElse(new Floor(0, Message.of("feedback.points.no-repair")));
        int percent = percent(floor.percent(), counts.map(WordCounts::agreement).orElse(0));
        Message reason = reason(floor, percent, counts);
        if (counts.isEmpty() && !noAgreement) {
            reason = Message.of("feedback.points.no-counts", reason);
        }
        return Optional.of(
                percent == 0 ? new PartialCredit(BigDecimal.ZERO, reason) : inItsForm(answer, repair, percent, reason));
    }

    /** It halves with each slip, and shrinks where the repair has to supply much of the answer. */
    public static int floor(int slips, int ownShare) {
        int beyondTooLittle = Math.max(0, Math.min(ownShare, OwnShare.ENOUGH) - TOO_LITTLE);
        return (ALL >> slips) * beyondTooLittle / (OwnShare.ENOUGH - TOO_LITTLE);
    }

    /** The agreement fills the gap from the floor to the cap. */
    public static int percent(int floor, int agreement) {
        return floor + (MOST - floor) * agreement / ALL;
    }

    private static Floor floor(WrongAnswer answer, Repair repair) {
        if (Substance.onlyListsWords(
                answer.ordered(), repair.ordered(), answer.languageTask().budget(STEPS))) {
            return new Floor(0, Message.of("feedback.points.list"));
        }
        boolean hollow = Substance.namesNoSymbol(answer.ordered()) && !Substance.namesNoSymbol(repair.ordered());
        int ownShare = hollow ? 0 : OwnShare.of(answer, repair);
        int percent = floor(repair.slips(), ownShare);
        if (percent == 0) {
            return new Floor(0, Message.of("feedback.points.little"));
        }
        Message why = Message.of(
                repair.agreement().upTo().isEmpty() ? "feedback.points.repair" : "feedback.points.repair-bounded",
                repair.slips());
        return new Floor(
                percent,
                Message.of(
                        ownShare < OwnShare.ENOUGH ? "feedback.points.supplied" : "feedback.points.own",
                        why,
                        ALL - ownShare));
    }

    private static Message reason(Floor floor, int percent, Optional<WordCounts> counts) {
        int forWords = percent - floor.percent();
        if (forWords == 0) {
            return Message.of(
                    percent == 0 ? "feedback.points.zero" : "feedback.points.for-repair", percent, floor.why());
        }
        int length = counts.orElseThrow().length();
        return floor.percent() == 0
                ? Message.of("feedback.points.for-words", percent, length, floor.why())
                : Message.of("feedback.points.for-both", percent, floor.percent(), floor.why(), forWords, length);
    }

    /** A wrong answer in the wrong form never beats a right one in the wrong form. */
    private static PartialCredit inItsForm(WrongAnswer answer, Optional<Repair> repair, int percent, Message reason) {
        Marking marking = answer.languageTask().task().marking();
        PartialCredit usual = ofShare(marking, marking.points(), percent, ALL, reason);
        if (marking.wrongFormCost().signum() == 0 || answer.meetsForm()) {
            return usual;
        }
        BigDecimal most = Marking.plain(marking.points().subtract(marking.wrongFormCost()));
        if (repair.filter(Repair::meetsForm).isEmpty()) {
            return ofShare(
                    marking,
                    most,
                    percent,
                    ALL,
                    Message.of("feedback.points.form-base", reason, most, marking.points()));
        }
        // The repair mends the form too, so one slip is behind both faults, and it is not charged twice.
        return usual.points().compareTo(most) <= 0
                ? usual
                : new PartialCredit(most, Message.of("feedback.points.form-cap", reason, most));
    }

    private static PartialCredit none(String reasonKey) {
        return new PartialCredit(BigDecimal.ZERO, Message.of(reasonKey));
    }
}
