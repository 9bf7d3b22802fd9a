package nerode.notation.json;

import java.util.List;
import java.util.Locale;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.drawing.Embedded;
import nerode.notation.drawing.Points;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;

/** The automata of automatonsimulator.com. The stack starts empty, and a PDA accepts by final state. */
final class Simulator {
    private final Context context;
    private final Machine machine;

    private Simulator(Value root, Context context) {
        this.context = context;
        this.machine = new Machine(root.text(), context);
    }

    static boolean wrote(Value root) {
        return List.of("dfa", "nfa", "pda").contains(type(root))
                && root.get(type(root)).has("acceptStates");
    }

    static Description read(Value root, Context context) {
        return new Simulator(root, context).automaton(root);
    }

    private static String type(Value root) {
        return root.get("type").string().toLowerCase(Locale.ROOT);
    }

    private Description automaton(Value root) {
        Value body = root.get(type(root));
        boolean pushdown = type(root).equals("pda");
        root.get("states")
                .members()
                .forEach((id, json) -> machine.describe(
                        machine.state(id),
                        json.get("displayId").string(),
                        Points.of(json.get("left").string(), json.get("top").string())));
        if (!body.get("startState").text().isEmpty()) {
            machine.start(machine.state(body.get("startState").string()));
        }
        body.get("acceptStates").strings().forEach(id -> machine.accept(machine.state(id)));
        if (pushdown) {
            machine.startStackWith(Word.EMPTY);
            machine.acceptBy(Pda.Acceptance.FINAL_STATE);
        }
        body.get("transitions")
                .members()
                .forEach((id, row) -> row.members().forEach((read, cell) -> {
                    if (pushdown) {
                        moves(id, cell.key(read), cell);
                    } else {
                        edges(id, cell.key(read), cell);
                    }
                }));
        return machine.build("notation.file.no-start");
    }

    /** A deleted edge leaves its label behind, with no target. */
    private void edges(String from, Span read, Value cell) {
        List<String> targets = cell.text().isEmpty() ? cell.strings() : List.of(cell.string());
        List<Word> words = targets.isEmpty() ? List.of() : Embedded.words(read, context);
        for (String to : targets) {
            words.forEach(word -> machine.edge(machine.state(from), word, machine.state(to), read));
        }
    }

    private void moves(String from, Span read, Value cell) {
        boolean deleted = cell.members().values().stream()
                .allMatch(results -> results.items().isEmpty());
        List<Word> words = deleted ? List.of() : Embedded.words(read, context);
        cell.members().forEach((popped, results) -> {
            Word pop = machine.stack().literal(results.key(popped));
            for (Value result : results.items()) {
                Value pushed = result.get(result.has("stackPushChars") ? "stackPushChars" : "stackPushChar");
                Word push = machine.stack().literal(pushed.text());
                int to = machine.state(result.get("state").string());
                words.forEach(word -> machine.move(new Pda.Move(machine.state(from), word, pop, to, push), read));
            }
        });
    }
}
