package nerode.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nerode.core.Description;
import nerode.core.Message;
import nerode.diagram.StateDiagram;
import nerode.diagram.StateGraph;
import nerode.notation.TextWriter;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/**
 * An answer as it was read.
 *
 * @param rows an automaton's arrows, where it cannot be drawn
 * @param rowsLeftOut how many arrows the table has no room for
 * @param folded whether a picture or table says it all, so that the text can stay folded away
 */
record Listing(
        @Nullable String svg,
        List<Row> rows,
        int rowsLeftOut,
        @Nullable String text,
        boolean folded) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_LINES = 200;
    private static final int MOST_CHARACTERS = 10_000;

    /** An arrow with all its labels. */
    public record Row(String from, String labels, String to) {}

    static Listing of(Description answer, Optional<StateDiagram> diagram, boolean drawnAbove, Wording say) {
        String text = text(answer).orElse(null);
        if (diagram.isPresent()) {
            String svg = drawnAbove ? null : diagram.get().svg(say.of("html.diagram"));
            return new Listing(svg, List.of(), 0, text, true);
        }
        return StateGraph.of(answer)
                .map(graph -> table(graph, text))
                .orElseGet(() -> new Listing(null, List.of(), 0, text, false));
    }

    boolean isOnlyFoldedText() {
        return folded && svg == null && rows.isEmpty();
    }

    static Optional<String> text(Description answer) {
        return Pictures.attempt(budget -> Optional.of(cut(TextWriter.write(answer))));
    }

    private static Listing table(StateGraph graph, @Nullable String text) {
        List<Row> rows = graph.arrows().stream()
                .sorted(Comparator.comparingInt(StateGraph.Arrow::from))
                .limit(MOST_ROWS)
                .map(arrow -> new Row(
                        marked(graph.states().get(arrow.from())),
                        cut(arrow.labels().stream()
                                .map(StateGraph.Label::text)
                                .collect(Collectors.joining(arrow.stacked() ? "\n" : ", "))),
                        marked(graph.states().get(arrow.to()))))
                .toList();
        return new Listing(null, rows, graph.arrows().size() - rows.size(), text, !rows.isEmpty());
    }

    private static String marked(State state) {
        return (state.start() ? "→ " : "") + (state.accepting() ? "* " : "") + Message.excerpt(state.name());
    }

    /** As much of a text as a page should hold, with an ellipsis if there is more. */
    static String cut(String text) {
        return cut(text, MOST_CHARACTERS);
    }

    static String cut(String text, int most) {
        String whole = text.stripTrailing();
        int end = Math.min(whole.length(), most);
        if (end < whole.length() && Character.isLowSurrogate(whole.charAt(end))) {
            end--;
        }
        List<String> lines = whole.substring(0, end).lines().toList();
        String kept = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)));
        return end < whole.length() || lines.size() > MOST_LINES ? kept + " …" : kept;
    }
}
