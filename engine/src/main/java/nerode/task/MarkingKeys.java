package nerode.task;

import java.math.BigDecimal;
import java.math.RoundingMode;
import nerode.core.Message;
import nerode.task.yaml.Field;
import nerode.task.yaml.Fields;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say what a task is worth and how much students are told. */
public final class MarkingKeys {
    private MarkingKeys() {}

    public static Marking read(Fields task) {
        BigDecimal points = task.get("points").map(field -> points(field, null)).orElse(BigDecimal.ONE);
        Marking.Scoring scoring = task.keyword("scoring", Marking.Scoring.ALL_OR_NOTHING);
        BigDecimal usualCost = scoring == Marking.Scoring.PARTIAL
                ? Marking.plain(points.divide(BigDecimal.valueOf(2), 2, RoundingMode.UP))
                : points;
        return new Marking(
                points,
                scoring,
                task.get("wrong-form-cost").map(field -> points(field, points)).orElse(usualCost),
                task.keyword("feedback", Marking.Level.COUNTEREXAMPLE));
    }

    /** Points, with a decimal point or comma; or, where there is a whole, a percentage of it. */
    static BigDecimal points(Field field, @Nullable BigDecimal whole) {
        String typed = field.text().strip();
        boolean percent = whole != null && typed.endsWith("%");
        String number = (percent ? typed.substring(0, typed.length() - 1).strip() : typed).replace(',', '.');
        if (!number.matches("\\d{1,6}(\\.\\d{0,2}0{0,6})?|\\.\\d\\d?")) {
            throw field.fault("task.not-points", field.key(), Message.excerpt(typed));
        }
        BigDecimal points = new BigDecimal(number);
        if (whole != null && percent) {
            points = whole.multiply(points).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
        }
        if (whole != null && points.compareTo(whole) > 0) {
            throw field.fault("task.too-many-points", field.key(), whole);
        }
        return Marking.plain(points);
    }
}
