package nerode.construction.working;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.regular.State;

/** Turns the automata that algorithms work on into ones with named states, and back. */
public final class Automata {
    private Automata() {}

    public static Automaton named(Nfa nfa, Alphabet alphabet, IntFunction<String> name, Budget budget) {
        List<State> states = new ArrayList<>();
        List<Automaton.Edge> edges = new ArrayList<>();
        for (int state = 0; state < nfa.stateCount(); state++) {
            states.add(new State(name.apply(state), nfa.isStart(state), nfa.isAccepting(state)));
            budget.spend(Budget.OBJECT + 2L * states.get(state).name().length());
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                budget.spend(Budget.OBJECT);
                Word label = nfa.label(edge) == Nfa.EPSILON ? Word.EMPTY : Word.of(nfa.label(edge));
                edges.add(new Automaton.Edge(state, label, nfa.target(edge)));
            }
        }
        return new Automaton(alphabet, states, edges);
    }

    /** With states q0, q1 and so on. */
    public static Automaton numbered(Nfa nfa, Alphabet alphabet, Budget budget) {
        return named(nfa, alphabet, state -> "q" + state, budget);
    }

    /** With at most one symbol an edge and no name twice, so that its states are those of its {@link Nfa}. */
    public static Automaton spelledOut(Automaton automaton, Budget budget) {
        Nfa nfa = Nfa.of(automaton, budget);
        int written = automaton.states().size();
        List<String> names = IntStream.range(0, nfa.stateCount())
                .mapToObj(state -> state < written ? automaton.name(state) : "m" + (state - written + 1))
                .toList();
        return named(nfa, automaton.alphabet(), Names.distinct(names, List.of())::get, budget);
    }

    /** Accepts each word backwards. States keep their numbers. */
    public static Nfa reversed(Nfa nfa, Budget budget) {
        Nfa.Builder builder = new Nfa.Builder(nfa.symbolCount(), budget);
        for (int state = 0; state < nfa.stateCount(); state++) {
            builder.addState(nfa.isAccepting(state), nfa.isStart(state));
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                builder.addEdge(nfa.target(edge), nfa.label(edge), state);
            }
        }
        return builder.build();
    }

    /** The states that some word leads to. */
    public static BitSet reachable(Nfa nfa) {
        Index<Integer> reached = new Index<>();
        IntStream.range(0, nfa.stateCount()).filter(nfa::isStart).forEach(reached::add);
        BitSet states = new BitSet();
        for (int i = 0; i < reached.size(); i++) {
            int state = reached.get(i);
            states.set(state);
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                reached.add(nfa.target(edge));
            }
        }
        return states;
    }

    /** The states from which some word is accepted. The others are dead. */
    public static BitSet live(Nfa nfa, Budget budget) {
        return reachable(reversed(nfa, budget));
    }

    /** Writes a DFA's table, with → before the start state and * before the accepting ones. */
    public static void tabulate(Dfa dfa, Alphabet alphabet, IntFunction<String> name, Working working) {
        List<String> head = new ArrayList<>(List.of(""));
        head.addAll(alphabet.symbols());
        working.table(head, dfa.stateCount(), state -> {
            List<String> row = new ArrayList<>();
            row.add((state == 0 ? "→" : " ") + (dfa.isAccepting(state) ? "*" : " ") + name.apply(state));
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                row.add(name.apply(dfa.step(state, symbol)));
            }
            return row;
        });
    }

    /** Only these states, with the edges among them. */
    public static Automaton restricted(Automaton automaton, BitSet kept) {
        Index<Integer> numbers = new Index<>();
        kept.get(0, automaton.states().size()).stream().forEach(numbers::add);
        List<Automaton.Edge> edges = automaton.edges().stream()
                .filter(edge -> kept.get(edge.from()) && kept.get(edge.to()))
                .map(edge -> new Automaton.Edge(numbers.find(edge.from()), edge.label(), numbers.find(edge.to())))
                .toList();
        return new Automaton(
                automaton.alphabet(),
                kept.get(0, automaton.states().size()).stream()
                        .mapToObj(automaton.states()::get)
                        .toList(),
                edges);
    }
}
