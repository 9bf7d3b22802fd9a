package nerode.notation.automatalib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import nerode.notation.automatalib.PythonTokens.Kind;
import nerode.notation.automatalib.PythonTokens.Token;
import nerode.notation.data.Value;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression that is made of literals and variables alone. Nothing is ever run. */
final class PythonLiteral {
    /** The expression needs Python to be worked out. */
    static final class Computed extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Span place;

        Computed(Span place) {
            super(null, null, false, false);
            this.place = place;
        }

        Span place() {
            return place;
        }
    }

    private static final Set<String> CONSTANTS = Set.of("True", "False", "true", "false");
    private static final Set<String> SETS = Set.of("set", "frozenset");
    private static final Set<String> COPIES = Set.of("dict", "frozendict", "list", "tuple");

    private final List<Token> tokens;
    private final Function<String, @Nullable Value> variables;
    private int at;

    PythonLiteral(List<Token> tokens, int from, Function<String, @Nullable Value> variables) {
        this.tokens = tokens;
        this.at = from;
        this.variables = variables;
    }

    /** The index of the first token that is not yet read. */
    int position() {
        return at;
    }

    /** The keyword arguments in the brackets here, {@code **} included. */
    Value arguments() throws Computed {
        Span place = next().text();
        Map<String, Value> members = new LinkedHashMap<>();
        while (!take(")")) {
            if (take("*")) {
                expect("*");
                Value more = value(0);
                more.members().forEach((name, value) -> Value.put(members, value.key(name), value));
            } else {
                Span name = next().text();
                expect("=");
                Value.put(members, name, value(0));
            }
            separator(")");
        }
        return Value.map(place, members);
    }

    Value value(int depth) throws Computed {
        Token token = next();
        if (depth > Limits.MAX_NESTING) {
            throw token.text().fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        if (token.kind() == Kind.STRING) {
            return Value.scalar(token.text());
        }
        if (token.kind() == Kind.NAME) {
            return named(token.text(), depth);
        }
        if (token.is("{")) {
            return braces(token.text(), depth);
        }
        if (!token.is("(") && !token.is("[")) {
            throw new Computed(token.text());
        }
        List<Value> items = items(new ArrayList<>(), token.is("(") ? ")" : "]", depth);
        boolean grouped =
                token.is("(") && items.size() == 1 && !tokens.get(at - 2).is(",");
        return grouped ? items.get(0) : Value.collection(Value.Type.LIST, token.text(), items);
    }

    private Value named(Span name, int depth) throws Computed {
        String text = name.toString();
        if (name.skipDigits(0) == name.length() || CONSTANTS.contains(text)) {
            return Value.scalar(name);
        }
        if ((SETS.contains(text) || COPIES.contains(text)) && take("(")) {
            return converted(name, items(new ArrayList<>(), ")", depth));
        }
        Value value = text.equals("None") ? Value.absent(name) : variables.apply(text);
        if (value == null) {
            throw new Computed(name);
        }
        return value;
    }

    /** A string gives its characters, and a dictionary its keys. */
    private static Value converted(Span function, List<Value> arguments) throws Computed {
        if (arguments.size() > 1) {
            throw new Computed(function);
        }
        Value given = arguments.isEmpty() ? Value.absent(function) : arguments.get(0);
        if (function.is("dict") || function.is("frozendict")) {
            return given;
        }
        List<Value> items = new ArrayList<>(given.items());
        Limits.name(given.text())
                .toString()
                .codePoints()
                .forEach(c -> items.add(Value.scalar(given.key(Character.toString(c)))));
        given.members().keySet().forEach(key -> items.add(Value.scalar(given.key(key))));
        return Value.collection(SETS.contains(function.toString()) ? Value.Type.SET : Value.Type.LIST, function, items);
    }

    private Value braces(Span place, int depth) throws Computed {
        Map<String, Value> members = new LinkedHashMap<>();
        while (!take("}")) {
            Value key = value(depth + 1);
            if (members.isEmpty() && !sees(":")) {
                separator("}");
                return Value.collection(Value.Type.SET, place, items(new ArrayList<>(List.of(key)), "}", depth));
            }
            expect(":");
            Value.put(members, AutomataLib.name(key), value(depth + 1));
            separator("}");
        }
        return Value.map(place, members);
    }

    private List<Value> items(List<Value> items, String closer, int depth) throws Computed {
        while (!take(closer)) {
            items.add(value(depth + 1));
            separator(closer);
        }
        return items;
    }

    private void separator(String closer) throws Computed {
        if (!sees(closer)) {
            expect(",");
        }
    }

    private void expect(String sign) throws Computed {
        Token token = next();
        if (!token.is(sign)) {
            throw new Computed(token.text());
        }
    }

    private Token next() throws Computed {
        if (at >= tokens.size()) {
            throw new Computed(tokens.get(tokens.size() - 1).text());
        }
        return tokens.get(at++);
    }

    private boolean sees(String sign) {
        return at < tokens.size() && tokens.get(at).is(sign);
    }

    private boolean take(String sign) {
        boolean found = sees(sign);
        at += found ? 1 : 0;
        return found;
    }
}
