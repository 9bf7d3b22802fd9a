package nerode.sets.member;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.SetDescription;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/**
 * Finds the variables that a word does not bound, such as k in <code>{ a^n | n != 2k }</code>. No search for them ends,
 * and they are seldom meant: "for some k" makes that condition always true.
 */
public final class Bounds {
    private final Set<String> bounded;

    private Bounds(Set<String> bounded) {
        this.bounded = new HashSet<>(bounded);
    }

    public static Optional<String> unbounded(SetDescription.Clause clause) {
        Bounds bounds = new Bounds(Set.of());
        bounds.close(() -> {
            bounds.spelled(clause.pattern());
            bounds.met(clause.condition());
        });
        return clause.variables().all().stream()
                .filter(name -> !bounds.bounded.contains(name))
                .findFirst();
    }

    private void close(Runnable round) {
        int before;
        do {
            before = bounded.size();
            round.run();
        } while (bounded.size() > before);
    }

    private void spelled(Phrase phrase) {
        for (Factor factor : phrase.factors()) {
            if (factor instanceof Factor.Variable variable) {
                bounded.add(variable.name());
            } else if (factor instanceof Factor.Power power) {
                spelled(power.base());
                capped(power.exponent());
            }
        }
    }

    private void met(Condition condition) {
        if (condition instanceof Condition.All all) {
            all.parts().forEach(this::met);
        } else if (condition instanceof Condition.Any any) {
            metEither(any);
        } else if (condition instanceof Condition.Equal equal) {
            equated(equal.left(), equal.right());
            equated(equal.right(), equal.left());
        } else if (condition instanceof Condition.Compare compare) {
            Condition.Relation relation = compare.relation();
            boolean equal = relation == Condition.Relation.EQUAL;
            if (equal || relation == Condition.Relation.LESS || relation == Condition.Relation.AT_MOST) {
                capped(compare.left().minus(compare.right()));
            }
            if (equal || relation == Condition.Relation.GREATER || relation == Condition.Relation.AT_LEAST) {
                capped(compare.right().minus(compare.left()));
            }
        }
    }

    /** Each alternative must bound the variables that it has. */
    private void metEither(Condition.Any any) {
        Set<String> everywhere = new HashSet<>(Variables.of(any).all());
        for (Condition part : any.parts()) {
            Bounds branch = new Bounds(bounded);
            List<String> used = Variables.of(part).all();
            if (!bounded.containsAll(used)) {
                branch.close(() -> branch.met(part));
            }
            everywhere.removeIf(name -> used.contains(name) && !branch.bounded.contains(name));
        }
        bounded.addAll(everywhere);
    }

    private void equated(Phrase known, Phrase other) {
        if (bounded.containsAll(Variables.of(known).all())) {
            spelled(other);
        }
    }

    /** A term with an upper bound bounds the variables that make it grow, once all its others are bounded. */
    private void capped(Term term) {
        Set<String> growing = new HashSet<>();
        Set<String> others = new HashSet<>();
        sort(term, true, growing, others);
        if (bounded.containsAll(others)) {
            bounded.addAll(growing);
        }
    }

    private static void sort(Term term, boolean added, Set<String> growing, Set<String> others) {
        if (term instanceof Term.Variable variable && added) {
            growing.add(variable.name());
        } else if (term instanceof Term.Operation operation && operation.operator() != Term.Operator.MOD) {
            sort(operation.left(), added, growing, others);
            sort(operation.right(), added != (operation.operator() == Term.Operator.MINUS), growing, others);
        } else {
            others.addAll(Variables.of(term).all());
        }
    }
}
