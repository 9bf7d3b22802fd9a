package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.sets.automata.Comparisons;
import nerode.sets.automata.Constraint;
import nerode.sets.automata.Dfas;
import nerode.sets.automata.RegularConditions;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Substitution;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/** Rewrites a case into simpler ones that have the same words between them. */
final class Splitter {
    private final Alphabet alphabet;
    private final Dfas dfas;
    private final RegularConditions regular;
    private final ConstraintSplitter constraints;

    Splitter(Alphabet alphabet, Dfas dfas) {
        this.alphabet = alphabet;
        this.dfas = dfas;
        this.regular = new RegularConditions(alphabet, dfas.budget());
        this.constraints = new ConstraintSplitter(dfas);
    }

    /** Empty if the case is as simple as it gets. Else the case is used up. */
    Optional<List<Case>> step(Case now) {
        if (!now.open.isEmpty()) {
            return Optional.of(sort(now.open.pop(), now));
        }
        return tidyPattern(now)
                .or(() -> splitDemand(now))
                .or(() -> splitInequality(now))
                .or(() -> constraints.step(now));
    }

    private List<Case> sort(Condition condition, Case now) {
        if (condition instanceof Condition.All all) {
            now.open.addAll(all.parts());
            return List.of(now);
        }
        Optional<RegularConditions.Demand> demand = regular.of(condition);
        Optional<Constraint> constraint = Constraint.of(condition);
        if (demand.isPresent()) {
            now.demand(demand.get().subject(), demand.get().dfa());
        } else if (condition instanceof Condition.Any any) {
            return any.parts().stream().map(now::and).toList();
        } else if (constraint.isPresent()) {
            constraint.get().addTo(now.constraints);
        } else if (!(condition instanceof Condition.Equal equal && solve(equal, now))) {
            rewrite(condition, now).ifPresentOrElse(now.open::push, () -> now.rest.add(condition));
        }
        return List.of(now);
    }

    /** An equation with a lone variable on one side, and not on the other, defines that variable. */
    private static boolean solve(Condition.Equal equal, Case now) {
        return define(equal.left(), equal.right(), now)
                || define(equal.right(), equal.left(), now)
                || equal.left().equals(equal.right());
    }

    private static boolean define(Phrase side, Phrase value, Case now) {
        Factor.Variable lone = side.lone().orElse(null);
        if (lone == null || Variables.of(value).words().contains(lone.name())) {
            return false;
        }
        now.put(lone.name(), lone.reversed() ? value.reverse() : value);
        return true;
    }

    private Optional<Condition> rewrite(Condition condition, Case now) {
        if (condition instanceof Condition.Compare compare) {
            return Comparisons.split(compare, dfas.budget());
        }
        if (condition instanceof Condition.Has has) {
            Phrase before = has.place() == Condition.Place.START ? Phrase.EMPTY : now.newWord();
            Phrase after = has.place() == Condition.Place.END ? Phrase.EMPTY : now.newWord();
            return Optional.of(
                    new Condition.Equal(has.word(), before.then(has.part()).then(after)));
        }
        if (condition instanceof Condition.EveryPrefix every && every.body() instanceof Condition.All all) {
            return Optional.of(Condition.all(all.parts().stream()
                    .<Condition>map(part -> new Condition.EveryPrefix(every.prefix(), every.word(), part))
                    .toList()));
        }
        if (condition instanceof Condition.Not not && not.inner() instanceof Condition.EveryPrefix every) {
            Phrase prefix = now.newWord();
            return Optional.of(Condition.all(
                    new Condition.Equal(every.word(), prefix.then(now.newWord())),
                    Substitution.of(every.prefix(), prefix).in(every.body().negated())));
        }
        return Optional.of(condition)
                .filter(Condition.Not.class::isInstance)
                .map(not -> not.negated().negated())
                .filter(inwards -> !inwards.equals(condition));
    }

    /** Makes the factors plain, and turns round a variable that first occurs reversed. */
    private static Optional<List<Case>> tidyPattern(Case now) {
        Phrase plain = now.plain(now.pattern);
        if (!plain.equals(now.pattern)) {
            now.pattern = plain;
            return Optional.of(List.of(now));
        }
        Set<String> seen = new HashSet<>();
        for (Factor factor : plain.factors()) {
            if (factor instanceof Factor.Variable variable && seen.add(variable.name()) && variable.reversed()) {
                now.put(variable.name(), Phrase.of(variable));
                return Optional.of(List.of(now));
            }
        }
        return Optional.empty();
    }

