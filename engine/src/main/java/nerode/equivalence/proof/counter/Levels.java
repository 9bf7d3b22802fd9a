package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.core.IntList;

/**
 * Sorts the heights along a word into finitely many levels. The height at a place is the weight of the prefix. It is known
 * exactly near 0 and near the word's total; elsewhere only as below, between or above those two windows.
 */
final class Levels {
    /** A set of heights, seen from both ends: as the weight of the prefix, and as the weight of the suffix. */
    private record Level(Interval prefix, Interval suffix) {
        /** All weights that a part of a word may have which starts here and ends at the other level. */
        Interval riseTo(Level other) {
            return other.prefix.plus(prefix.negated()).intersection(suffix.plus(other.suffix.negated()));
        }
    }

    /** There are few radii, and levels never change. */
    private static final Map<Integer, List<Levels>> BY_RADIUS = new ConcurrentHashMap<>();

    private final Interval total;
    private final List<Level> levels = new ArrayList<>();
    private final Interval[][] rises;
    private final int start;
    private final int end;

    /** For one total, or for all totals on one side that are so far from 0 that the windows lie apart. */
    private Levels(Interval total, int radius) {
        this.total = total;
        if (total.low() == total.high()) {
            int low = Math.min(0, total.low()) - radius;
            int high = Math.max(0, total.low()) + radius;
            IntStream.rangeClosed(low, high).forEach(height -> add(Interval.of(height), Interval.ALL));
            add(Interval.atMost(low - 1), Interval.ALL);
            add(Interval.atLeast(high + 1), Interval.ALL);
        } else {
            for (int offset = -radius; offset <= radius; offset++) {
                add(Interval.of(offset), Interval.ALL);
                add(Interval.ALL, Interval.of(offset));
            }
            List<Interval> sides = List.of(Interval.atMost(-radius - 1), Interval.atLeast(radius + 1));
            sides.forEach(prefix -> sides.forEach(suffix -> add(prefix, suffix)));
        }
        start = find(level -> level.prefix().equals(Interval.of(0)));
        end = find(level -> level.suffix().equals(Interval.of(0)));
        rises = new Interval[count()][count()];
        for (int from = 0; from < count(); from++) {
            for (int to = 0; to < count(); to++) {
                rises[from][to] = levels.get(from).riseTo(levels.get(to));
            }
        }
    }

    /** Every total belongs to one of these. Small totals come first. */
    static List<Levels> forAllTotals(int radius) {
        return BY_RADIUS.computeIfAbsent(radius, Levels::make);
    }

    private static List<Levels> make(int radius) {
        int far = 2 * radius + 1;
        List<Levels> all = new ArrayList<>(List.of(new Levels(Interval.of(0), radius)));
        for (int total = 1; total < far; total++) {
            all.add(new Levels(Interval.of(total), radius));
            all.add(new Levels(Interval.of(-total), radius));
        }
        all.add(new Levels(Interval.atLeast(far), radius));
        all.add(new Levels(Interval.atMost(-far), radius));
        return List.copyOf(all);
    }

    Interval total() {
        return total;
    }

    int count() {
        return levels.size();
    }

    /** The level of height 0. */
    int start() {
        return start;
    }

    /** The level of the total. */
    int end() {
        return end;
    }

    Interval rise(int from, int to) {
        return rises[from][to];
    }

    /** The levels that a letter of this weight may lead to. */
    int[] after(int level, int weight) {
        IntList next = new IntList();
        for (int to = 0; to < count(); to++) {
            if (rises[level][to].low() <= weight && weight <= rises[level][to].high()) {
                next.add(to);
            }
        }
        return next.toArray();
    }

    private int find(Predicate<Level> wanted) {
        return IntStream.range(0, count())
                .filter(level -> wanted.test(levels.get(level)))
                .findFirst()
                .orElseThrow();
    }

    /** Prefix and suffix add up to the total, so each bounds the other. */
    private void add(Interval prefix, Interval suffix) {
        Level level = new Level(
                prefix.intersection(total.plus(suffix.negated())), suffix.intersection(total.plus(prefix.negated())));
        if (!level.prefix().isEmpty() && !level.suffix().isEmpty()) {
            levels.add(level);
        }
    }
}
