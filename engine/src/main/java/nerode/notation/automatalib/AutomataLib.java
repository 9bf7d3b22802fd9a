package nerode.notation.automatalib;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.drawing.Embedded;
import nerode.notation.file.Teacher;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Words;

/** Builds an automaton from the arguments of the library's constructors, whether they came as Python or as JSON. */
public final class AutomataLib {
    private static final List<String> REQUIRED = List.of("states", "input_symbols", "transitions", "initial_state");

    private final Value arguments;
    private final Context context;
    private final Machine machine;
    private final List<Pda.Move> moves = new ArrayList<>();

    private AutomataLib(Value arguments, Context context) {
        this.arguments = arguments;
        this.context = context;
        this.machine = new Machine(arguments.text(), context);
    }

    public static boolean hasArguments(Value value) {
        return REQUIRED.stream().allMatch(value::has)
                && (value.has("final_states") || value.has("stack_symbols"))
                && value.get("transitions").is(Value.Type.MAP);
    }

    public static Description read(Value arguments, Context context) {
        if (arguments.has("tape_symbols")) {
            throw arguments.get("tape_symbols").text().fault(0, "notation.file.turing");
        }
        return new AutomataLib(arguments, context).automaton();
    }

    /** A state may be any value: a pair, or a set as after the subset construction. */
    static Span name(Value state) {
        Stream<String> parts = state.items().stream().map(item -> name(item).toString());
        return Limits.name(
                switch (state.type()) {
                    case LIST -> state.key(parts.collect(Collectors.joining(",", "(", ")")));
                    case SET -> state.key(parts.sorted().distinct().collect(Collectors.joining(",", "{", "}")));
                    default -> state.text();
                });
    }

    private Description automaton() {
        context.declare(arguments.get("input_symbols").strings());
        // Python's {} is an empty dictionary, and the library takes it for the empty set.
        for (Value state : arguments.get("states").items()) {
            machine.state(name(state).strip().toString());
        }
        machine.start(state(arguments.get("initial_state")));
        arguments.get("final_states").oneOrMany().forEach(state -> machine.accept(state(state)));
        boolean pushdown = arguments.has("initial_stack_symbol") || arguments.has("stack_symbols");
        if (pushdown) {
            machine.stack().declare(arguments.get("stack_symbols").strings(), arguments.text());
        }
        members(arguments.get("transitions")).forEach((id, row) -> {
            int from = machine.declared(row.key(id));
            members(row).forEach((read, cell) -> {
                for (Word word : Embedded.words(cell.key(read), context)) {
                    if (pushdown) {
                        members(cell).forEach((top, results) -> moves(from, word, results.key(top), results));
                    } else {
                        targets(cell).forEach(to -> machine.edge(from, word, state(to), cell.text()));
                    }
                }
            });
        });
        if (pushdown) {
            settleStack();
        }
        return machine.build("notation.file.no-start");
    }

    private int state(Value state) {
        return machine.declared(name(state));
    }

    private static Map<String, Value> members(Value map) {
        if (!map.text().isEmpty() || !map.items().isEmpty()) {
            throw Teacher.at(map.text(), "formats.teacher.other-shape");
        }
        return map.members();
    }

    /** A DFA's cell is one state, which may itself be a collection. An NFA's is a collection of states. */
    private List<Value> targets(Value cell) {
        if (!cell.members().isEmpty()) {
            throw Teacher.at(cell.text(), "formats.teacher.other-shape");
        }
        boolean listsStates = cell.items().stream().allMatch(this::isState);
        if (cell.items().isEmpty() || !listsStates) {
            return cell.is(Value.Type.SCALAR) || isState(cell) ? List.of(cell) : cell.items();
        }
        return cell.items();
    }

    private boolean isState(Value value) {
        boolean named = !value.is(Value.Type.MAP) && !value.is(Value.Type.ABSENT);
        return named && machine.find(name(value).toString()) >= 0;
    }

