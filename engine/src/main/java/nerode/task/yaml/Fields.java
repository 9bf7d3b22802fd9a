package nerode.task.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A mapping in a task file. A key with nothing after it counts as left out. */
public record Fields(Field whole, Map<String, Field> values) {
    public Optional<Field> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public Field required(String key) {
        return get(key).orElseThrow(() -> whole.fault("task.missing-key", key));
    }

    public List<Field> items(String key) {
        return get(key).map(Field::items).orElse(List.of());
    }

    public String text(String key, String otherwise) {
        return get(key).map(Field::text).orElse(otherwise);
    }

    public <E extends Enum<E>> E keyword(String key, E otherwise) {
        return get(key).map(field -> field.keyword(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    public OptionalInt integer(String key, int least, int most) {
        return get(key).map(field -> OptionalInt.of(field.integer(least, most))).orElse(OptionalInt.empty());
    }

    /** The one of these keys that is given. */
    public Field exactlyOne(List<String> keys) {
        List<Field> given = values.values().stream()
                .filter(field -> keys.contains(field.key()))
                .toList();
        if (given.size() != 1) {
            throw (given.isEmpty() ? whole : given.get(1)).fault("task.exactly-one", whole.key(), keys);
        }
        return given.get(0);
    }
}
