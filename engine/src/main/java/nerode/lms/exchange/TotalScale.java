package nerode.lms.exchange;

import java.math.BigDecimal;
import java.math.RoundingMode;
import nerode.task.Marking;

/** Whether totals go to an LMS as they are, or in proportion to the maximum that is set there. */
public enum TotalScale {
    POINTS,
    LMS_MAXIMUM;

    public BigDecimal apply(BigDecimal total, BigDecimal maxTotal, BigDecimal lmsMaximum) {
        return this == POINTS || maxTotal.signum() == 0
                ? total
                : Marking.plain(total.multiply(lmsMaximum)
                        .divide(maxTotal, 2, RoundingMode.HALF_UP)
                        .min(lmsMaximum));
    }
}
