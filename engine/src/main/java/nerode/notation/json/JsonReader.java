package nerode.notation.json;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Points;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.jflap.JflapReader;
import nerode.notation.machine.Labels;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;
import nerode.regular.State;

/** Reads the JSON of FLACI, automatonsimulator.com and Evan Wallace's designer. */
public final class JsonReader {
    private final Context context;
    private final Machine machine;
    private final Labels labels;

    private JsonReader(Json root, Context context) {
        this.context = context;
        this.machine = new Machine(root.text(), context);
        this.labels = new Labels(machine, context);
    }

    public static Description read(Span text, Context context) {
        Json root = Json.parse(text);
        if (root.has("automaton")) {
            return new JsonReader(root, context).flaci(root);
        }
        if (root.has("dfa") || root.has("nfa") || root.has("pda")) {
            return new JsonReader(root, context).simulator(root);
        }
        if (root.has("nodes") && root.has("links")) {
            return designer(root, context);
        }
        if (root.has("grammar") && root.has("text")) {
            return GrammarReader.read(Tidy.of(root.get("text").text(), Tidy.Mode.LABEL, context), context);
        }
        throw root.text().fault(0, "notation.file.other-json");
    }

    /** Reads a link to automatonsimulator.com, which holds the JSON behind its {@code #}. */
    public static Description readLink(Span link, Context context) {
        int hash = link.indexOf("#", 0) + 1;
        try {
            String json = URLDecoder.decode(link.after(hash).toString().replace("+", "%2B"), StandardCharsets.UTF_8);
            if (json.startsWith("{")) {
                return read(link.rewritten(json, hash), context);
            }
        } catch (IllegalArgumentException e) {
            throw link.fault(hash, "notation.file.bad-json");
        }
        throw link.fault(hash, "notation.file.bad-json");
    }

    private Description flaci(Json root) {
        Span type = root.get("type").key(root.get("type").string().strip().toUpperCase(Locale.ROOT));
        boolean pushdown = type.is("DKA") || type.is("NKA");
        if (!pushdown && !type.is("DEA") && !type.is("NEA")) {
            throw JflapReader.otherKind(type);
        }
        Json automaton = root.get("automaton");
        context.declare(automaton.get("Alphabet").strings());
        List<Json> states = automaton.get("States").items();
        for (Json json : states) {
            State.Point place = Points.of(json.get("x").string(), json.get("y").string());
            int state = machine.declare(json.get("ID").text(), json.get("Name").string(), place);
            if (json.get("Start").isTrue()) {
                machine.start(state);
            }
            if (json.get("Final").isTrue()) {
                machine.accept(state);
            }
        }
        if (pushdown) {
            machine.startStackWith(machine.stack()
                    .of(automaton.get("StackAlphabet").strings().stream()
                            .limit(1)
                            .toList()));
            machine.acceptBy(Pda.Acceptance.FINAL_STATE);
        }
        for (Json state : states) {
            for (Json transition : state.get("Transitions").items()) {
                int from = machine.declared(state.get("ID").text());
                int to = machine.declared(transition.get("Target").text());
                transition.get("Labels").items().forEach(label -> flaciLabel(from, label, to, pushdown));
            }
        }
        return machine.build("notation.file.no-start");
    }

    /** A move's label is {@code [pop, read, [push…]]}. */
    private void flaciLabel(int from, Json label, int to, boolean pushdown) {
        if (label.items().size() != (pushdown ? 3 : 0)) {
            throw label.text().fault(0, "notation.file.bad-json");
        }
        if (!pushdown) {
            words(label.text()).forEach(word -> machine.edge(from, word, to, label.text()));
            return;
        }
        Word pop = machine.stack().of(List.of(label.items().get(0).string()));
        Word push = machine.stack().of(label.items().get(2).strings());
        words(label.items().get(1).text())
                .forEach(word -> machine.move(new Pda.Move(from, word, pop, to, push), label.text()));
    }

    /** These tools keep one symbol a label. Whatever else someone typed there is read as on paper. */
    private List<Word> words(Span label) {
        Word literal = context.literal(label);
        return literal != null ? List.of(literal) : labels.words(Tidy.of(label, Tidy.Mode.LABEL, context));
    }

    private Description simulator(Json root) {
        String type = root.get("type").string().toLowerCase(Locale.ROOT);
        if (!List.of("dfa", "nfa", "pda").contains(type)) {
            throw JflapReader.otherKind(root.get("type").text());
        }
        Json body = root.get(type);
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
        if (type.equals("pda")) {
            machine.startStackWith(Word.EMPTY);
            machine.acceptBy(Pda.Acceptance.FINAL_STATE);
        }
        body.get("transitions")
                .members()
                .forEach((id, row) -> row.members().forEach((read, cell) -> {
                    if (type.equals("pda")) {
                        simulatorMoves(id, cell.key(read), cell);
                    } else {
                        simulatorEdges(id, cell.key(read), cell);
                    }
                }));
        return machine.build("notation.file.no-start");
    }

    private void simulatorEdges(String from, Span read, Json cell) {
        List<String> targets = cell.text().isEmpty() ? cell.strings() : List.of(cell.string());
        List<Word> words = targets.isEmpty() ? List.of() : words(read);
        for (String to : targets) {
            words.forEach(word -> machine.edge(machine.state(from), word, machine.state(to), read));
        }
    }

    private void simulatorMoves(String from, Span read, Json cell) {
        boolean deleted = cell.members().values().stream()
                .allMatch(results -> results.items().isEmpty());
        List<Word> words = deleted ? List.of() : words(read);
        cell.members().forEach((popped, results) -> {
            Word pop = machine.stack().literal(results.key(popped));
            for (Json result : results.items()) {
                Word push = machine.stack()
                        .literal(result.get(result.has("stackPushChars") ? "stackPushChars" : "stackPushChar")
                                .text());
                int to = machine.state(result.get("state").string());
                words.forEach(word -> machine.move(new Pda.Move(machine.state(from), word, pop, to, push), read));
            }
        });
    }

    private static Description designer(Json root, Context context) {
        Drawing drawing = new Drawing(root.text(), Tidy.Mode.LABEL, context);
        Machine machine = drawing.machine();
        for (Json node : root.get("nodes").items()) {
            String name = node.get("text").string();
            int state = machine.state(String.valueOf(machine.size()));
            machine.describe(
                    state,
                    name.isBlank() ? "q" + state : name,
                    Points.of(node.get("x").string(), node.get("y").string()));
            if (node.get("isAcceptState").isTrue()) {
                machine.accept(state);
            }
        }
        for (Json link : root.get("links").items()) {
            int from = machine.declared(
                    link.get(link.has("node") ? "node" : "nodeA").text());
            if (link.get("type").text().is("StartLink")) {
                machine.start(from);
            } else {
                drawing.arrow(
                        from,
                        link.get("text").text(),
                        link.has("node")
                                ? from
                                : machine.declared(link.get("nodeB").text()));
            }
        }
        return drawing.build("notation.file.no-start-arrow");
    }
}
