package nerode.notation.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.drawing.Points;
import nerode.notation.file.Teacher;
import nerode.notation.jflap.JflapReader;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Words;

/**
 * The projects of Automatarium. A label is a set of characters, so {@code ab} is a or b. A move pops and pushes at
 * most one symbol, the stack starts empty, and a PDA accepts in a final state with an empty stack.
 */
final class Automatarium {
    /** The order in which the tool counts a range. */
    private static final String RANGE_ORDER = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private static final int RANGE_LENGTH = "[a-z]".length();
    private static final String SEPARATORS = " ,|∣+";

    private final Context context;
    private final Machine machine;

    private Automatarium(Value project, Context context) {
        this.context = context;
        this.machine = new Machine(project.text(), context);
    }

    static boolean wrote(Value root) {
        return isProject(root) || isProject(root.get("projects").item(0));
    }

    private static boolean isProject(Value value) {
        return (value.has("projectType") || value.get("config").has("type"))
                && value.has("states")
                && value.has("transitions");
    }

    /** A module holds a project for each of its questions. */
    static Description read(Value root, Context context) {
        List<Value> projects =
                isProject(root) ? List.of(root) : root.get("projects").items();
        if (projects.size() > 1) {
            throw Teacher.because("formats.teacher.several-answers");
        }
        return new Automatarium(projects.get(0), context).automaton(projects.get(0));
    }

    private Description automaton(Value project) {
        Value config = project.get("config");
        Span type = (project.has("projectType") ? project.get("projectType") : config.get("type")).text();
        if (!type.is("FSA") && !type.is("PDA")) {
            throw JflapReader.otherKind(type);
        }
        String prefix = config.has("statePrefix") ? config.get("statePrefix").string() : "q";
        for (Value json : project.get("states").items()) {
            String name = json.get("name").string();
            int state = machine.declare(
                    json.get("id").text(),
                    name.isBlank() ? prefix + json.get("id").string() : name,
                    Points.of(json.get("x").string(), json.get("y").string()));
            if (json.get("isFinal").isTrue()) {
                machine.accept(state);
            }
        }
        if (project.get("initialState").is(Value.Type.SCALAR)) {
            machine.start(machine.declared(project.get("initialState").text()));
        }
        if (type.is("PDA")) {
            machine.startStackWith(Word.EMPTY);
            machine.acceptBy(Pda.Acceptance.BOTH);
            refusePushedWords(project.get("transitions").items());
        }
        project.get("transitions").items().forEach(transition -> transition(transition, type.is("PDA")));
        return machine.build("notation.file.no-start");
    }

    /** The tool pushes {@code AB} as one symbol. If nothing pops that symbol, its author thought of two. */
    private static void refusePushedWords(List<Value> transitions) {
        Set<String> popped = new HashSet<>();
        transitions.forEach(transition -> popped.add(transition.get("pop").string()));
        for (Value transition : transitions) {
            String pushed = transition.get("push").string();
            if (pushed.codePointCount(0, pushed.length()) > 1 && !popped.contains(pushed)) {
                throw Teacher.at(transition.get("push").text(), "formats.teacher.unclear");
            }
        }
    }

    private void transition(Value transition, boolean pushdown) {
        int from = machine.declared(transition.get("from").text());
        int to = machine.declared(transition.get("to").text());
        Span read = Limits.name(transition.get("read").text());
        for (Word word : words(read)) {
            if (pushdown) {
                machine.move(
                        new Pda.Move(
                                from, word, stackWord(transition.get("pop")), to, stackWord(transition.get("push"))),
                        read);
            } else {
                machine.edge(from, word, to, read);
            }
        }
    }

    private Word stackWord(Value symbol) {
        return Words.isEmptyWord(symbol.text(), context)
                ? Word.EMPTY
                : machine.stack().of(List.of(symbol.string()));
    }

    /** {@code !a}, {@code !(a&b)} and {@code ![a-c]} stand for every other symbol. */
    private List<Word> words(Span read) {
        if (read.isEmpty()) {
            return List.of(Word.EMPTY);
        }
        if (read.at(0) != '!' || read.length() == 1) {
            return listed(read, SEPARATORS);
        }
        Span list = read.after(1);
        List<Word> excluded = list.isWrappedIn('(', ')') ? listed(list.inner(), " &") : listed(list, " ");
        return IntStream.range(0, context.alphabet().size())
                .mapToObj(Word::of)
                .filter(word -> !excluded.contains(word))
                .toList();
    }

    private List<Word> listed(Span list, String separators) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < list.length(); ) {
            boolean range = list.at(i) == '[' && list.at(i + 2) == '-' && list.at(i + RANGE_LENGTH - 1) == ']';
            int end = i + (range ? RANGE_LENGTH : Character.charCount(list.codePointAt(i)));
            if (range) {
                words.addAll(range(list.slice(i, end)));
            } else if (!list.isAny(i, separators) || context.has(list.at(i)) || list.length() == 1) {
                words.add(Words.read(list.slice(i, end), context));
            }
            i = end;
        }
        return words;
    }

    private List<Word> range(Span range) {
        int first = RANGE_ORDER.indexOf(range.at(1));
        int last = RANGE_ORDER.indexOf(range.at(3));
        if (first < 0 || last < first) {
            throw range.fault("notation.regex.bad-range");
        }
        List<String> symbols = List.of(RANGE_ORDER.substring(first, last + 1).split(""));
        context.declare(symbols);
        return symbols.stream()
                .filter(context.alphabet()::contains)
                .map(symbol -> Word.of(context.alphabet().indexOf(symbol)))
                .toList();
    }
}
