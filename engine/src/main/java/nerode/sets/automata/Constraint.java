package nerode.sets.automata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.core.Word;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;

/**
 * A linear condition in normal form: a sum lies in a range, or has a remainder. The sum has no constant. In a range its
 * coefficients have no common divisor, and the first is positive, so that conditions on one sum can be told.
 *
 * @param modulus 0 for a range; else {@code least} and {@code most} are the remainder
 */
public record Constraint(Linear sum, double least, double most, long modulus) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** Beyond this, sums of doubles might not be exact. */
    private static final long LARGEST = 1L << 40;

    public Constraint {
        boolean large = sum.coefficients().values().stream().anyMatch(factor -> Math.abs(factor) > Integer.MAX_VALUE);
        if (large || Stream.of(least, most).anyMatch(end -> Double.isFinite(end) && Math.abs(end) > LARGEST)) {
            throw new ArithmeticException();
        }
    }

    /** Empty for {@code !=}, and for what is not linear. */
    public static Optional<Constraint> of(Condition condition) {
        if (!(condition instanceof Condition.Compare compare) || compare.relation() == Condition.Relation.UNEQUAL) {
            return Optional.empty();
        }
        if (compare.relation() == Condition.Relation.EQUAL
                && compare.left() instanceof Term.Operation left
                && left.operator() == Term.Operator.MOD
                && left.right() instanceof Term.Constant modulus
                && compare.right() instanceof Term.Constant remainder
                && remainder.value() >= 0
                && remainder.value() < modulus.value()) {
            return Linear.of(left.left()).map(sum -> congruence(sum, remainder.value(), modulus.value()));
        }
        return Linear.of(compare.left().minus(compare.right())).map(sum -> switch (compare.relation()) {
            case LESS -> range(sum, -INFINITE, -1);
            case AT_MOST -> range(sum, -INFINITE, 0);
            case GREATER -> range(sum, 1, INFINITE);
            case AT_LEAST -> range(sum, 0, INFINITE);
            default -> range(sum, 0, 0);
        });
    }

    public static Constraint congruence(Linear sum, long remainder, long modulus) {
        double rest = (double) Math.floorMod(remainder - sum.constant(), modulus);
        return new Constraint(sum.only(atom -> true), rest, rest, modulus);
    }

    public static Constraint range(Linear sum, double least, double most) {
        long common = sum.coefficients().values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValue();
        long divisor = sum.coefficients().values().stream().findFirst().orElse(1L) < 0 ? -common : common;
        Map<Term, Long> divided = new LinkedHashMap<>(sum.coefficients());
        divided.replaceAll((atom, coefficient) -> coefficient / divisor);
        double low = ((divisor > 0 ? least : most) - (double) sum.constant()) / (double) divisor;
        double high = ((divisor > 0 ? most : least) - (double) sum.constant()) / (double) divisor;
        // Adding 0 turns -0 into 0, which a record tells apart.
        return new Constraint(new Linear(divided, 0), Math.ceil(low) + 0, Math.floor(high) + 0, 0);
    }

    /** Adds this to a list, as one with a range of the same sum if there is one. */
    public void addTo(List<Constraint> constraints) {
        for (int i = 0; i < constraints.size(); i++) {
            Constraint other = constraints.get(i);
            if (modulus == 0 && other.modulus == 0 && sum.equals(other.sum)) {
                constraints.set(i, new Constraint(sum, Math.max(least, other.least), Math.min(most, other.most), 0));
                return;
            }
        }
        constraints.add(this);
    }

    public boolean allows(double value) {
        return modulus > 0 ? Math.floorMod((long) value, modulus) == (long) least : least <= value && value <= most;
    }

    public Condition toCondition() {
        Term term = sum.toTerm();
        if (least == most) {
            return Condition.Compare.of(modulus > 0 ? term.mod(modulus) : term, Condition.Relation.EQUAL, (long) least);
        }
        List<Condition> ends = new ArrayList<>();
        if (Double.isFinite(least)) {
            ends.add(Condition.Compare.of(term, Condition.Relation.AT_LEAST, (long) least));
        }
        if (Double.isFinite(most)) {
            ends.add(Condition.Compare.of(term, Condition.Relation.AT_MOST, (long) most));
        }
        return Condition.all(ends);
    }

    /** The words that the atoms measure. A number stands as a variable of its name. */
    public List<Phrase> subjects() {
        return sum.coefficients().keySet().stream()
                .map(Constraint::subject)
                .distinct()
                .toList();
    }

    /** The part of the sum that measures one subject. */
    public Linear part(Phrase subject) {
        return sum.only(atom -> subject(atom).equals(subject));
    }

    /** What an occurrence of each factor in a subject adds to the sum. Only if {@link #onlyCounts}. */
    public Map<Word, Long> weights(Phrase subject) {
        Map<Word, Long> weights = new LinkedHashMap<>();
        part(subject)
                .coefficients()
                .forEach((atom, weight) ->
                        weights.put(atom instanceof Term.Count count ? count.part() : Word.EMPTY, weight));
        return weights;
    }

    public boolean onlyCounts() {
        return sum.coefficients().keySet().stream().noneMatch(Term.Binary.class::isInstance);
    }

    private static Phrase subject(Term atom) {
        return atom instanceof Term.Measure measure ? measure.word() : Phrase.variable(((Term.Variable) atom).name());
    }
}
