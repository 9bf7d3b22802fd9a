package nerode.feedback.credit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import nerode.task.Marking;

/** The rounding rule for every kind of partial credit. */
public final class Points {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    private Points() {}

    /**
     * The points for {@code part} of {@code whole}, rounded up to a hundredth, so that half is never less than half. Less
     * than the whole never earns full marks. Tasks worth under a tenth of a point get more decimals.
     */
    public static BigDecimal share(BigDecimal points, long part, long whole) {
        if (part < 0 || part > whole || whole == 0) {
            throw new IllegalArgumentException(part + " of " + whole);
        }
        if (part == whole || points.signum() == 0) {
            return Marking.plain(points);
        }
        BigDecimal step = HUNDREDTH;
        while (step.movePointRight(1).compareTo(points) > 0) {
            step = step.movePointLeft(1);
        }
        BigDecimal rounded = points.multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(whole), step.scale(), RoundingMode.CEILING);
        return Marking.plain(rounded.min(points.subtract(step)));
    }

    /** The same for a share of {@code base}, in the steps of a task that has {@code round}. Never more than the base. */
    static BigDecimal share(Marking marking, BigDecimal base, long part, long whole) {
        if (marking.step().isEmpty()) {
            return share(base, part, whole);
        }
        BigDecimal exact =
                base.multiply(BigDecimal.valueOf(part)).divide(BigDecimal.valueOf(whole), MathContext.DECIMAL64);
        return marking.rounded(exact).min(base);
    }
}
