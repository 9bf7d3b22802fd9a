package nerode.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import nerode.task.Marking;

/** How often each score was given. */
final class Distribution {
    private static final int MOST_BARS = 6;
    private static final int MOST_WHOLE_BARS = 11;
    private static final int RANGES = 5;

    /** {@code percent} is the bar's length, as a share of all that were counted. */
    record Bar(String label, int count, int percent) {
        static Bar of(String label, int count, int all) {
            return new Bar(label, count, count == 0 ? 0 : (int) Math.max(1, 100L * count / all));
        }
    }

    private final BigDecimal most;
    private final Wording say;
    private final NavigableMap<BigDecimal, Integer> counts = new TreeMap<>();
    private BigDecimal sum = BigDecimal.ZERO;
    private int size;

    Distribution(BigDecimal most, Wording say) {
        this.most = most;
        this.say = say;
        counts.put(BigDecimal.ZERO, 0);
        counts.put(most, 0);
    }

    void add(BigDecimal points) {
        counts.merge(points, 1, Integer::sum);
        sum = sum.add(points);
        size++;
    }

    String most() {
        return say.number(most);
    }

    String mean() {
        return size == 0 ? "–" : say.number(sum.divide(BigDecimal.valueOf(size), 2, RoundingMode.HALF_UP));
    }

    /** Best first: a bar for each score or, if those are many, one for full marks and one for each fifth below. */
    List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        boolean whole = counts.keySet().stream()
                .allMatch(points -> Marking.plain(points).scale() == 0);
        if (counts.size() <= (whole ? MOST_WHOLE_BARS : MOST_BARS)) {
            counts.descendingMap().forEach((points, count) -> bars.add(Bar.of(say.number(points), count, size)));
            return bars;
        }
        String top = counts.lastKey().compareTo(most) > 0 ? "≥ " + most() : most();
        bars.add(bar(top, counts.tailMap(most, true)));
        BigDecimal step = most.divide(BigDecimal.valueOf(RANGES));
        for (int i = RANGES - 1; i >= 0; i--) {
            BigDecimal from = step.multiply(BigDecimal.valueOf(i));
            BigDecimal to = from.add(step);
            bars.add(bar(say.of("html.range", say.number(from), say.number(to)), counts.subMap(from, to)));
        }
        return bars;
    }

    private Bar bar(String label, Map<BigDecimal, Integer> part) {
        return Bar.of(label, part.values().stream().mapToInt(count -> count).sum(), size);
    }
}
