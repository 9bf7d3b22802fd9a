package nerode.sets.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.regular.RegularExpression;
import nerode.sets.member.Membership;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/** Turns a condition that speaks of one word or number, and needs no counter, into a DFA. */
public final class RegularConditions {
    /** The subject's value must be accepted by the DFA. A condition on nothing has the empty phrase for a subject. */
    public record Demand(Phrase subject, Dfa dfa) {}

    private final Alphabet alphabet;
    private final Budget budget;
    private final Dfas dfas;

    public RegularConditions(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
        this.dfas = new Dfas(budget);
    }

    public Optional<Demand> of(Condition condition) {
        budget.spend((long) Budget.OBJECT * Long.BYTES);
        if (Variables.of(condition).isEmpty()) {
            return Optional.of(constant(Membership.holds(condition, alphabet, budget)));
        }
        if (condition instanceof Condition.All all) {
            return joined(all.parts(), true);
        }
        if (condition instanceof Condition.Any any) {
            return joined(any.parts(), false);
        }
        if (condition instanceof Condition.Not not) {
            return of(not.inner()).map(RegularConditions::complement);
        }
        if (condition instanceof Condition.Compare compare) {
            return ofComparison(compare);
        }
        return condition instanceof Condition.EveryPrefix every ? ofPrefixes(every) : ofShape(condition);
    }

    private Demand constant(boolean holds) {
        Demand always = new Demand(Phrase.EMPTY, dfas.everything(alphabet.size()));
        return holds ? always : complement(always);
    }

    private static Demand complement(Demand demand) {
        return new Demand(demand.subject, demand.dfa.complement());
    }

    private Optional<Demand> joined(List<Condition> parts, boolean all) {
        Demand sum = constant(all);
        for (Condition part : parts) {
            Demand next = of(part).orElse(null);
            if (next == null) {
                return Optional.empty();
            }
            if (next.subject.equals(Phrase.EMPTY)) {
                if (next.dfa.isAccepting(0) != all) {
                    return Optional.of(next);
                }
            } else if (sum.subject.equals(Phrase.EMPTY)) {
                sum = next;
            } else if (sum.subject.equals(next.subject)) {
                sum = new Demand(
                        sum.subject, all ? dfas.intersection(sum.dfa, next.dfa) : dfas.union(sum.dfa, next.dfa));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(sum);
    }

    private Optional<Demand> ofComparison(Condition.Compare compare) {
        if (compare.relation() == Condition.Relation.UNEQUAL) {
            return of(compare.negated()).map(RegularConditions::complement);
        }
        Constraint constraint = Constraint.of(compare).orElse(null);
        if (constraint == null) {
            return Comparisons.split(compare, budget).flatMap(this::of);
        }
        List<Phrase> subjects = constraint.subjects();
        if (subjects.size() != 1) {
            return subjects.isEmpty() ? Optional.of(constant(constraint.allows(0))) : Optional.empty();
        }
        Term atom = constraint.sum().coefficients().keySet().iterator().next();
        Optional<Dfa> dfa = constraint.onlyCounts()
                ? counting(constraint, atom instanceof Term.Variable ? 1 : alphabet.size())
                        .where(constraint)
                : Optional.of(atom)
                        .filter(only -> constraint.sum().coefficients().size() == 1)
                        .map(only -> binary((Term.Binary) only, constraint));
        return dfa.map(found -> new Demand(subjects.get(0), found));
    }

    private WeightedDfa counting(Constraint constraint, int symbols) {
        return new WeightedDfa(
                dfas.everything(symbols),
                constraint.weights(constraint.subjects().get(0)),
                budget);
    }

    /** The state is the value so far: its remainder, or no more than the least value that is beyond the range's ends. */
    private Dfa binary(Term.Binary atom, Constraint constraint) {
        long modulus = constraint.modulus();
        long beyond =
                1 + (long) Math.max(0, Double.isFinite(constraint.most()) ? constraint.most() : constraint.least());
        return dfas.explore(
                alphabet.size(),
                0L,
                (value, symbol) -> {
                    long next = 2 * value + (symbol == atom.one() ? 1 : 0);
                    return modulus > 0 ? next % modulus : Math.min(next, beyond);
                },
                value -> constraint.allows((double) (value * constraint.sum().coefficient(atom))));
    }

    private Optional<Demand> ofPrefixes(Condition.EveryPrefix every) {
        Phrase prefix = Phrase.variable(every.prefix());
        Dfa dfa = dfas.everything(alphabet.size());
        List<Constraint> ranges = new ArrayList<>();
        for (Condition part : conjuncts(every.body())) {
            Optional<Demand> demand = of(part).filter(found -> found.subject.equals(prefix));
            Optional<Constraint> range = Constraint.of(part)
                    .filter(found -> found.onlyCounts() && found.subjects().equals(List.of(prefix)));
            if (demand.isPresent()) {
                dfa = dfas.intersection(dfa, demand.get().dfa);
            } else if (range.isPresent()) {
                range.get().addTo(ranges);
            } else {
                return Optional.empty();
            }
        }
        for (Constraint range : ranges) {
            if (Double.isInfinite(range.most() - range.least())) {
                return Optional.empty();
            }
            dfa = dfas.intersection(dfa, counting(range, alphabet.size()).staying(range));
        }
        Dfa each = dfa;
        return Optional.of(new Demand(
                every.word(),
                dfas.explore(
                        alphabet.size(),
                        0,
                        (state, symbol) -> each.isAccepting(state) ? each.step(state, symbol) : state,
                        each::isAccepting)));
    }

    /** A bound on an absolute value is two conjuncts. */
    private List<Condition> conjuncts(Condition condition) {
        return condition.conjuncts().stream()
                .map(part -> part instanceof Condition.Compare compare && compare.left() instanceof Term.Absolute
                        ? Comparisons.split(compare, budget).orElse(part)
                        : part)
                .flatMap(part -> part.conjuncts().stream())
                .toList();
    }

    private Optional<Demand> ofShape(Condition condition) {
        return Shapes.asMatch(condition, alphabet).map(match -> {
            Nfa nfa = Nfa.of(new RegularExpression(alphabet, match.regex()), budget);
            return new Demand(match.word(), Dfa.minimalOf(nfa, budget));
        });
    }
}
