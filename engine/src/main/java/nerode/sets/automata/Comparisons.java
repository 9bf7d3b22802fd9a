package nerode.sets.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.core.Budget;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Term;

/** Rewrites a comparison that is no {@link Constraint} into conditions that are nearer to being one. */
public final class Comparisons {
    private Comparisons() {}

    /** Splits into cases on {@code !=}, a remainder or an absolute value. Empty if it has none of them. */
    public static Optional<Condition> split(Condition.Compare compare, Budget budget) {
        Condition.Relation relation = compare.relation();
        if (compare.left() instanceof Term.Absolute absolute
                && (relation == Condition.Relation.LESS || relation == Condition.Relation.AT_MOST)) {
            return Optional.of(Condition.all(
                    new Condition.Compare(absolute.inner(), relation, compare.right()),
                    new Condition.Compare(negative(absolute.inner()), relation, compare.right())));
        }
        Term difference = compare.left().minus(compare.right());
        Optional<Term> piecewise = innermost(difference);
        if (piecewise.isEmpty()) {
            return Optional.of(Condition.any(List.of(
                            new Condition.Compare(compare.left(), Condition.Relation.LESS, compare.right()),
                            new Condition.Compare(compare.left(), Condition.Relation.GREATER, compare.right()))))
                    .filter(either -> relation == Condition.Relation.UNEQUAL);
        }
        Term part = piecewise.get();
        Function<Term, Condition> given = value -> Condition.Compare.of(replace(difference, part, value), relation, 0);
        List<Condition> cases = new ArrayList<>();
        if (part instanceof Term.Absolute absolute) {
            Condition positive = Condition.Compare.of(absolute.inner(), Condition.Relation.AT_LEAST, 0);
            cases.add(Condition.all(positive, given.apply(absolute.inner())));
            cases.add(Condition.all(positive.negated(), given.apply(negative(absolute.inner()))));
        } else {
            long modulus = ((Term.Constant) ((Term.Operation) part).right()).value();
            budget.spend(modulus * Budget.OBJECT * Long.BYTES);
            for (long remainder = 0; remainder < modulus; remainder++) {
                cases.add(Condition.all(
                        given.apply(new Term.Constant(remainder)),
                        Condition.Compare.of(part, Condition.Relation.EQUAL, remainder)));
            }
        }
        return Optional.of(Condition.any(cases));
    }

    private static Term negative(Term term) {
        return new Term.Constant(0).minus(term);
    }

    /** A remainder or absolute value of a linear term. */
    private static Optional<Term> innermost(Term term) {
        if (term instanceof Term.Absolute absolute) {
            return Linear.of(absolute.inner()).isPresent() ? Optional.of(term) : innermost(absolute.inner());
        }
        if (!(term instanceof Term.Operation operation)) {
            return Optional.empty();
        }
        return operation.operator() == Term.Operator.MOD
                        && Linear.of(operation.left()).isPresent()
                ? Optional.of(term)
                : innermost(operation.left()).or(() -> innermost(operation.right()));
    }

    private static Term replace(Term term, Term part, Term value) {
        if (term.equals(part)) {
            return value;
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    replace(operation.left(), part, value),
                    operation.operator(),
                    replace(operation.right(), part, value));
        }
        return term instanceof Term.Absolute absolute
                ? new Term.Absolute(replace(absolute.inner(), part, value))
                : term;
    }
}