    /** A DPDA has one pair of state and pushed symbols, an NPDA a collection of pairs. */
    private void moves(int from, Word read, Span top, Value results) {
        if (top.isEmpty() || !results.text().isEmpty() || !results.members().isEmpty()) {
            throw Teacher.at(top, "formats.teacher.other-shape");
        }
        boolean onePair =
                results.is(Value.Type.LIST) && (results.item(0).is(Value.Type.SCALAR) || isState(results.item(0)));
        for (Value pair : onePair ? List.of(results) : results.items()) {
            if (!pair.is(Value.Type.LIST) || pair.items().size() != 2) {
                throw Teacher.at(pair.text(), "formats.teacher.other-shape");
            }
            Word pop = machine.stack().of(List.of(top.toString()));
            Pda.Move move = new Pda.Move(from, read, pop, state(pair.item(0)), pushed(pair.item(1)));
            machine.move(move, top);
            moves.add(move);
        }
    }

    private Word pushed(Value symbols) {
        if (symbols.is(Value.Type.SET) || symbols.is(Value.Type.MAP)) {
            throw Teacher.at(symbols.text(), "formats.teacher.other-shape");
        }
        if (Words.isEmptyWord(symbols.text(), context)) {
            return Word.EMPTY;
        }
        return symbols.is(Value.Type.SCALAR)
                ? machine.stack().literal(symbols.text())
                : machine.stack().of(symbols.strings());
    }

    private void settleStack() {
        String bottom = arguments.get("initial_stack_symbol").string();
        Span mode = arguments.get("acceptance_mode").text();
        machine.startStackWith(machine.stack().of(List.of(bottom)));
        if (mode.is("final_state") || mode.is("empty_stack")) {
            machine.acceptBy(mode.is("final_state") ? Pda.Acceptance.FINAL_STATE : Pda.Acceptance.EMPTY_STACK);
        } else if (!mode.isEmpty() && !mode.is("both")) {
            throw Teacher.at(mode, "formats.teacher.unclear");
        } else if (arguments.get("final_states").oneOrMany().isEmpty()) {
            machine.acceptBy(Pda.Acceptance.EMPTY_STACK);
        } else {
            acceptEitherWay(bottom);
        }
    }

    /**
     * The library's "both", its default, means a final state or an empty stack. A new symbol below the bottom shows
     * that the stack is empty, and leads to a new final state.
     */
    private void acceptEitherWay(String bottom) {
        machine.acceptBy(Pda.Acceptance.FINAL_STATE);
        Word start = machine.stack().of(List.of(bottom));
        boolean bottomStays = moves.stream()
                .filter(move -> move.pop().equals(start))
                .allMatch(move -> !move.push().isEmpty()
                        && move.push().occursAt(move.push().length() - 1, start));
        Set<Integer> afterPop = new TreeSet<>();
        moves.stream().filter(move -> move.push().isEmpty()).forEach(move -> afterPop.add(move.to()));
        arguments.get("final_states").oneOrMany().forEach(state -> afterPop.remove(state(state)));
        if (bottomStays || afterPop.isEmpty()) {
            return;
        }
        String below = "⊥";
        while (below.equals(bottom) || isUsed(machine.stack().of(List.of(below)))) {
            below += "'";
        }
        String name = "empty";
        while (machine.find(name) >= 0) {
            name += "'";
        }
        int empty = machine.state(name);
        Word marker = machine.stack().of(List.of(below));
        machine.accept(empty);
        machine.startStackWith(machine.stack().of(List.of(bottom, below)));
        afterPop.forEach(
                from -> machine.move(new Pda.Move(from, Word.EMPTY, marker, empty, Word.EMPTY), arguments.text()));
        context.note("formats.note.either-way", name);
    }

    private boolean isUsed(Word symbol) {
        return moves.stream()
                .anyMatch(move -> move.pop().equals(symbol)
                        || move.push().stream().anyMatch(s -> Word.of(s).equals(symbol)));
    }
}
