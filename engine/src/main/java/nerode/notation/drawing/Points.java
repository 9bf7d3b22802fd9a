package nerode.notation.drawing;

import nerode.notation.source.Limits;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** Drawn positions, which are a courtesy: one that cannot be read is left out. */
public final class Points {
    private static final double FARTHEST = 1e6;

    private Points() {}

    public static State.@Nullable Point of(String x, String y) {
        return of(x, y, 1, 1);
    }

    public static State.@Nullable Point of(String x, String y, double xScale, double yScale) {
        if (x.isBlank() || y.isBlank() || x.length() + y.length() > Limits.MAX_NAME) {
            return null;
        }
        try {
            State.Point point =
                    new State.Point(Double.parseDouble(x) * xScale + 0.0, Double.parseDouble(y) * yScale + 0.0);
            return Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST ? point : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
