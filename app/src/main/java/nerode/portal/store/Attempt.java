package nerode.portal.store;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import nerode.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One answer that was handed in, without its texts.
 *
 * @param charged whether it used up an attempt; settled when it is handed in, and not changed by regrading
 * @param taskVersion the version of the task that it was last graded by
 * @param points null while undecided
 * @param variant the number that its variant had when it was last graded, or 0 for a task without variants
 * @param variantValues what that variant is known by
 */
public record Attempt(
        long id,
        long account,
        String task,
        Instant received,
        boolean charged,
        int bytes,
        String taskVersion,
        Verdict verdict,
        @Nullable BigDecimal points,
        int variant,
        Map<String, String> variantValues) {}
