package nerode.notation.davis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.data.Value;
import nerode.notation.file.Rewrite;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The simulator's older syntax, as the tree that the newer one gives. Line breaks mean nothing in it, and nearly any
 * sign may be a symbol or part of a name, so it is more than the reader of typed text can take.
 */
final class DavisLines {
    private static final String NAME = "[\\w()'-]+";
    private static final String SET = "\\{([^{}]*+)}";
    private static final Pattern COMMENT = Pattern.compile("//.*+");
    private static final Pattern HEAD = Pattern.compile(String.join(
                    "\\s*+", "", "states", "=", SET, "input_alphabet", "=", SET, "start_state", "=", "(" + NAME + "+)")
            + String.join("\\s*+", "", "accept_states", "=", SET, "delta", "="));
    private static final Pattern TRANSITION = Pattern.compile(String.join(
            "\\s*+", "", "(" + NAME + "+)", ",", "([^\\s,;]??)", "->", "(?:" + SET + "|(" + NAME + "+))", ";"));
    private static final Pattern ITEM = Pattern.compile("[^\\s,]++");

    private DavisLines() {}

    /** Null if the text departs from the syntax. It may still be a typed answer. */
    static @Nullable Value parse(Span file) {
        char[] characters = file.toString().toCharArray();
        COMMENT.matcher(file.toString())
                .results()
                .forEach(found -> Rewrite.blank(characters, found.start(), found.end()));
        Span text = Rewrite.inPlace(file, characters);
        Matcher head = HEAD.matcher(text.toString());
        if (!head.lookingAt()) {
            return null;
        }
        Map<String, Value> rows = new LinkedHashMap<>();
        Matcher transition = TRANSITION.matcher(text.toString());
        int at = head.end();
        for (; transition.region(at, text.length()).lookingAt(); at = transition.end()) {
            Span from = text.slice(transition.start(1), transition.end(1));
            Span read = text.slice(transition.start(2), transition.end(2));
            rows.computeIfAbsent(from.toString(), key -> Value.map(from, new LinkedHashMap<>()))
                    .members()
                    .computeIfAbsent(read.toString(), key -> Value.collection(Value.Type.LIST, read, new ArrayList<>()))
                    .items()
                    .addAll(list(text, transition, transition.start(3) < 0 ? 4 : 3)
                            .items());
        }
        if (!text.after(at).isEmpty()) {
            return null;
        }
        return Value.map(
                text,
                Map.of(
                        "states", list(text, head, 1),
                        "input_alphabet", list(text, head, 2),
                        "start_state", list(text, head, 3).item(0),
                        "accept_states", list(text, head, 4),
                        "delta", Value.map(text, rows)));
    }

    private static Value list(Span text, Matcher match, int group) {
        Span list = text.slice(match.start(group), match.end(group));
        List<Value> items = new ArrayList<>();
        ITEM.matcher(list.toString())
                .results()
                .forEach(item -> Limits.add(items, Value.scalar(list.slice(item.start(), item.end())), list));
        return Value.collection(Value.Type.LIST, list, items);
    }
}
