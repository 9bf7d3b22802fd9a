package nerode.notation.data;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Parses one YAML document without aliases. A scalar stays as it was written, so {@code 01} and {@code no} are text. */
public final class Yaml {
    /** The parser copies its buffer for each stretch that it reads, so one very long token takes quadratic time. */
    private static final int MAX_LENGTH = 256 * 1024;

    private final Span source;
    private final Iterator<Event> events;
    private final int[] offsets;

    private Yaml(Span source) {
        String text = source.toString();
        this.source = source;
        this.events = new org.yaml.snakeyaml.Yaml(new LoaderOptions())
                .parse(new StringReader(text))
                .iterator();
        // The parser counts code points.
        this.offsets = new int[text.codePointCount(0, text.length()) + 1];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
        }
    }

    /** Null if the text is no such document. Typed answers can look like YAML, so that is no fault. */
    public static @Nullable Value parse(Span text) {
        try {
            return text.length() > MAX_LENGTH ? null : new Yaml(text).document();
        } catch (YAMLException | NumberFormatException e) {
            return null;
        }
    }

    private @Nullable Value document() {
        events.next();
        if (!events.next().is(Event.ID.DocumentStart)) {
            return null;
        }
        Value root = value(events.next(), 0);
        events.next();
        return events.next().is(Event.ID.StreamEnd) ? root : null;
    }

    private Value value(Event event, int depth) {
        int offset = offsets[Math.min(event.getStartMark().getIndex(), offsets.length - 1)];
        Span place = source.slice(offset, offset);
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.isPlain() && scalar.getValue().isEmpty();
            return nothing ? Value.absent(place) : Value.scalar(place.rewritten(scalar.getValue(), 0));
        }
        if (event.is(Event.ID.Alias) || depth > Limits.MAX_NESTING) {
            throw new YAMLException("not a small tree");
        }
        if (event.is(Event.ID.SequenceStart)) {
            List<Value> items = new ArrayList<>();
            for (Event next = events.next(); !next.is(Event.ID.SequenceEnd); next = events.next()) {
                items.add(value(next, depth + 1));
            }
            return Value.collection(Value.Type.LIST, place, items);
        }
        Map<String, Value> members = new LinkedHashMap<>();
        for (Event next = events.next(); !next.is(Event.ID.MappingEnd); next = events.next()) {
            Value key = value(next, depth + 1);
            if (!key.is(Value.Type.SCALAR) && !key.is(Value.Type.ABSENT)) {
                throw new YAMLException("a collection as a key");
            }
            Value.put(members, key.text(), value(events.next(), depth + 1));
        }
        return Value.map(place, members);
    }
}
