package nerode.sets.grammar;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;

/**
 * The vectors that are one of the bases plus any multiples of the periods. No coordinate is negative. A vector is held as a
 * {@link Word}, which compares by value.
 */
record LinearSet(Set<Word> bases, Set<Word> periods) {
    static Word plus(Word vector, long times, Word other) {
        int[] sum = new int[vector.length()];
        Arrays.setAll(sum, i -> Math.toIntExact(vector.at(i) + times * other.at(i)));
        return Word.of(sum);
    }

    static Word zero(int dimension) {
        return Word.of(new int[dimension]);
    }

    static Word unit(int dimension, int axis, int length) {
        return zero(dimension).replace(axis, axis + 1, Word.of(length));
    }

    /** With each base moved by each multiple of a vector below a count. */
    LinearSet shifted(Word vector, int count, Budget budget) {
        Set<Word> more = new LinkedHashSet<>();
        for (int times = 0; times < count; times++) {
            for (Word base : bases) {
                budget.spend(Budget.OBJECT);
                more.add(plus(base, times, vector));
            }
        }
        return new LinearSet(more, periods);
    }

    LinearSet without(Word period) {
        Set<Word> fewer = new LinkedHashSet<>(periods);
        fewer.remove(period);
        return new LinearSet(bases, fewer);
    }

    /** The image under a linear map, without the periods and bases that the others make needless. */
    LinearSet map(UnaryOperator<Word> mapping, Budget budget) {
        LinearSet image = new LinearSet(new LinkedHashSet<>(), new LinkedHashSet<>());
        bases.forEach(base -> image.bases.add(mapping.apply(base)));
        periods.forEach(period -> image.periods.add(mapping.apply(period)));
        image.periods.removeIf(period -> period.stream().allMatch(coordinate -> coordinate == 0));
        for (Word period : List.copyOf(image.periods)) {
            if (image.without(period).generates(period, budget)) {
                image.periods.remove(period);
            }
        }
        Set<Word> all = Set.copyOf(image.bases);
        budget.spend((long) Budget.OBJECT * all.size() * (1 + periods.size()));
        image.bases.removeIf(base -> image.periods.stream().anyMatch(period -> all.contains(plus(base, -1, period))));
        return image;
    }

    /** Whether a vector is a sum of periods. */
    boolean generates(Word vector, Budget budget) {
        Index<Word> left = new Index<>();
        left.add(vector);
        for (int i = 0; i < left.size(); i++) {
            Word rest = left.get(i);
            int axis = IntStream.range(0, rest.length())
                    .filter(k -> rest.at(k) > 0)
                    .findFirst()
                    .orElse(-1);
            if (axis < 0) {
                return true;
            }
            budget.spend((long) Budget.OBJECT * (1 + periods.size()));
            periods.stream()
                    .filter(period -> period.at(axis) > 0)
                    .map(period -> plus(rest, -1, period))
                    .filter(less -> less.stream().allMatch(coordinate -> coordinate >= 0))
                    .forEach(left::add);
        }
        return false;
    }

    /** The vectors whose product with some weights lies in a range. */
    LinearSet where(long[] weights, double least, double most, Budget budget) {
        if (least == most) {
            return solve(weights, (long) least, 0, budget);
        }
        LinearSet above = Double.isFinite(least) ? solve(weights, (long) least, -1, budget) : this;
        return Double.isFinite(most) ? above.solve(weights, (long) most, 1, budget) : above;
    }

    /** @param slack what a further period, which moves nothing, adds to the product */
    private LinearSet solve(long[] weights, long target, int slack, Budget budget) {
        ToLongFunction<Word> product = vector -> IntStream.range(0, weights.length)
                .mapToLong(i -> Math.multiplyExact(weights[i], vector.at(i)))
                .reduce(0, Math::addExact);
        List<Word> steps = List.copyOf(periods);
        Equation equation = new Equation(
                LongStream.concat(steps.stream().mapToLong(product), LongStream.of(slack))
                        .toArray(),
                budget);
        BinaryOperator<Word> moved = (from, multiples) -> {
            budget.spend((long) Budget.OBJECT * steps.size());
            Word vector = from;
            for (int i = 0; i < steps.size(); i++) {
                vector = plus(vector, multiples.at(i), steps.get(i));
            }
            return vector;
        };
        LinearSet solved = new LinearSet(new LinkedHashSet<>(), new LinkedHashSet<>());
        equation.hilbertBasis().forEach(multiples -> solved.periods.add(moved.apply(zero(weights.length), multiples)));
        for (Word base : bases) {
            equation.minimalSolutions(target - product.applyAsLong(base))
                    .forEach(multiples -> solved.bases.add(moved.apply(base, multiples)));
        }
        return solved.map(UnaryOperator.identity(), budget);
    }
}
