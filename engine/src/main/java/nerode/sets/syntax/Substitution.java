package nerode.sets.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Rebuilds a tree with something else in the place of each variable. */
public record Substitution(Function<String, Phrase> words, Function<String, Term> numbers) {
    public static Substitution of(String name, Phrase value) {
        return new Substitution(other -> other.equals(name) ? value : Phrase.variable(other), Term.Variable::new);
    }

    public static Substitution of(String name, Term value) {
        return new Substitution(Phrase::variable, other -> other.equals(name) ? value : new Term.Variable(other));
    }

    public Phrase in(Phrase phrase) {
        List<Factor> factors = new ArrayList<>();
        for (Factor factor : phrase.factors()) {
            if (factor instanceof Factor.Variable variable) {
                Phrase value = words.apply(variable.name());
                factors.addAll((variable.reversed() ? value.reverse() : value).factors());
            } else if (factor instanceof Factor.Power power) {
                factors.addAll(in(power.base()).power(in(power.exponent())).factors());
            } else {
                factors.add(factor);
            }
        }
        return new Phrase(factors);
    }

    public Term in(Term term) {
        if (term instanceof Term.Variable variable) {
            return numbers.apply(variable.name());
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(in(operation.left()), operation.operator(), in(operation.right()));
        }
        if (term instanceof Term.Absolute absolute) {
            return new Term.Absolute(in(absolute.inner()));
        }
        return term instanceof Term.Measure measure ? measure.of(in(measure.word())) : term;
    }

    public Condition in(Condition condition) {
        if (condition instanceof Condition.All all) {
            return new Condition.All(all.parts().stream().map(this::in).toList());
        }
        if (condition instanceof Condition.Any any) {
            return new Condition.Any(any.parts().stream().map(this::in).toList());
        }
        if (condition instanceof Condition.EveryPrefix every) {
            Substitution inside = new Substitution(
                    name -> name.equals(every.prefix()) ? Phrase.variable(name) : words.apply(name), numbers);
            return new Condition.EveryPrefix(every.prefix(), in(every.word()), inside.in(every.body()));
        }
        return condition instanceof Condition.Not not ? new Condition.Not(in(not.inner())) : inAtom(condition);
    }

    private Condition inAtom(Condition atom) {
        if (atom instanceof Condition.Compare compare) {
            return new Condition.Compare(in(compare.left()), compare.relation(), in(compare.right()));
        }
        if (atom instanceof Condition.Equal equal) {
            return new Condition.Equal(in(equal.left()), in(equal.right()));
        }
        if (atom instanceof Condition.Matches matches) {
            return new Condition.Matches(in(matches.word()), matches.regex());
        }
        if (atom instanceof Condition.Has has) {
            return new Condition.Has(in(has.word()), has.place(), in(has.part()));
        }
        return atom instanceof Condition.At at
                ? new Condition.At(in(at.word()), in(at.position()), at.symbol())
                : new Condition.Prime(in(((Condition.Prime) atom).number()));
    }
}
