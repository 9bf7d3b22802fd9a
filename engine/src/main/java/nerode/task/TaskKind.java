package nerode.task;

import java.util.Arrays;
import java.util.List;

/** The values of {@code kind}, each with the keys that not every task has. */
public enum TaskKind {
    LANGUAGE("reference answer require examples mistakes wrong-form-cost max-states max-rules max-length"),
    CONSTRUCTION("given method operation"),
    WORDS("reference given inside outside"),
    DERIVATION("given word order"),
    CYK_TABLE("given word"),
    SCANNER("tokens");

    private final String keys;

    TaskKind(String keys) {
        this.keys = keys;
    }

    /** Whether a task of this kind may have a key of the top level. */
    public boolean takes(String key) {
        return owns(key) || Arrays.stream(values()).noneMatch(kind -> kind.owns(key));
    }

    private boolean owns(String key) {
        return List.of(keys.split(" ")).contains(key);
    }
}
