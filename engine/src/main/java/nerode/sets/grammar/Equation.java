package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Solves one linear equation in natural numbers, by the completion of Fortenbacher (Clausen and Fortenbacher 1989): while
 * the sum is too small raise an unknown with a positive coefficient, and else one with a negative one.
 */
final class Equation {
    private final long[] coefficients;
    private final Budget budget;
    private final List<Word> basis = new ArrayList<>();

    Equation(long[] coefficients, Budget budget) {
        this.coefficients = coefficients.clone();
        this.budget = budget;
        Map<Word, Long> units = new LinkedHashMap<>();
        for (int i = 0; i < coefficients.length; i++) {
            units.put(LinearSet.unit(coefficients.length, i, 1), coefficients[i]);
        }
        complete(units, basis);
    }

    /** The solutions for the sum 0, of which every other is a sum. */
    List<Word> hilbertBasis() {
        return basis;
    }

    /** Every solution is one of these plus members of the Hilbert basis. */
    List<Word> minimalSolutions(long sum) {
        List<Word> solutions = new ArrayList<>();
        complete(Map.of(LinearSet.zero(coefficients.length), -sum), solutions);
        return solutions;
    }

    /** @param start vectors, each with by how much its sum is too large */
    private void complete(Map<Word, Long> start, List<Word> solutions) {
        for (Map<Word, Long> level = start; !level.isEmpty(); ) {
            level.forEach((vector, excess) -> {
                if (excess == 0) {
                    solutions.add(vector);
                }
            });
            Map<Word, Long> next = new LinkedHashMap<>();
            level.forEach((vector, excess) -> {
                for (int i = 0; i < coefficients.length; i++) {
                    if (Long.signum(coefficients[i]) * Long.signum(excess) < 0) {
                        budget.spend(Budget.OBJECT + (long) basis.size() * coefficients.length);
                        Word raised = vector.replace(i, i + 1, Word.of(vector.at(i) + 1));
                        if (basis.stream().noneMatch(known -> covers(raised, known))) {
                            next.put(raised, excess + coefficients[i]);
                        }
                    }
                }
            });
            level = next;
        }
    }

    private static boolean covers(Word larger, Word smaller) {
        return IntStream.range(0, larger.length()).allMatch(i -> larger.at(i) >= smaller.at(i));
    }
}
