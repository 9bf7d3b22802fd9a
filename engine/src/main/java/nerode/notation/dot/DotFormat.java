package nerode.notation.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Description;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Points;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.drawing.Tips;
import nerode.notation.file.FileFormat;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import org.jspecify.annotations.Nullable;

/** Reads a Graphviz graph by the usual conventions: double circles accept, and an arrow from nowhere starts. */
public final class DotFormat implements FileFormat {
    private static final Set<String> ROUND = Set.of("", "circle", "ellipse", "oval", "egg", "point", "mcircle");
    private static final Set<String> BOXES = Set.of("box", "rect", "rectangle");
    private static final Pattern BLUNT_TIP = Pattern.compile("none|o?(?:dot|box|diamond)|tee");
    private static final Pattern SEVERAL = Pattern.compile("[2-9]");

    private final Sketch sketch = new Sketch();
    private final Map<String, Sketch.Node> nodes = new HashMap<>();

    @Override
    public @Nullable Description read(Span file, Context context) {
        Span text = file.strip();
        if (!DotLexer.opensGraph(text)) {
            return null;
        }
        Drawing drawing = new Drawing(text, Lexer.Mode.LABEL, context);
        DotGraph graph = new DotGraph(new DotLexer(text, drawing::comment));
        refuseSchematic(graph);
        graph.nodes().forEach(node -> node(node.id(), new DotAttributes(node.attributes())));
        graph.edges().forEach(edge -> edge(edge, new DotAttributes(edge.attributes())));
        return sketch.build(drawing, context);
    }

    /** Among round states, a box with a sentence in it that an arrow enters stands for a part that is not drawn. */
    private static void refuseSchematic(DotGraph graph) {
        Set<String> entered = new HashSet<>();
        for (DotGraph.Edge edge : graph.edges()) {
            DotAttributes attributes = new DotAttributes(edge.attributes());
            if (attributes.get("style").isEmpty() && tips(attributes).forward()) {
                entered.add(edge.to());
            }
        }
        boolean round = graph.nodes().stream()
                .anyMatch(node -> entered.contains(node.id().toString()) && !isBox(node));
        for (DotGraph.Node node : graph.nodes()) {
            Span label = node.attributes().getOrDefault("label", node.id());
            if (round
                    && isBox(node)
                    && entered.contains(node.id().toString())
                    && label.strip().containsAny(" ")) {
                throw label.fault("notation.file.schematic");
            }
        }
    }

    private static boolean isBox(DotGraph.Node node) {
        return BOXES.contains(new DotAttributes(node.attributes()).get("shape"));
    }

    private void node(Span id, DotAttributes attributes) {
        attributes.checkStyle(id);
        String shape = attributes.get("shape");
        Span label = attributes.text("label", id);
        Span shown = shape.equals("point") ? id.slice(0, 0) : label.is("\\N") ? id : label;
        Sketch.Node node = sketch.node(id, shown, look(attributes));
        String rings = attributes.get("peripheries");
        boolean doubled = rings.isEmpty()
                ? shape.startsWith("double") || shape.startsWith("triple")
                : SEVERAL.matcher(rings).matches();
        node.mark(
                attributes.get("root").equals("true") || attributes.hasStyle("initial"),
                node.look() != Look.HIDDEN && (doubled || attributes.hasStyle("accepting")));
        for (String feature : List.of("shape", "style", "color", "fillcolor", "penwidth")) {
            node.style(attributes.get(feature));
        }
        node.remark(attributes.text("xlabel", id.slice(0, 0)));
        String[] position = attributes.get("pos").replace("!", "").split(",", -1);
        node.place(position.length == 2 ? Points.of(position[0], position[1], 1, -1) : null);
        nodes.put(id.toString(), node);
    }

    private static Look look(DotAttributes attributes) {
        if (attributes.hasStyle("invis")) {
            return Look.HIDDEN;
        }
        boolean outlined =
                !attributes.hasNoInk() && !attributes.get("peripheries").equals("0");
        return outlined && ROUND.contains(attributes.get("shape")) ? Look.ROUND : Look.TEXT;
    }

    private void edge(DotGraph.Edge edge, DotAttributes attributes) {
        attributes.checkStyle(edge.place());
        List<Span> labels = new ArrayList<>();
        for (String name : List.of("label", "xlabel", "headlabel", "taillabel")) {
            labels.add(attributes.text(name, edge.place()).strip());
        }
        labels.removeIf(Span::isEmpty);
        if (attributes.values().containsKey("texlbl")) {
            labels = List.of(attributes.text("texlbl", edge.place()));
        }
        if (attributes.hasStyle("invis") || (attributes.hasNoInk() && labels.isEmpty())) {
            return;
        }
        // White lines are for a dark background.
        if (attributes.hasNoInk() && !attributes.get("color").equals("white")) {
            throw Teacher.at(labels.get(0), "formats.teacher.unclear");
        }
        sketch.line(
                Objects.requireNonNull(nodes.get(edge.from())),
                Objects.requireNonNull(nodes.get(edge.to())),
                tips(attributes),
                attributes.hasStyle("dashed") || attributes.hasStyle("dotted"),
                labels,
                edge.place());
    }

    private static Tips tips(DotAttributes attributes) {
        String direction = attributes.get("dir");
        boolean atTail = direction.equals("back") || direction.equals("both");
        boolean atHead = !direction.equals("back") && !direction.equals("none");
        boolean back = atTail && !BLUNT_TIP.matcher(attributes.get("arrowtail")).matches();
        boolean forward =
                atHead && !BLUNT_TIP.matcher(attributes.get("arrowhead")).matches();
        return new Tips(back, forward);
    }
}
