package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.core.Message;
import nerode.core.Word;
import nerode.regular.Automaton;
import nerode.regular.NfaRun;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** An automaton under repair. An edit copies only the edges of the states that it touches. */
public final class AutomatonDraft implements Draft {
    private static final int ANY_SYMBOL = -1;

    private final Alphabet alphabet;
    private final List<State> states;
    private final int[] starts;
    private final List<List<Automaton.Edge>> written;
    private final @Nullable Patch patch;

    /** The edges that a state has now, and the patches before this one. */
    private record Patch(
            int state, List<Automaton.Edge> edges, @Nullable Patch earlier) {}

    private AutomatonDraft(
            Alphabet alphabet,
            List<State> states,
            int[] starts,
            List<List<Automaton.Edge>> written,
            @Nullable Patch patch) {
        this.alphabet = alphabet;
        this.states = states;
        this.starts = starts;
        this.written = written;
        this.patch = patch;
    }

    public static AutomatonDraft of(Automaton automaton) {
        List<List<Automaton.Edge>> edges = new ArrayList<>();
        automaton.states().forEach(state -> edges.add(new ArrayList<>()));
        automaton.edges().forEach(edge -> edges.get(edge.from()).add(edge));
        return new AutomatonDraft(automaton.alphabet(), automaton.states(), starts(automaton.states()), edges, null);
    }

    List<State> states() {
        return states;
    }

