package nerode.notation.data;

import java.util.List;
import java.util.Map;
import nerode.notation.source.Span;

/** A value of JSON, YAML or Python with its place. What is absent, or of another type than asked for, is empty. */
public record Value(Type type, Span text, Map<String, Value> members, List<Value> items) {
    /** A Python tuple is a list. */
    public enum Type {
        ABSENT,
        SCALAR,
        LIST,
        SET,
        MAP
    }

    public static Value absent(Span place) {
        return new Value(Type.ABSENT, place.slice(0, 0), Map.of(), List.of());
    }

    public static Value scalar(Span text) {
        return new Value(Type.SCALAR, text, Map.of(), List.of());
    }

    public static Value collection(Type type, Span place, List<Value> items) {
        return new Value(type, place.slice(0, 0), Map.of(), items);
    }

    public static Value map(Span place, Map<String, Value> members) {
        return new Value(Type.MAP, place.slice(0, 0), members, List.of());
    }

    /** Adds a member to a map that is being read. Tools keep one of two equal keys, but the author meant both. */
    public static void put(Map<String, Value> members, Span key, Value value) {
        if (members.put(key.toString(), value) != null) {
            throw key.fault("formats.repeated-key");
        }
    }

    public boolean is(Type other) {
        return type == other;
    }

    public boolean has(String name) {
        return members.containsKey(name);
    }

    public Value get(String name) {
        Value member = members.get(name);
        return member != null ? member : absent(text);
    }

    public Value item(int index) {
        return index < items.size() ? items.get(index) : absent(text);
    }

    /** The items of a collection, or a scalar as the only one. */
    public List<Value> oneOrMany() {
        return is(Type.SCALAR) ? List.of(this) : items;
    }

    public String string() {
        return text.toString();
    }

    public List<String> strings() {
        return items.stream().map(Value::string).toList();
    }

    public boolean isTrue() {
        return text.is("true");
    }

    /** A member's name, in the place of this value. */
    public Span key(String name) {
        return text.rewritten(name, 0);
    }
}
