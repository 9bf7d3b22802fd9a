package nerode.sets.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import nerode.core.Word;

/**
 * A constant plus multiples of atoms. An atom is a variable or a measure. The length of a phrase, and its count of one
 * symbol, are broken down into those of its variables. Arithmetic that overflows throws.
 */
public record Linear(Map<Term, Long> coefficients, long constant) {
    /** Equal sums list their atoms in one order. */
    public Linear {
        List<Term> atoms = new ArrayList<>(coefficients.keySet());
        atoms.sort(Comparator.comparing(Linear::sortKey));
        Map<Term, Long> ordered = new LinkedHashMap<>();
        for (Term atom : atoms) {
            ordered.put(atom, coefficients.get(atom));
        }
        ordered.values().removeIf(coefficient -> coefficient == 0);
        coefficients = Collections.unmodifiableMap(ordered);
    }

    private static String sortKey(Term atom) {
        if (atom instanceof Term.Count count) {
            return count.word().name().orElse("") + " " + count.part();
        }
        return atom instanceof Term.Variable variable ? variable.name() : "";
    }

    public static Linear of(long constant) {
        return new Linear(Map.of(), constant);
    }

    public static Linear atom(Term atom) {
        return new Linear(Map.of(atom, 1L), 0);
    }

    /** Empty if the term is not linear. */
    public static Optional<Linear> of(Term term) {
        if (term instanceof Term.Constant constant) {
            return Optional.of(of(constant.value()));
        }
        if (term instanceof Term.Operation operation) {
            return of(operation.left())
                    .flatMap(left -> of(operation.right()).flatMap(right -> left.with(operation.operator(), right)));
        }
        if (term instanceof Term.Absolute absolute) {
            return of(absolute.inner()).filter(Linear::isConstant).map(inner -> of(Math.absExact(inner.constant)));
        }
        return Optional.of(term instanceof Term.Count count ? ofCount(count) : atom(term));
    }

    private Optional<Linear> with(Term.Operator operator, Linear right) {
        boolean constants = isConstant() && right.isConstant();
        return Optional.ofNullable(
                switch (operator) {
                    case PLUS -> plus(right);
                    case MINUS -> plus(right.times(-1));
                    case TIMES ->
                        isConstant() ? right.times(constant) : right.isConstant() ? times(right.constant) : null;
                    case MOD -> constants ? of(Math.floorMod(constant, right.constant)) : null;
                    case POWER ->
                        constants && right.constant >= 0 && right.constant < Long.SIZE
                                ? of(BigInteger.valueOf(constant)
                                        .pow((int) right.constant)
                                        .longValueExact())
                                : null;
                });
    }

    private static Linear ofCount(Term.Count count) {
        Word part = count.part();
        if (part.length() > 1 && count.word().factors().size() > 1) {
            return atom(count);
        }
        Linear sum = of(0);
        for (Factor factor : count.word().factors()) {
            if (factor instanceof Factor.Literal literal) {
                sum = sum.plus(of(occurrences(part, literal.word())));
            } else if (factor instanceof Factor.Variable variable) {
                Word forwards = variable.reversed() ? part.reverse() : part;
                sum = sum.plus(atom(new Term.Count(forwards, Phrase.variable(variable.name()))));
            } else if (factor instanceof Factor.Power power
                    && part.length() <= 1
                    && power.exponent() instanceof Term.Variable
                    && power.base().literal().isPresent()) {
                sum = sum.plus(atom(power.exponent())
                        .times(occurrences(part, power.base().literal().get())));
            } else {
                return atom(count);
            }
        }
        return sum;
    }

    /** The value of a {@link Term.Count}. */
    public static int occurrences(Word part, Word word) {
        int count = 0;
        for (int end = Math.max(1, part.length()); end <= word.length(); end++) {
            count += word.occursAt(end - part.length(), part) ? 1 : 0;
        }
        return count;
    }

    public boolean isConstant() {
        return coefficients.isEmpty();
    }

    public long coefficient(Term atom) {
        return coefficients.getOrDefault(atom, 0L);
    }

    public Linear plus(Linear other) {
        Map<Term, Long> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((atom, coefficient) -> sum.merge(atom, coefficient, Math::addExact));
        return new Linear(sum, Math.addExact(constant, other.constant));
    }

    public Linear times(long factor) {
        Map<Term, Long> product = new LinkedHashMap<>(coefficients);
        product.replaceAll((atom, coefficient) -> Math.multiplyExact(coefficient, factor));
        return new Linear(product, Math.multiplyExact(constant, factor));
    }

    /** The multiples of some of the atoms, with no constant. */
    public Linear only(Predicate<Term> wanted) {
        Map<Term, Long> kept = new LinkedHashMap<>(coefficients);
        kept.keySet().removeIf(wanted.negate());
        return new Linear(kept, 0);
    }

    public Term toTerm() {
        Term sum = new Term.Constant(constant);
        for (Map.Entry<Term, Long> entry : coefficients.entrySet()) {
            Term multiple =
                    new Term.Operation(new Term.Constant(entry.getValue()), Term.Operator.TIMES, entry.getKey());
            sum = new Term.Operation(sum, Term.Operator.PLUS, multiple);
        }
        return sum;
    }
}
