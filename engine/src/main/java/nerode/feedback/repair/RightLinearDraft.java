package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Automaton;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/**
 * A right-linear grammar that is edited as an automaton, since a run narrows down the edits far better than a parse. The
 * states are the nonterminals and, last, one in which the rules without a nonterminal end.
 */
record RightLinearDraft(Symbols symbols, Draft automaton) implements Draft {
    static Optional<Draft> of(Grammar grammar) {
        int end = grammar.nonterminalCount();
        BitSet accepting = new BitSet();
        List<Automaton.Edge> edges = new ArrayList<>();
        for (Grammar.Rule rule : grammar.rules()) {
            Word right = rule.right();
            Word read = Word.of(right.stream().takeWhile(Symbols::isTerminal).toArray());
            if (read.length() < right.length() - 1) {
                return Optional.empty();
            }
            if (right.isEmpty()) {
                accepting.set(rule.left());
            } else {
                edges.add(new Automaton.Edge(rule.left(), read, read.equals(right) ? end : ~right.at(read.length())));
            }
        }
        List<State> states = IntStream.rangeClosed(0, end)
                .mapToObj(state -> new State("", state == grammar.start(), state == end || accepting.get(state)))
                .toList();
        return Optional.of(new RightLinearDraft(
                grammar.symbols(), AutomatonDraft.of(new Automaton(grammar.alphabet(), states, edges))));
    }

    /** What has no counterpart in a grammar, such as a second start, is dropped. The checker judges what is left. */
    @Override
    public Grammar description() {
        Automaton edited = (Automaton) automaton.description();
        int end = symbols.nonterminals().size();
        List<Grammar.Rule> rules = new ArrayList<>();
        for (Automaton.Edge edge : edited.edges()) {
            if (edge.from() != end) {
                rules.add(new Grammar.Rule(
                        edge.from(),
                        edge.to() == end ? edge.label() : edge.label().append(~edge.to())));
            }
        }
        int start = 0;
        for (int state = 0; state < end; state++) {
            start = edited.states().get(state).start() ? state : start;
            if (edited.states().get(state).accepting()) {
                rules.add(new Grammar.Rule(state, Word.EMPTY));
            }
        }
        return new Grammar(symbols, start, rules);
    }

    @Override
    public boolean accepts(Word word, Budget budget) {
        return automaton.accepts(word, budget);
    }

    @Override
    public void edits(Fault fault, Budget budget, Consumer<Step> steps) {
        automaton.edits(fault, budget, step -> {
            RightLinearDraft next = new RightLinearDraft(symbols, step.draft());
            steps.accept(new Step(next, () -> editTo(next.description())));
        });
    }

    private Edit editTo(Grammar after) {
        Grammar before = description();
        return GrammarDraft.of(before).edit(after.start(), onlyIn(before, after), onlyIn(after, before));
    }

    private static Grammar.@Nullable Rule onlyIn(Grammar one, Grammar other) {
        Set<Grammar.Rule> others = new HashSet<>(other.rules());
        return one.rules().stream()
                .filter(rule -> !others.contains(rule))
                .findFirst()
                .orElse(null);
    }
}
