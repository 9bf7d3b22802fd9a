package nerode.construction;

import java.util.function.IntFunction;
import nerode.construction.working.Automata;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.regular.Subsets;

/** A complete DFA whose states are named for what they stand for. */
public record NamedDfa(Alphabet alphabet, Dfa dfa, IntFunction<String> name) {

    /** The subset construction, for an automaton with at most one symbol an edge. A state is named by its set. */
    public static NamedDfa ofSubsets(Automaton automaton, Budget budget) {
        Subsets subsets = Subsets.of(Nfa.of(automaton, budget), budget);
        return new NamedDfa(
                automaton.alphabet(),
                subsets.complete(),
                state -> Names.set(subsets.members(state).stream(), automaton::name));
    }

    /** The reachable part of a DFA under its own names, with a dead state ∅ if it lacks an edge. */
    public static NamedDfa ofDeterministic(Automaton automaton, Budget budget) {
        Subsets subsets = Subsets.of(Nfa.of(automaton, budget), budget);
        return new NamedDfa(automaton.alphabet(), subsets.complete(), state -> {
            Word members = subsets.members(state);
            return members.isEmpty() ? "∅" : automaton.name(members.at(0));
        });
    }

    public Automaton toAutomaton(Budget budget) {
        return Automata.named(dfa.toNfa(budget), alphabet, name, budget);
    }

    void tabulate(Working working) {
        Automata.tabulate(dfa, alphabet, name, working);
    }
}
