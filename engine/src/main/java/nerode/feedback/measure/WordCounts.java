package nerode.feedback.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import nerode.contextfree.words.FiniteLanguages;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Language;
import nerode.task.BudgetShare;

/** Exact numbers of words, by length and by how an answer and a reference judge them. */
public final class WordCounts {
    private static final int BASE_LENGTH = 12;
    private static final int LEAST_MARGIN = 4;
    private static final int LONGEST_BY_DFA = 20_000;

    /** Past this much work, counting stops as soon as it has gone far enough to mean something. */
    private static final long USUAL_STEPS = 5_000_000;

    private final List<Row> rows = new ArrayList<>();
    private int shortestMember = -1;
    private int shortestOutsider = -1;
    private int shortestMisjudged = -1;

    /** The words of one length. */
    public record Row(BigInteger neither, BigInteger missed, BigInteger extra, BigInteger both) {
        public BigInteger of(Side side) {
            return switch (side) {
                case NEITHER -> neither;
                case MISSED -> missed;
                case EXTRA -> extra;
                case BOTH -> both;
            };
        }
    }

    private WordCounts() {}

    /** Counts paths in the product. */
    public static WordCounts of(ProductDfa product, Budget budget) {
        BigInteger[] paths = new BigInteger[product.stateCount()];
        Arrays.fill(paths, BigInteger.ZERO);
        paths[0] = BigInteger.ONE;
        // What has not happened after as many symbols as there are states never will.
        int longest = Math.min(LONGEST_BY_DFA, BASE_LENGTH + 2 * product.stateCount());
        return new WordCounts().fill(() -> advance(product, paths, budget), longest, budget);
    }

    /** Counts paths in the slices of two listable languages. */
    public static WordCounts of(Language answer, Language reference, Budget budget) {
        WordCounts counts = new WordCounts();
        return budget.attempt(BudgetShare.HALF, part -> new WordsByLength(answer, reference, budget))
                .map(slices -> counts.fill(() -> next(slices, counts.rows.size()), Equivalence.MAX_LENGTH, budget))
                .orElse(counts);
    }

    /** The greatest length that was counted; -1 if none was. */
    public int length() {
        return rows.size() - 1;
    }

    public Row row(int length) {
        return rows.get(length);
    }

    /** Whether enough was counted to judge by, which takes a word in the reference and one outside it. */
    public boolean isTelling() {
        return shortestMember >= 0 && shortestOutsider >= 0 && length() >= LEAST_MARGIN;
    }

    /** Whether a side has a word in the upper half of the counted lengths, and so more than a few short ones. */
    public boolean hasLongWords(Side side) {
        return rows.stream().skip(rows.size() / 2).anyMatch(row -> row.of(side).signum() > 0);
    }

    /** The overlap of the languages times the overlap of their complements, in whole percent, rounded down. */
    public int agreement() {
        // The addend keeps a product that is a whole percentage from falling just short of it.
        return (int) (100 * overlap(Side.BOTH) * overlap(Side.NEITHER) + 1e-9);
    }

    /** Jaccard's index, averaged over the lengths, since by plain totals the longest words would outweigh the rest. */
    private double overlap(Side shared) {
        double sum = 0;
        int lengths = 0;
        for (Row row : rows) {
            BigInteger all = row.of(shared).add(row.missed()).add(row.extra());
            if (all.signum() > 0) {
                int excess = Math.max(0, all.bitLength() - Long.SIZE);
                sum += row.of(shared).shiftRight(excess).doubleValue()
                        / all.shiftRight(excess).doubleValue();
                lengths++;
            }
        }
        return lengths == 0 ? 0 : sum / lengths;
    }

    private WordCounts fill(Supplier<Row> next, int longest, Budget budget) {
        try {
            while (length() < longest && !isFarEnough(budget)) {
                add(next.get());
            }
            return this;
        } catch (BudgetExceededException e) {
            return this;
        }
    }

    /** The range grows with the lengths at which something first happens, so it suits a reference of any size. */
    private boolean isFarEnough(Budget budget) {
        if (shortestMember < 0 || shortestOutsider < 0 || shortestMisjudged < 0) {
            return false;
        }
        int last = Math.max(shortestMisjudged, Math.max(shortestMember, shortestOutsider));
        long usual = USUAL_STEPS * (1 + last / BASE_LENGTH);
        return length() >= BASE_LENGTH + 2 * last || (budget.spent() > usual && length() >= last + LEAST_MARGIN);
    }

    private void add(Row row) {
        rows.add(row);
        shortestMember = first(shortestMember, row.both(), row.missed());
        shortestOutsider = first(shortestOutsider, row.neither(), row.extra());
        shortestMisjudged = first(shortestMisjudged, row.missed(), row.extra());
    }

    private int first(int known, BigInteger some, BigInteger others) {
        return known < 0 && some.signum() + others.signum() > 0 ? length() : known;
    }

    private static Row advance(ProductDfa product, BigInteger[] paths, Budget budget) {
        budget.spend(paths.length);
        BigInteger[] before = paths.clone();
        Map<Side, BigInteger> sums = new EnumMap<>(Side.class);
        Arrays.fill(paths, BigInteger.ZERO);

        for (int state = 0; state < before.length; state++) {
            BigInteger count = before[state];
            if (count.signum() > 0) {
                budget.spend((product.symbolCount() + 1L) * (8 + count.bitLength() / Byte.SIZE));
                sums.merge(product.side(state), count, BigInteger::add);
                for (int symbol = 0; symbol < product.symbolCount(); symbol++) {
                    int next = product.step(state, symbol);
                    paths[next] = paths[next].add(count);
                }
            }
        }
        Function<Side, BigInteger> sum = side -> sums.getOrDefault(side, BigInteger.ZERO);
        return new Row(sum.apply(Side.NEITHER), sum.apply(Side.MISSED), sum.apply(Side.EXTRA), sum.apply(Side.BOTH));
    }

    private static Row next(WordsByLength slices, int length) {
        slices.advance();
        FiniteLanguages sets = slices.sets();
        BigInteger both = sets.count(sets.intersection(slices.given(), slices.wanted()));
        BigInteger missed = sets.count(slices.wanted()).subtract(both);
        BigInteger extra = sets.count(slices.given()).subtract(both);
        BigInteger all = BigInteger.valueOf(slices.symbolCount()).pow(length);
        return new Row(all.subtract(both).subtract(missed).subtract(extra), missed, extra, both);
    }
}
