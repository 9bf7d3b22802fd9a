package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import nerode.sets.automata.Constraint;
import nerode.sets.automata.Dfas;
import nerode.sets.automata.WeightedDfa;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/** Gets rid of each constraint that needs no counter, by cases on what one of its variables adds to the sum. */
final class ConstraintSplitter {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Dfas dfas;

    ConstraintSplitter(Dfas dfas) {
        this.dfas = dfas;
    }

    /** Whether the constraint counts factors of lone variables, and nothing else. */
    static boolean isPlain(Constraint constraint) {
        return constraint.onlyCounts()
                && constraint.subjects().stream()
                        .allMatch(subject -> subject.name().isPresent());
    }

    Optional<List<Case>> step(Case now) {
        for (Constraint constraint : now.constraints) {
            if (constraint.least() > constraint.most()) {
                return Optional.of(List.of());
            }
            if (isPlain(constraint)) {
                Case without = now.and();
                without.constraints.remove(constraint);
                Optional<List<Case>> cases = byHiddenNumber(constraint, without).or(() -> split(constraint, without));
                if (cases.isPresent()) {
                    return cases;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<List<Case>> split(Constraint constraint, Case now) {
        List<WeightedDfa> parts = constraint.subjects().stream()
                .map(subject -> new WeightedDfa(
                        now.domain(subject.name().orElseThrow()), constraint.weights(subject), dfas.budget()))
                .toList();
        Phrase subject = constraint.subjects().get(0);
        if (parts.size() == 1) {
            return parts.get(0).where(constraint).map(dfa -> {
                now.demand(subject, dfa);
                return List.of(now);
            });
        }
        Linear first = constraint.part(subject);
        Linear others = constraint.sum().plus(first.times(-1));
        if (constraint.modulus() > 0) {
            long modulus = constraint.modulus();
            return Optional.of(LongStream.range(0, modulus)
                    .mapToObj(remainder -> now.and(
                            Constraint.congruence(first, remainder, modulus).toCondition(),
                            Constraint.congruence(others, (long) constraint.least() - remainder, modulus)
                                    .toCondition()))
                    .toList());
        }
        double[] least = parts.stream().mapToDouble(WeightedDfa::least).toArray();
        double[] negatedMost = parts.stream().mapToDouble(part -> -part.most()).toArray();
        return rising(first, others, least, constraint.least(), constraint.most(), now)
                .or(() -> rising(
                        first.times(-1), others.times(-1), negatedMost, -constraint.most(), -constraint.least(), now));
    }

    /** Where each part has a floor, the first has only finitely many values that matter. */
    private static Optional<List<Case>> rising(
            Linear first, Linear others, double[] floors, double least, double most, Case now) {
        if (!Arrays.stream(floors).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        double last = (Double.isFinite(most) ? most : least - 1)
                - Arrays.stream(floors).skip(1).sum();
        List<Case> cases = new ArrayList<>();
        for (double value = floors[0]; value <= last; value++) {
            cases.add(now.and(within(first, value, value), within(others, least - value, most - value)));
        }
        if (Double.isInfinite(most)) {
            cases.add(now.and(within(first, last + 1, INFINITE)));
        }
        return Optional.of(cases);
    }

    /** A number that only one equation speaks of, as k in {@code |w| = 2k + 1}, gives a remainder and a bound. */
    private static Optional<List<Case>> byHiddenNumber(Constraint constraint, Case now) {
        if (constraint.modulus() > 0 || constraint.least() < constraint.most()) {
            return Optional.empty();
        }
        for (Term atom : constraint.sum().coefficients().keySet()) {
            if (atom instanceof Term.Variable hidden
                    && !Variables.of(now.pattern).all().contains(hidden.name())
                    && !now.tied().contains(hidden.name())) {
                long factor = constraint.sum().coefficient(atom);
                // This equals the hidden number times the factor's absolute value.
                Linear multiple = constraint
                        .sum()
                        .only(other -> !other.equals(atom))
                        .plus(Linear.of(-(long) constraint.least()))
                        .times(-Long.signum(factor));
                return Optional.of(Progression.of(now.domain(hidden.name())).stream()
                        .map(values -> now.and(among(multiple, values, Math.abs(factor))))
                        .toList());
            }
        }
        return Optional.empty();
    }

    private static Condition among(Linear multiple, Progression values, long factor) {
        long first = factor * values.first();
        return values.step() == 0
                ? within(multiple, (double) first, (double) first)
                : Condition.all(
                        within(multiple, (double) first, INFINITE),
                        Constraint.congruence(multiple, first, factor * values.step())
                                .toCondition());
    }

    private static Condition within(Linear sum, double least, double most) {
        return Constraint.range(sum, least, most).toCondition();
    }
}
