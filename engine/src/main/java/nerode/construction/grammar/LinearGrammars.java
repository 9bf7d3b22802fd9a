package nerode.construction.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.form.FormCheck;
import nerode.form.Requirement;
import nerode.regular.Automaton;
import nerode.regular.Nfa;
import nerode.regular.State;

/** Between automata and right-linear grammars, with one nonterminal a state. */
public final class LinearGrammars {
    private LinearGrammars() {}

    /** A reduced grammar for an NFA whose states are those of the automaton. */
    public static Grammar of(Automaton automaton, Nfa nfa, Working working, Budget budget) {
        Grammar grammar = Names.distinct(StronglyRegular.toGrammar(nfa, automaton.alphabet(), budget));
        working.table(
                List.of(working.text("construction.head.state"), working.text("construction.head.nonterminal")),
                nfa.stateCount(),
                state -> List.of(automaton.name(state), grammar.name(state)));
        int[] starts = IntStream.range(0, nfa.stateCount()).filter(nfa::isStart).toArray();
        return Reduction.of(starts.length == 1 ? new Grammar(grammar.symbols(), starts[0], grammar.rules()) : grammar);
    }

    /** The automaton whose states are a right-linear grammar's nonterminals; empty for any other grammar. */
    public static Optional<Automaton> toAutomaton(Grammar grammar, Budget budget) {
        if (FormCheck.fault(Requirement.of(Requirement.Property.RIGHT_LINEAR), grammar, note -> {}, budget)
                .isPresent()) {
            return Optional.empty();
        }
        int end = grammar.nonterminalCount();
        BitSet accepting = new BitSet();
        List<Automaton.Edge> edges = new ArrayList<>();
        for (Grammar.Rule rule : grammar.rules()) {
            Word right = rule.right();
            int last = right.length() - 1;
            if (right.isEmpty()) {
                accepting.set(rule.left());
            } else if (Symbols.isTerminal(right.at(last))) {
                accepting.set(end);
                edges.add(new Automaton.Edge(rule.left(), right, end));
            } else {
                edges.add(new Automaton.Edge(rule.left(), right.slice(0, last), ~right.at(last)));
            }
        }
        List<State> states = IntStream.range(0, accepting.get(end) ? end + 1 : end)
                .mapToObj(n -> new State(n == end ? "end" : grammar.name(n), n == grammar.start(), accepting.get(n)))
                .toList();
        return Optional.of(new Automaton(grammar.alphabet(), states, edges));
    }
}