    @Override
    public Automaton description() {
        List<Automaton.Edge> edges = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            edges.addAll(edgesOf(state));
        }
        return new Automaton(alphabet, states, edges);
    }

    @Override
    public boolean accepts(Word word, Budget budget) {
        LongIndex reached = reach(word, budget);
        for (int at = reached.size() - 1; at >= 0; at--) {
            long pair = reached.key(at);
            if (LongIndex.second(pair) == word.length()
                    && states.get(LongIndex.first(pair)).accepting()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void edits(Fault fault, Budget budget, Consumer<Step> steps) {
        Automaton automaton = description();
        budget.spend(32L * (states.size() + automaton.edges().size()));
        if (fault.accepted()) {
            breakRun(NfaRun.of(automaton, fault.word(), budget), budget, steps);
        } else {
            makeRun(automaton, fault, budget, steps);
        }
    }

    Step step(StateEdits.Change change) {
        return new Step(
                new AutomatonDraft(alphabet, change.states(), starts(change.states()), written, patch), change::edit);
    }

    /** Replaces, adds or deletes an edge. */
    Step step(Automaton.@Nullable Edge before, Automaton.@Nullable Edge after) {
        AutomatonDraft next = this;
        if (before != null) {
            List<Automaton.Edge> edges = new ArrayList<>(edgesOf(before.from()));
            edges.remove(before);
            next = patched(before.from(), edges);
        }
        if (after != null) {
            List<Automaton.Edge> edges = new ArrayList<>(next.edgesOf(after.from()));
            edges.add(after);
            next = next.patched(after.from(), edges);
        }
        State source = states.get(
                Objects.requireNonNull(before == null ? after : before).from());
        return new Step(next, () -> StateEdits.ofTransition(source, show(before), show(after)));
    }

    /** Some part of this accepting run has to go. */
    private void breakRun(NfaRun run, Budget budget, Consumer<Step> steps) {
        int last = run.lastState().orElseThrow();
        int first = run.edges().isEmpty() ? last : run.edges().get(0).from();
        steps.accept(step(StateEdits.toggleAccepting(states, last)));
        for (Automaton.Edge edge : new LinkedHashSet<>(run.edges())) {
            steps.accept(step(edge, null));
            for (int to = 0; to < states.size(); to++) {
                offer(edge, new Automaton.Edge(edge.from(), edge.label(), to), steps);
            }
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                offer(edge, new Automaton.Edge(edge.from(), Word.of(symbol), edge.to()), steps);
            }
            offer(edge, new Automaton.Edge(edge.from(), Word.EMPTY, edge.to()), steps);
            offer(edge, turned(edge), steps);
        }
        if (starts.length > 1) {
            steps.accept(step(StateEdits.toggleStart(states, first)));
        }
        for (int to = 0; to < states.size(); to++) {
            moveStart(first, to, budget, steps);
        }
        moveAccepting(last, budget, steps);
    }

    /** Some run that the word has so far must be able to go on. */
    private void makeRun(Automaton automaton, Fault fault, Budget budget, Consumer<Step> steps) {
        Word word = fault.word();
        LongIndex reached = reach(word, budget);
        LongIndex cells = new LongIndex();
        BitSet ends = new BitSet();
        for (int at = 0; at < reached.size(); at++) {
            int state = LongIndex.first(reached.key(at));
            int read = LongIndex.second(reached.key(at));
            if (read == word.length()) {
                budget.spend(states.size());
                steps.accept(step(StateEdits.toggleAccepting(states, state)));
                ends.set(state);
            } else {
                cells.add(LongIndex.pair(state, word.at(read)));
            }
        }
        for (int at = 0; at < reached.size(); at++) {
            cells.add(LongIndex.pair(LongIndex.first(reached.key(at)), ANY_SYMBOL));
        }
        LongPredicate canFinish = fault.isLastEdit() ? finishing(automaton, word, budget) : pair -> true;
        for (int at = 0; at < cells.size(); at++) {
            int symbol = LongIndex.second(cells.key(at));
            budget.spend(states.size());
            for (int to = 0; to < states.size(); to++) {
                if (canFinish.test(LongIndex.pair(to, symbol))) {
                    Word label = symbol == ANY_SYMBOL ? Word.EMPTY : Word.of(symbol);
                    bringIn(new Automaton.Edge(LongIndex.first(cells.key(at)), label, to), steps);
                }
            }
        }
        otherStarts(budget, steps);
        ends.stream().forEach(end -> moveAccepting(end, budget, steps));
    }

    private void moveAccepting(int state, Budget budget, Consumer<Step> steps) {
        StateEdits.moveAccepting(states, state, budget, change -> steps.accept(step(change)));
    }

    private void otherStarts(Budget budget, Consumer<Step> steps) {
        for (int to = 0; to < states.size(); to++) {
            for (int start : starts) {
                moveStart(start, to, budget, steps);
            }
            if (!states.get(to).start()) {
                budget.spend(2L * states.size());
                steps.accept(step(StateEdits.toggleStart(states, to)));
            }
        }
    }

    /** The ways to get an edge: from one that differs in its target, its label or its direction, or anew. */
    private void bringIn(Automaton.Edge wanted, Consumer<Step> steps) {
        for (Automaton.Edge edge : edgesOf(wanted.from())) {
            if (edge.to() == wanted.to() || edge.label().equals(wanted.label())) {
                offer(edge, wanted, steps);
            }
        }
        if (edgesOf(wanted.to()).contains(turned(wanted))) {
            offer(turned(wanted), wanted, steps);
        }
        offer(null, wanted, steps);
    }

    /** The states from which a rest of the word is accepted, each with the symbol before that rest. */
    private static LongPredicate finishing(Automaton automaton, Word word, Budget budget) {
        Automaton backwards = new Automaton(
                automaton.alphabet(),
                automaton.states().stream()
                        .map(state ->
                                new State(state.name(), /* start= */ state.accepting(), /* accepting= */ state.start()))
                        .toList(),
                automaton.edges().stream()
                        .map(edge -> new Automaton.Edge(edge.to(), edge.label().reverse(), edge.from()))
                        .toList());
        Word reversed = word.reverse();
        LongIndex reached = of(backwards).reach(reversed, budget);
        LongIndex pairs = new LongIndex();
        for (int at = 0; at < reached.size(); at++) {
            int state = LongIndex.first(reached.key(at));
            int read = LongIndex.second(reached.key(at));
            pairs.add(LongIndex.pair(state, ANY_SYMBOL));
            pairs.add(LongIndex.pair(state, read < word.length() ? reversed.at(read) : ANY_SYMBOL));
        }
        return pair -> pairs.find(pair) >= 0;
    }

    private void moveStart(int from, int to, Budget budget, Consumer<Step> steps) {
        if (!states.get(to).start()) {
            budget.spend(3L * states.size());
            steps.accept(step(StateEdits.moveStart(states, from, to)));
        }
    }

    private void offer(Automaton.@Nullable Edge before, Automaton.Edge after, Consumer<Step> steps) {
        if (!edgesOf(after.from()).contains(after)) {
            steps.accept(step(before, after));
        }
    }

    /** The pairs of a state and a number of symbols read that some run comes to. */
    private LongIndex reach(Word word, Budget budget) {
        LongIndex reached = new LongIndex();
        for (int start : starts) {
            reached.add(LongIndex.pair(start, 0));
        }
        for (int at = 0; at < reached.size(); at++) {
            int read = LongIndex.second(reached.key(at));
            List<Automaton.Edge> edges = edgesOf(LongIndex.first(reached.key(at)));
            budget.spend(16L + 4L * edges.size());
            for (Automaton.Edge edge : edges) {
                if (word.occursAt(read, edge.label())) {
                    reached.add(LongIndex.pair(edge.to(), read + edge.label().length()));
                }
            }
        }
        return reached;
    }

    private List<Automaton.Edge> edgesOf(int state) {
        for (Patch at = patch; at != null; at = at.earlier()) {
            if (at.state() == state) {
                return at.edges();
            }
        }
        return state < written.size() ? written.get(state) : List.of();
    }

    private AutomatonDraft patched(int state, List<Automaton.Edge> edges) {
        return new AutomatonDraft(alphabet, states, starts, written, new Patch(state, edges, patch));
    }

    private @Nullable String show(Automaton.@Nullable Edge edge) {
        return edge == null ? null : Message.excerpt(new Automaton(alphabet, states, List.of()).show(edge));
    }

    private static Automaton.Edge turned(Automaton.Edge edge) {
        return new Automaton.Edge(edge.to(), edge.label(), edge.from());
    }

    private static int[] starts(List<State> states) {
        return IntStream.range(0, states.size())
                .filter(state -> states.get(state).start())
                .toArray();
    }
}
