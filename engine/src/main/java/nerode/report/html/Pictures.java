package nerode.report.html;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.diagram.StateDiagram;
import nerode.diagram.StateGraph;
import nerode.regular.State;

/** Pictures are extras: one that takes too much work, or fails, is left out and the report goes on. */
final class Pictures {
    private static final long STEPS = 60_000_000;
    private static final int KEPT_DIAGRAMS = 1024;
    private static final int KEPT_CHARACTERS = 4000;

    /** Many in a class hand in the same automaton, and a layout depends on nothing else. */
    private static final Map<StateGraph, Optional<StateDiagram>> DIAGRAMS = new ConcurrentHashMap<>();

    private Pictures() {}

    static <T> Optional<T> attempt(Function<Budget, Optional<T>> picture) {
        try {
            return picture.apply(Budget.of(STEPS));
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }

    static Optional<StateDiagram> diagram(Description description) {
        return attempt(budget -> StateGraph.of(description)
                .filter(StateDiagram::fits)
                .flatMap(graph -> {
                    if (textLength(graph) > KEPT_CHARACTERS) {
                        return StateDiagram.of(graph, budget);
                    }
                    if (DIAGRAMS.size() > KEPT_DIAGRAMS) {
                        DIAGRAMS.clear();
                    }
                    return DIAGRAMS.computeIfAbsent(graph, key -> StateDiagram.of(key, budget));
                }));
    }

    private static long textLength(StateGraph graph) {
        Stream<String> labels = graph.arrows().stream()
                .flatMap(arrow -> arrow.labels().stream())
                .map(StateGraph.Label::text);
        return Stream.concat(graph.states().stream().map(State::name), labels)
                .mapToLong(String::length)
                .sum();
    }
}
