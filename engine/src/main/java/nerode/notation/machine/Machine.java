package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Pda;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.Index;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.regular.Automaton;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** Collects the states and moves of a finite or pushdown automaton as a reader finds them. */
public final class Machine {
    private static final List<String> BOTTOMS = List.of("Z0", "Z", "$", "#", "⊥", "z");

    private final Context context;
    private final Span whole;
    private final Index<String> ids = new Index<>();
    private final List<State> states = new ArrayList<>();
    private final List<Automaton.Edge> edges = new ArrayList<>();
    private final List<Pda.Move> moves = new ArrayList<>();
    private final StackSymbols stack;
    private @Nullable Word initialStack;
    private Pda.@Nullable Acceptance acceptance;
    private @Nullable Span firstEdge;
    private boolean pushdown;
    private long symbols;

    public Machine(Span whole, Context context) {
        this.whole = whole;
        this.context = context;
        this.stack = new StackSymbols(context);
    }

    /** The number of the state with this identifier, which is also its name until it is given another. */
    public int state(String id) {
        int state = ids.add(id);
        if (state == states.size()) {
            Limits.add(states, new State(id, false, false), whole);
        }
        return state;
    }

    /** The number of the state with this identifier, or -1. */
    public int find(String id) {
        return ids.find(id);
    }

    /** The number of a state that a file must have declared. */
    public int declared(Span id) {
        int state = find(id.strip().toString());
        if (state < 0) {
            throw id.fault("notation.file.unknown-state");
        }
        return state;
    }

    /** Adds a state that a file declares. */
    public int declare(Span id, String name, State.@Nullable Point place) {
        if (find(id.strip().toString()) >= 0) {
            throw id.fault("notation.file.repeated-state");
        }
        int state = state(id.strip().toString());
        describe(state, name, place);
        return state;
    }

    public void describe(int state, String name, State.@Nullable Point place) {
        State old = states.get(state);
        states.set(state, new State(name.isBlank() ? old.name() : name, old.start(), old.accepting(), place));
    }

    public String name(int state) {
        return states.get(state).name();
    }

    public int size() {
        return states.size();
    }

    public void start(int state) {
        State old = states.get(state);
        states.set(state, new State(old.name(), true, old.accepting(), old.place()));
    }

    public void accept(int state) {
        State old = states.get(state);
        states.set(state, new State(old.name(), old.start(), true, old.place()));
    }

    boolean hasStart() {
        for (State state : states) {
            if (state.start()) {
                return true;
            }
        }
        return false;
    }

    public void edge(int from, Word label, int to, Span place) {
        firstEdge = firstEdge == null ? place : firstEdge;
        count(label.length(), place);
        Limits.add(edges, new Automaton.Edge(from, label, to), place);
    }

    public void move(Pda.Move move, Span place) {
        pushdown = true;
        count((long) move.read().length() + move.pop().length() + move.push().length(), place);
        Limits.add(moves, move, place);
    }

    /** Lists of labels and targets multiply, so the symbols of all moves together are bounded too. */
    private void count(long length, Span place) {
        symbols += length;
        Limits.checkWork(symbols, place);
    }

    public StackSymbols stack() {
        return stack;
    }

    public void startStackWith(Word word) {
        pushdown = true;
        initialStack = word;
    }

    public void acceptBy(Pda.Acceptance mode) {
        acceptance = mode;
    }

    /** For drawings, which cannot say what the stack starts with: a usual bottom symbol that no move puts there. */
    public void assumeBottom() {
        String bottom = unplacedBottom();
        if (bottom != null) {
            startStackWith(stack.of(List.of(bottom)));
            context.note("notation.note.bottom-assumed", bottom);
        }
    }

    /** For JFLAP's files, whose stack starts with Z whatever the moves expect. */
    public void noteOtherBottom() {
        Word bottom = stack.of(List.of("Z"));
        boolean used = moves.stream().anyMatch(move -> move.pop().equals(bottom));
        String other = used ? null : unplacedBottom(BOTTOMS.subList(2, BOTTOMS.size()));
        if (other != null) {
            context.note("notation.note.jflap-bottom", other);
        } else if (!used && moves.stream().anyMatch(move -> stack.spells(move.pop(), "Z", "0"))) {
            context.note("notation.note.jflap-bottom", "Z0");
        }
    }

    private @Nullable String unplacedBottom() {
        return initialStack == null ? unplacedBottom(BOTTOMS) : null;
    }

    private @Nullable String unplacedBottom(List<String> candidates) {
        Alphabet known = stack.alphabet();
        for (String bottom : candidates) {
            Word symbol = Word.of(known.indexOf(bottom));
            boolean placed = false;
            for (Pda.Move move : moves) {
                placed |= holds(move.push(), symbol) && !holds(move.pop(), symbol);
            }
            if (known.contains(bottom) && !placed) {
                return bottom;
            }
        }
        return null;
    }

    private static boolean holds(Word word, Word part) {
        for (int i = 0; i < word.length(); i++) {
            if (word.occursAt(i, part)) {
                return true;
            }
        }
        return false;
    }

    /** Other courses' conventions, under which the moves would mean something else. */
    private void noteStackHabits(Word start) {
        Alphabet known = stack.alphabet();
        Word capitalE = Word.of(known.indexOf("E"));
        Word star = Word.of(known.indexOf("*"));
        boolean onTop = false;
        boolean below = false;
        boolean pushesE = false;
        boolean popsE = false;
        for (Pda.Move move : moves) {
            Word push = move.push();
            if (start.length() == 1 && move.pop().equals(start) && push.length() > 1) {
                onTop |= push.occursAt(0, start);
                below |= push.occursAt(push.length() - 1, start);
            }
            pushesE |= push.equals(capitalE);
            popsE |= holds(move.pop(), capitalE);
            if (move.pop().equals(star) && !context.has('*')) {
                context.note("notation.note.no-wildcard");
            }
        }
        if (onTop && !below) {
            context.note("notation.note.top-is-left");
        }
        if (pushesE && !popsE) {
            context.note("notation.note.stack-symbol-not-empty", "E");
        }
    }

    /** Builds the automaton; {@code noStart} is the key of the message for one without a start state. */
    public Description build(String noStart) {
        if (!hasStart()) {
            throw whole.fault(0, noStart);
        }
        Pda.Acceptance mode = acceptance == null ? context.options().acceptance() : acceptance;
        boolean accepts = pushdown && mode == Pda.Acceptance.EMPTY_STACK;
        for (State state : states) {
            accepts |= state.accepting();
        }
        if (!accepts) {
            context.note("notation.note.no-accepting-state");
        }
        if (!pushdown) {
            return new Automaton(context.alphabet(), states, edges);
        }
        if (firstEdge != null) {
            throw firstEdge.fault("notation.machine.not-a-move");
        }
        String bottom = unplacedBottom();
        if (bottom != null) {
            context.note("notation.note.stack-starts-empty", bottom);
        }
        Word start = initialStack == null ? Word.EMPTY : initialStack;
        noteStackHabits(start);
        return new Pda(context.alphabet(), stack.alphabet(), states, moves, start, mode);
    }
}
