package nerode.notation.regex;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Tokens;
import nerode.regular.Regex;

/** The names that stand for regexes, as in {@code digit = 0|1}. */
final class Definitions {
    static final Definitions NONE = new Definitions(List.of());

    /** A regex, with its depth and the number of its tokens once all names are written out. */
    record Value(Regex regex, int depth, long size) {}

    private final boolean any;
    private final NameMatcher names;
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    Definitions(List<String> names) {
        this.any = !names.isEmpty();
        this.names = new NameMatcher(names);
    }

    /** The index behind the name here, or the same index. */
    int useEnd(Tokens text, int index) {
        return any ? names.end(text, index) : index;
    }

    Value use(Tokens name) {
        Value value = values.get(name.name());
        if (value == null) {
            throw name.fault("notation.regex.recursive");
        }
        used.add(name.name());
        return value;
    }

    void define(Tokens name, Value value) {
        if (values.put(name.name(), value) != null) {
            throw name.fault("notation.regex.defined-twice");
        }
    }

    boolean isUsed(Tokens name) {
        return used.contains(name.name());
    }
}