    /** One case for each state that the DFA may be in behind the first factor. */
    private Optional<List<Case>> splitDemand(Case now) {
        for (int i = 0; i < now.demands.size(); i++) {
            RegularConditions.Demand demand = now.demands.get(i);
            Phrase subject = now.plain(demand.subject());
            if (!subject.equals(demand.subject())) {
                now.demands.remove(i);
                now.demand(subject, demand.dfa());
                return Optional.of(List.of(now));
            }
            if (Case.isPlain(subject.factors().get(0))) {
                now.demands.remove(i);
                return Optional.of(splitDemand(subject.factors(), demand.dfa(), now));
            }
        }
        return Optional.empty();
    }

    private List<Case> splitDemand(List<Factor> factors, Dfa dfa, Case now) {
        Factor first = factors.get(0);
        Phrase rest = new Phrase(factors.subList(1, factors.size()));
        if (rest.literal().isPresent()) {
            lead(
                    first,
                    dfa,
                    state -> dfa.isAccepting(Dfas.run(dfa, state, rest.literal().get())),
                    now);
            return List.of(now);
        }
        List<Case> cases = new ArrayList<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            int reached = state;
            Case next = now.and();
            lead(first, dfa, end -> end == reached, next);
            if (!next.isImpossible() && !Dfas.isDead(dfa, state)) {
                next.demand(rest, dfas.between(dfa, state, dfa::isAccepting));
                cases.add(next);
            }
        }
        return cases;
    }

    /** Demands that a plain factor leads from the start to one of some states. */
    private void lead(Factor factor, Dfa dfa, IntPredicate ends, Case now) {
        if (factor instanceof Factor.Power power) {
            Word base = power.base().literal().orElseThrow();
            now.restrict(
                    ((Term.Variable) power.exponent()).name(),
                    dfas.explore(1, 0, (state, symbol) -> Dfas.run(dfa, state, base), ends::test));
        } else if (factor instanceof Factor.Variable variable) {
            Dfa forwards = dfas.between(dfa, 0, ends);
            now.restrict(variable.name(), variable.reversed() ? dfas.reverse(forwards) : forwards);
        } else {
            now.demand(Phrase.of(factor), dfas.between(dfa, 0, ends));
        }
    }

    /** Two words differ in length, or at some position. */
    private Optional<List<Case>> splitInequality(Case now) {
        for (Condition condition : now.rest) {
            if (condition instanceof Condition.Not not
                    && not.inner() instanceof Condition.Equal equal
                    && equal.left().lone().isPresent()
                    && equal.right().lone().isPresent()
                    && Set.copyOf(Variables.of(equal).words()).size() == 2) {
                now.rest.remove(condition);
                return Optional.of(differing(equal.left(), equal.right(), now));
            }
        }
        return Optional.empty();
    }

    private List<Case> differing(Phrase left, Phrase right, Case now) {
        Condition sameLength = sameLength(left, right);
        boolean equallyLong = now.constraints.remove(Constraint.of(sameLength).orElseThrow());
        List<Phrase> before = List.of(now.newWord(), now.newWord());
        List<Phrase> after = List.of(now.newWord(), now.newWord());
        Phrase other = now.newWord();
        List<Case> cases = new ArrayList<>(equallyLong ? List.of() : List.of(now.and(sameLength.negated())));
        for (int i = 0; i < alphabet.size(); i++) {
            Phrase symbol = Phrase.of(Word.of(i));
            cases.add(now.and(
                    new Condition.Equal(left, before.get(0).then(symbol).then(after.get(0))),
                    new Condition.Equal(right, before.get(1).then(other).then(after.get(1))),
                    sameLength(other, symbol),
                    new Condition.Equal(other, symbol).negated(),
                    sameLength(before.get(0), before.get(1)),
                    equallyLong ? sameLength(after.get(0), after.get(1)) : Condition.All.TRUE));
        }
        return cases;
    }

    private static Condition sameLength(Phrase left, Phrase right) {
        return new Condition.Compare(Term.length(left), Condition.Relation.EQUAL, Term.length(right));
    }
}
