package nerode.task;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a task is worth and how much students are told.
 *
 * @param wrongFormCost the points lost by an answer with the right language in the wrong form
 * @param step what partial points are a multiple of, if the task has {@code round}
 */
public record Marking(
        BigDecimal points, Scoring scoring, BigDecimal wrongFormCost, Optional<BigDecimal> step, Level feedback) {
    static final Marking PLAIN =
            new Marking(BigDecimal.ONE, Scoring.ALL_OR_NOTHING, BigDecimal.ONE, Optional.empty(), Level.COUNTEREXAMPLE);

    /** Whether a wrong answer can earn anything. */
    public enum Scoring {
        ALL_OR_NOTHING,
        PARTIAL
    }

    /** Each level tells all that those before it tell. */
    public enum Level {
        VERDICT,
        COUNTEREXAMPLE,
        HINTS,
        FULL
    }

    public boolean tells(Level level) {
        return feedback.compareTo(level) >= 0;
    }

    /** Partial points at the nearest multiple of the step that is below full marks. A tie goes to the student. */
    public BigDecimal rounded(BigDecimal exact) {
        if (step.isEmpty() || exact.compareTo(points) >= 0) {
            return plain(exact);
        }
        BigDecimal nearest = exact.divide(step.get(), 0, RoundingMode.HALF_UP).multiply(step.get());
        return plain(nearest.compareTo(points) < 0 ? nearest : nearest.subtract(step.get()));
    }

    /** Points as they are written everywhere: no exponent and no trailing zero. */
    public static BigDecimal plain(BigDecimal points) {
        BigDecimal stripped = points.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** Whether two marks are equal, whatever their scale. Null is a mark that is still open. */
    public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return (one == null || other == null) ? (one == null && other == null) : one.compareTo(other) == 0;
    }
}
