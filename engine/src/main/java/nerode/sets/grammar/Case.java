package nerode.sets.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.sets.automata.Constraint;
import nerode.sets.automata.Dfas;
import nerode.sets.automata.RegularConditions;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.SetDescription;
import nerode.sets.syntax.Substitution;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/** A part of a clause while its conditions are sorted: into a DFA for each variable, constraints, and the rest. */
final class Case {
    Phrase pattern;

    /** Not yet sorted. */
    final Deque<Condition> open = new ArrayDeque<>();

    /** Demands on more than a lone variable. */
    final List<RegularConditions.Demand> demands = new ArrayList<>();

    final List<Constraint> constraints = new ArrayList<>();
    final List<Condition> rest = new ArrayList<>();

    private final Map<String, Dfa> domains = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private final int symbols;
    private final Dfas dfas;
    private int invented;
    private boolean impossible;

    Case(SetDescription.Clause clause, int symbols, Dfas dfas) {
        this.pattern = clause.pattern();
        this.symbols = symbols;
        this.dfas = dfas;
        open.add(clause.condition());
        numbers.addAll(clause.variables().numbers());
    }

    private Case(Case other) {
        pattern = other.pattern;
        symbols = other.symbols;
        dfas = other.dfas;
        invented = other.invented;
        open.addAll(other.open);
        demands.addAll(other.demands);
        constraints.addAll(other.constraints);
        rest.addAll(other.rest);
        domains.putAll(other.domains);
        numbers.addAll(other.numbers);
    }

    /** A copy with further conditions. */
    Case and(Condition... conditions) {
        dfas.budget().spend((long) Budget.OBJECT * (Long.BYTES + open.size() + domains.size() + constraints.size()));
        Case copy = new Case(this);
        copy.open.addAll(List.of(conditions));
        return copy;
    }

    boolean isImpossible() {
        return impossible;
    }

    boolean isNumber(String name) {
        return numbers.contains(name);
    }

    Dfa domain(String name) {
        return domains.computeIfAbsent(name, unused -> dfas.everything(isNumber(name) ? 1 : symbols));
    }

    void restrict(String name, Dfa dfa) {
        Dfa both = domains.containsKey(name) ? dfas.intersection(domain(name), dfa) : dfa;
        domains.put(name, both);
        impossible |= Dfas.isDead(both, 0);
    }

    void demand(Phrase subject, Dfa dfa) {
        if (subject.name().isPresent()) {
            restrict(subject.name().get(), dfa);
        } else if (subject.literal().isPresent()) {
            impossible |= !dfa.accepts(subject.literal().get());
        } else {
            demands.add(new RegularConditions.Demand(subject, dfa));
        }
    }

    Phrase newWord() {
        return Phrase.variable("#" + invented++);
    }

    /** Puts a phrase for a word variable, which it may use again. */
    void put(String name, Phrase value) {
        Dfa domain = domains.remove(name);
        apply(Substitution.of(name, value));
        if (domain != null) {
            demand(value, domain);
        }
    }

    /** A copy in which a variable is one word of its domain. */
    Case with(String name, Word value) {
        Case copy = and();
        copy.domains.remove(name);
        copy.apply(
                isNumber(name)
                        ? Substitution.of(name, new Term.Constant(value.length()))
                        : Substitution.of(name, Phrase.of(value)));
        return copy;
    }

    private void apply(Substitution substitution) {
        pattern = substitution.in(pattern);
        List<Condition> all = conditions();
        open.clear();
        constraints.clear();
        rest.clear();
        all.forEach(condition -> open.add(substitution.in(condition)));
        List<RegularConditions.Demand> before = List.copyOf(demands);
        demands.clear();
        before.forEach(demand -> demand(substitution.in(demand.subject()), demand.dfa()));
    }

    private List<Condition> conditions() {
        List<Condition> all = new ArrayList<>(open);
        constraints.forEach(constraint -> all.add(constraint.toCondition()));
        all.addAll(rest);
        return all;
    }

    /** The variables that their domains do not settle alone, those of the pattern first. */
    List<String> tied() {
        List<String> spelled = Variables.of(pattern).all();
        Set<String> tied =
                new LinkedHashSet<>(Variables.of(Condition.all(conditions())).all());
        demands.forEach(demand -> tied.addAll(Variables.of(demand.subject()).all()));
        for (Factor factor : pattern.factors()) {
            for (String name : Variables.of(Phrase.of(factor)).all()) {
                if (!isPlain(factor) || Collections.frequency(spelled, name) > 1) {
                    tied.add(name);
                }
            }
        }
        return Stream.concat(spelled.stream().filter(tied::contains), tied.stream())
                .distinct()
                .toList();
    }

    /** Whether this is symbols, a word variable, or symbols to the power of a lone variable. */
    static boolean isPlain(Factor factor) {
        return !(factor instanceof Factor.Power power)
                || (power.exponent() instanceof Term.Variable
                        && power.base().literal().isPresent());
    }

    /** The same word in plain factors, as far as that goes. It may add conditions. */
    Phrase plain(Phrase phrase) {
        List<Factor> factors = new ArrayList<>();
        for (Factor factor : phrase.factors()) {
            factors.addAll(factor instanceof Factor.Power power && !isPlain(power) ? plain(power) : List.of(factor));
        }
        return new Phrase(factors);
    }

    private List<Factor> plain(Factor.Power power) {
        Linear sum = Linear.of(power.exponent()).filter(Case::onlyAdds).orElse(null);
        List<Factor> factors = new ArrayList<>();
        if (sum == null) {
            if (power.exponent() instanceof Term.Variable) {
                return List.of(power);
            }
            String name = "#" + invented++;
            numbers.add(name);
            open.add(new Condition.Compare(new Term.Variable(name), Condition.Relation.EQUAL, power.exponent()));
            return List.of(new Factor.Power(power.base(), new Term.Variable(name)));
        }
        sum.coefficients()
                .forEach((variable, times) -> factors.add(new Factor.Power(copies(power.base(), times), variable)));
        factors.addAll(copies(power.base(), sum.constant()).factors());
        return factors;
    }

    private static boolean onlyAdds(Linear sum) {
        return sum.constant() >= 0
                && sum.coefficients().entrySet().stream()
                        .allMatch(entry -> entry.getKey() instanceof Term.Variable && entry.getValue() > 0);
    }

    private Phrase copies(Phrase base, long times) {
        int count = Math.toIntExact(times);
        Word word = base.literal().orElse(null);
        if (word != null) {
            dfas.budget().spend((long) Budget.OBJECT * count * word.length());
            return Phrase.of(word.repeat(count));
        }
        dfas.budget()
                .spend((long) Budget.OBJECT * count * count * base.factors().size());
        return new Phrase(Collections.nCopies(count, base.factors()).stream()
                .flatMap(List::stream)
                .toList());
    }
}
