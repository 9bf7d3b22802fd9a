package nerode.portal.store;

import java.math.BigDecimal;
import nerode.core.Lang;
import nerode.grading.Assessment;
import nerode.report.ResultJson;
import nerode.result.Verdict;
import nerode.task.Variant;
import org.jspecify.annotations.Nullable;

/** What is kept of a grading: the mark, and what the student was told as a JSON object in each language. */
public record Outcome(
        String taskVersion,
        Variant variant,
        Verdict verdict,
        @Nullable BigDecimal points,
        String english,
        String german) {

    public static Outcome of(Assessment assessment, String taskVersion) {
        Assessment told = assessment.forStudent();
        return new Outcome(
                taskVersion,
                told.task().variant(),
                told.verdict(),
                told.points(),
                ResultJson.of(told.in(Lang.EN)),
                ResultJson.of(told.in(Lang.DE)));
    }

    /** Only an answer that was judged uses up an attempt. */
    boolean costsAttempt() {
        return verdict == Verdict.CORRECT || verdict == Verdict.WRONG || verdict == Verdict.WRONG_FORM;
    }
}
