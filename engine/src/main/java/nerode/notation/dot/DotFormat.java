package nerode.notation.dot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.core.Description;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Points;
import nerode.notation.file.FileFormat;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** Reads a Graphviz graph by the usual conventions: double circles accept, and an arrow from nowhere starts. */
public final class DotFormat implements FileFormat {
    private static final Set<String> NO_OUTLINE = Set.of("none", "point", "plain", "plaintext");
    private static final Set<String> BOXES = Set.of("box", "rect", "rectangle");
    private static final Set<String> START_WORDS = Set.of("", "start", "init", "initial", "entry", "begin");

    @Override
    public @Nullable Description read(Span file, Context context) {
        Span text = file.strip();
        if (!DotLexer.opensGraph(text)) {
            return null;
        }
        Drawing drawing = new Drawing(text, Tidy.Mode.LABEL, context);
        DotGraph graph = new DotGraph(new DotLexer(text, drawing::comment));
        List<DotGraph.Edge> edges = directed(graph.edges());
        Set<String> linked = new HashSet<>();
        for (DotGraph.Edge edge : edges) {
            linked.add(edge.to());
            if (!isStartWord(label(edge))) {
                linked.add(edge.from());
            }
        }
        boolean allBoxes = graph.nodes().stream().allMatch(node -> isMarker(node) || isBox(node));
        for (DotGraph.Node node : graph.nodes()) {
            if (linked.contains(node.id().toString()) || !isMarker(node)) {
                state(node, allBoxes, drawing);
            }
        }
        Machine machine = drawing.machine();
        for (DotGraph.Edge edge : edges) {
            int from = machine.find(edge.from());
            if (from < 0) {
                machine.start(machine.find(edge.to()));
            } else {
                drawing.arrow(from, label(edge), machine.find(edge.to()));
            }
        }
        return drawing.build("notation.file.no-start-arrow");
    }

    /** The visible edges, each the way that its arrow points. */
    private static List<DotGraph.Edge> directed(List<DotGraph.Edge> edges) {
        List<DotGraph.Edge> directed = new ArrayList<>();
        for (DotGraph.Edge edge : edges) {
            String direction = value(edge.attributes(), "dir");
            if (value(edge.attributes(), "style").contains("invis")) {
                continue;
            }
            if (!direction.equals("back")) {
                directed.add(edge);
            }
            if (direction.equals("back") || direction.equals("both")) {
                directed.add(new DotGraph.Edge(edge.to(), edge.from(), edge.attributes(), edge.place()));
            }
        }
        return directed;
    }

    private static void state(DotGraph.Node node, boolean allBoxes, Drawing drawing) {
        Map<String, Span> attributes = node.attributes();
        Span label = attributes.getOrDefault("label", node.id());
        if (!allBoxes && isBox(node) && label.strip().containsAny(" ")) {
            throw label.fault("notation.file.schematic");
        }
        Machine machine = drawing.machine();
        int state = machine.state(node.id().toString());
        String[] position = value(attributes, "pos").replace("!", "").split(",", -1);
        State.Point place = position.length == 2 ? Points.of(position[0], position[1], 1, -1) : null;
        machine.describe(state, label.is("\\N") ? "" : drawing.name(label), place);
        if (accepts(node)) {
            machine.accept(state);
        }
        if (value(attributes, "root").equals("true")) {
            machine.start(state);
        }
    }

    private static boolean accepts(DotGraph.Node node) {
        return value(node.attributes(), "shape").startsWith("double")
                || value(node.attributes(), "peripheries").equals("2");
    }

    private static boolean isBox(DotGraph.Node node) {
        return BOXES.contains(value(node.attributes(), "shape"));
    }

    /** Whether a node may be no state, but only the tail of a start arrow. */
    private static boolean isMarker(DotGraph.Node node) {
        boolean hidden = value(node.attributes(), "style").contains("invis")
                || NO_OUTLINE.contains(value(node.attributes(), "shape"));
        boolean named = isStartWord(node.attributes().getOrDefault("label", node.id()));
        return hidden
                || (named && !accepts(node) && !value(node.attributes(), "root").equals("true"));
    }

    private static boolean isStartWord(Span text) {
        return text.length() < Limits.MAX_NAME
                && START_WORDS.contains(text.strip().toString().toLowerCase(Locale.ROOT));
    }

    private static Span label(DotGraph.Edge edge) {
        return edge.attributes().getOrDefault("label", edge.attributes().getOrDefault("xlabel", edge.place()));
    }

    private static String value(Map<String, Span> attributes, String name) {
        Span value = attributes.get(name);
        return value == null || value.length() > Limits.MAX_NAME
                ? ""
                : value.toString().toLowerCase(Locale.ROOT);
    }
}
