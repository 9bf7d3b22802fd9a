package nerode.notation.automatalib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.core.Description;
import nerode.notation.automatalib.PythonLiteral.Computed;
import nerode.notation.automatalib.PythonTokens.Kind;
import nerode.notation.automatalib.PythonTokens.Token;
import nerode.notation.data.Value;
import nerode.notation.file.FileFormat;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A Python program that makes one automaton from literals. The rest of the program may try the automaton out. If it
 * touches the automaton or its parts in any other way, only running it would tell what the answer is.
 */
public final class PythonFormat implements FileFormat {
    private static final Set<String> AUTOMATA = Set.of("DFA", "NFA", "DPDA", "NPDA", "VisualDFA", "VisualNFA");
    private static final Set<String> TURING_MACHINES = Set.of("DTM", "NTM", "MNTM");

    /** What a program may ask of an automaton without making another. */
    private static final Set<String> QUERIES = Set.of(("accepts_input read_input read_input_stepwise show_diagram"
                    + " validate input_check table states input_symbols transitions initial_state final_states"
                    + " isempty isfinite")
            .split(" "));

    private final Map<String, Value> variables = new LinkedHashMap<>();

    /** How many tokens each variable stands for. Variables made of variables can double at each line. */
    private final Map<String, Long> sizes = new HashMap<>();

    private final Set<String> parts = new HashSet<>();
    private final List<List<Token>> otherCode = new ArrayList<>();
    private @Nullable Value arguments;
    private String automatonName = "";
    private long size;

    @Override
    public @Nullable Description read(Span file, Context context) {
        try {
            for (List<Token> statement : PythonTokens.statements(file)) {
                statement(statement);
            }
        } catch (Computed e) {
            throw Teacher.at(e.place(), "formats.teacher.computed");
        }
        Value found = arguments == null ? withoutConstructor(file) : arguments;
        if (found == null && file.indexOf("from automata.", 0) >= 0) {
            throw Teacher.because("formats.teacher.program");
        }
        if (found == null) {
            return null;
        }
        if (!AutomataLib.hasArguments(found)) {
            throw Teacher.at(found.text(), "formats.teacher.other-shape");
        }
        otherCode.forEach(this::refuseChanges);
        return AutomataLib.read(found, context);
    }

    /** The arguments may stand alone, as variables or as one dictionary. */
    private @Nullable Value withoutConstructor(Span file) {
        parts.addAll(variables.keySet());
        List<Value> found = new ArrayList<>(variables.values());
        found.add(Value.map(file, variables));
        found.removeIf(value -> !AutomataLib.hasArguments(value));
        return found.size() == 1 ? found.get(0) : null;
    }

    private void statement(List<Token> tokens) throws Computed {
        if (tokens.get(0).is("import") || tokens.get(0).is("from")) {
            return;
        }
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.NAME && tokens.get(i + 1).is("(")) {
                if (TURING_MACHINES.contains(token.text().toString())) {
                    throw token.text().fault(0, "notation.file.turing");
                }
                if (AUTOMATA.contains(token.text().toString())) {
                    constructor(tokens, i);
                    return;
                }
            }
        }
        if (!assignsLiteral(tokens)) {
            otherCode.add(tokens);
        }
    }

    private void constructor(List<Token> tokens, int call) throws Computed {
        if (arguments != null) {
            throw Teacher.because("formats.teacher.several-answers");
        }
        int start = call;
        while (start >= 2 && tokens.get(start - 1).is(".")) {
            start -= 2;
        }
        boolean assigned = start >= 2 && tokens.get(start - 1).is("=");
        if (start > 0 && !assigned && !tokens.get(start - 1).is("return")) {
            throw new Computed(tokens.get(start - 1).text());
        }
        automatonName = assigned ? tokens.get(0).text().toString() : "";
        PythonLiteral literal = new PythonLiteral(tokens, call + 1, this::variable);
        arguments = literal.arguments();
        int end = literal.position();
        if (end < tokens.size() && !isQuery(tokens, end)) {
            throw new Computed(tokens.get(Math.min(end + 1, tokens.size() - 1)).text());
        }
    }

    private @Nullable Value variable(String name) {
        Value value = variables.get(name);
        if (value != null) {
            parts.add(name);
            size += sizes.getOrDefault(name, 0L);
            Limits.check(size, value.text());
        }
        return value;
    }

    /** Takes {@code name = literal}, the first time that the name is assigned, and a literal that stands alone. */
    private boolean assignsLiteral(List<Token> tokens) {
        boolean assigns = tokens.size() > 2 && tokens.get(1).is("=");
        String name = assigns ? tokens.get(0).text().toString() : " " + variables.size();
        if (variables.containsKey(name)) {
            return false;
        }
        long before = size;
        try {
            PythonLiteral literal = new PythonLiteral(tokens, assigns ? 2 : 0, this::variable);
            Value value = literal.value(0);
            if (literal.position() == tokens.size()) {
                variables.put(name, value);
                sizes.put(name, size - before + tokens.size());
            }
            return literal.position() == tokens.size();
        } catch (Computed e) {
            return false;
        }
    }

    private void refuseChanges(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String name = token.text().toString();
            if (token.kind() != Kind.NAME || is(tokens, i - 1, ".")) {
                continue;
            }
            boolean derives = AUTOMATA.contains(name) && is(tokens, i + 1, ".");
            boolean changes = name.equals(automatonName) ? !isOnlyTried(tokens, i) : parts.contains(name);
            if (derives || (changes && !tokens.get(0).is("print"))) {
                throw Teacher.at(token.text(), "formats.teacher.computed");
            }
        }
    }

    private static boolean isOnlyTried(List<Token> tokens, int name) {
        if (is(tokens, name + 1, ".")) {
            return isQuery(tokens, name + 1);
        }
        boolean last = name + 1 == tokens.size();
        boolean argument = (is(tokens, name - 1, "(") || is(tokens, name - 1, ","))
                && (is(tokens, name + 1, ")") || is(tokens, name + 1, ","));
        boolean keepsResult = is(tokens, 1, "=") || is(tokens, 0, "return");
        return is(tokens, name - 1, "in")
                || (argument && !keepsResult)
                || (last && (name == 0 || is(tokens, name - 1, "return")));
    }

    private static boolean isQuery(List<Token> tokens, int dot) {
        return is(tokens, dot, ".")
                && dot + 1 < tokens.size()
                && QUERIES.contains(tokens.get(dot + 1).text().toString())
                && !is(tokens, dot + 2, "=")
                && !is(tokens, dot + 2, "[")
                && !is(tokens, dot + 2, ".");
    }

    private static boolean is(List<Token> tokens, int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }
}
