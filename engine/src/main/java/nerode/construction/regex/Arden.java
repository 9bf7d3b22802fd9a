package nerode.construction.regex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import nerode.construction.regex.Terms.Term;
import nerode.construction.working.Automata;
import nerode.construction.working.Working;
import nerode.core.Budget;
import nerode.regular.Automaton;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/**
 * A regex for an automaton: one equation a state, solved by Arden's rule (1961). The unknown that is eliminated next is
 * the one that adds least text (Delgado and Morais 2004).
 */
public final class Arden {
    /** Stands for the part of an equation with no unknown. It sorts last. */
    private static final int CONSTANT = Integer.MAX_VALUE;

    private final Automaton automaton;
    private final Working working;
    private final Budget budget;
    private final Terms terms;
    private final Simplifier laws;
    private final SortedMap<Integer, SortedMap<Integer, Term>> equations = new TreeMap<>();
    private final Map<Integer, SortedSet<Integer>> users = new HashMap<>();

    private Arden(Automaton automaton, Working working, Budget budget) {
        this.automaton = automaton;
        this.working = working;
        this.budget = budget;
        terms = new Terms(budget);
        laws = new Simplifier(terms, budget);
    }

    public static RegularExpression of(Automaton automaton, Working working, Budget budget) {
        return new RegularExpression(automaton.alphabet(), new Arden(automaton, working, budget).solve().regex);
    }

    private Term solve() {
        int goal = setUp();
        working.step("construction.equations");
        List.copyOf(equations.keySet()).forEach(this::show);
        while (equations.size() > 1) {
            budget.spend(16L * equations.size());
            eliminate(equations.keySet().stream()
                    .filter(unknown -> unknown != goal)
                    .min(Comparator.comparingLong(this::weight))
                    .orElseThrow());
        }
        applyRule(goal);
        return equation(goal).getOrDefault(CONSTANT, terms.empty);
    }

    /** Returns the unknown that stands for the language. */
    private int setUp() {
        Nfa nfa = Nfa.of(automaton, budget);
        BitSet useful = Automata.reachable(nfa);
        useful.and(Automata.live(nfa, budget));
        for (Automaton.Edge edge : automaton.edges()) {
            if (useful.get(edge.from()) && useful.get(edge.to())) {
                add(edge.from(), terms.word(edge.label()), edge.to());
            }
        }
        useful.stream().filter(nfa::isAccepting).forEach(state -> add(state, terms.epsilon, CONSTANT));
        int[] starts = useful.stream().filter(nfa::isStart).toArray();
        if (starts.length == 1) {
            return starts[0];
        }
        equation(-1);
        Arrays.stream(starts).forEach(start -> add(-1, terms.epsilon, start));
        return -1;
    }

    private void eliminate(int unknown) {
        applyRule(unknown);
        SortedMap<Integer, Term> solved = equation(unknown);
        equations.remove(unknown);
        solved.keySet().forEach(next -> usersOf(next).remove(unknown));
        working.step("construction.substitute", name(unknown));
        for (int user : usersOf(unknown)) {
            Term before = Objects.requireNonNull(equation(user).remove(unknown));
            solved.forEach((next, after) -> add(user, laws.concat(List.of(before, after)), next));
            show(user);
        }
    }

    /** X = rX | s has the least solution r*s. */
    private void applyRule(int unknown) {
        Term loop = equation(unknown).remove(unknown);
        if (loop != null) {
            usersOf(unknown).remove(unknown);
            Term star = laws.star(loop);
            equation(unknown).replaceAll((next, term) -> laws.concat(List.of(star, term)));
            working.step("construction.arden", name(unknown));
            show(unknown);
        }
    }

    private long weight(int unknown) {
        SortedMap<Integer, Term> equation = equation(unknown);
        Term loop = equation.get(unknown);
        long ins = usersOf(unknown).size() - (loop == null ? 0L : 1L);
        long outs = equation.size() - (loop == null ? 0L : 1L);
        budget.spend(8 * (ins + outs));
        long weight = loop == null ? 0 : loop.size * (ins * outs - 1);
        for (int user : usersOf(unknown)) {
            weight += user == unknown ? 0 : equation(user).getOrDefault(unknown, terms.empty).size * (outs - 1);
        }
        for (Map.Entry<Integer, Term> summand : equation.entrySet()) {
            weight += summand.getKey() == unknown ? 0 : summand.getValue().size * (ins - 1);
        }
        return weight;
    }

    private void add(int unknown, Term coefficient, int next) {
        budget.spend(Budget.OBJECT);
        equation(unknown).merge(next, coefficient, laws::union);
        usersOf(next).add(unknown);
    }

    private SortedMap<Integer, Term> equation(int unknown) {
        return equations.computeIfAbsent(unknown, key -> new TreeMap<>());
    }

    private SortedSet<Integer> usersOf(int unknown) {
        return users.computeIfAbsent(unknown, key -> new TreeSet<>());
    }

    private void show(int unknown) {
        if (working.isWanted()) {
            StringJoiner sum = new StringJoiner(" | ").setEmptyValue("∅");
            equation(unknown).forEach((next, term) -> sum.add(summand(term, next)));
            working.detail(name(unknown) + " = " + sum);
        }
    }

    private String summand(Term coefficient, int next) {
        String text = working.text(new RegularExpression(automaton.alphabet(), coefficient.regex));
        if (next == CONSTANT) {
            return text;
        }
        if (coefficient.equals(terms.epsilon)) {
            return name(next);
        }
        return (coefficient.regex instanceof Regex.Union ? "(" + text + ")" : text) + " " + name(next);
    }

    private String name(int unknown) {
        return unknown < 0 ? "L" : "L(" + automaton.name(unknown) + ")";
    }
}
