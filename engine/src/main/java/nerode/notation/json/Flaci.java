package nerode.notation.json;

import java.util.List;
import java.util.Locale;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.drawing.Embedded;
import nerode.notation.drawing.Points;
import nerode.notation.jflap.JflapReader;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.regular.State;

/** The automata of FLACI. The stack starts with the first stack symbol, and a PDA accepts by final state. */
final class Flaci {
    private final Context context;
    private final Machine machine;
    private final boolean pushdown;

    private Flaci(Value root, boolean pushdown, Context context) {
        this.context = context;
        this.machine = new Machine(root.text(), context);
        this.pushdown = pushdown;
    }

    static Description read(Value root, Context context) {
        Span type = root.get("type").key(root.get("type").string().strip().toUpperCase(Locale.ROOT));
        boolean pushdown = type.is("DKA") || type.is("NKA");
        if (!pushdown && !type.is("DEA") && !type.is("NEA")) {
            throw JflapReader.otherKind(type);
        }
        return new Flaci(root, pushdown, context).automaton(root.get("automaton"));
    }

    private Description automaton(Value automaton) {
        context.declare(automaton.get("Alphabet").strings());
        List<Value> states = automaton.get("States").items();
        states.forEach(this::state);
        if (pushdown) {
            List<String> symbols = automaton.get("StackAlphabet").strings();
            machine.startStackWith(machine.stack().of(symbols.stream().limit(1).toList()));
            machine.acceptBy(Pda.Acceptance.FINAL_STATE);
        }
        for (Value state : states) {
            for (Value transition : state.get("Transitions").items()) {
                int from = machine.declared(state.get("ID").text());
                int to = machine.declared(transition.get("Target").text());
                transition.get("Labels").items().forEach(label -> label(from, label, to));
            }
        }
        return machine.build("notation.file.no-start");
    }

    private void state(Value json) {
        State.Point place = Points.of(json.get("x").string(), json.get("y").string());
        int state = machine.declare(json.get("ID").text(), json.get("Name").string(), place);
        if (json.get("Start").isTrue()) {
            machine.start(state);
        }
        if (json.get("Final").isTrue()) {
            machine.accept(state);
        }
    }

    /** A move's label is {@code [pop, read, [push…]]}. */
    private void label(int from, Value label, int to) {
        if (label.items().size() != (pushdown ? 3 : 0)) {
            throw label.text().fault(0, "notation.file.bad-json");
        }
        if (!pushdown) {
            Embedded.words(label.text(), context).forEach(word -> machine.edge(from, word, to, label.text()));
            return;
        }
        Word pop = machine.stack().of(List.of(label.item(0).string()));
        Word push = machine.stack().of(label.item(2).strings());
        for (Word word : Embedded.words(label.item(1).text(), context)) {
            machine.move(new Pda.Move(from, word, pop, to, push), label.text());
        }
    }
}
