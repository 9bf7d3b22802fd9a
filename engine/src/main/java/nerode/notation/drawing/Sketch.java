package nerode.notation.drawing;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and lines of a picture in a language for any graph, such as TikZ, DOT or Mermaid. Which of them are states,
 * transitions, start arrows and mere annotations shows only in the whole, and {@link SketchReading} settles it.
 */
public final class Sketch {
    /** How a node appears. */
    public enum Look {
        /** Declared to be a state. */
        STATE,
        /** With an outline such as states have. */
        ROUND,
        /** Bare text, or text in a box. */
        TEXT,
        /** A mere point. */
        HIDDEN
    }

    /** How a line appears. */
    public enum Stroke {
        ARROW,
        DASHED_ARROW,
        NO_TIP
    }

    /** A node, which a reader fills in as the picture tells more about it. */
    public static final class Node {
        final Span id;
        final List<Span> remarks = new ArrayList<>(0);
        Span text;
        Look look;
        String style = "";
        String shape = "";
        boolean start;
        boolean calledStart;
        boolean accepting;
        State.@Nullable Point place;

        private Node(Span id, Span text, Look look) {
            this.id = id;
            this.text = text;
            this.look = look;
        }

        public void show(Span otherText, Look otherLook) {
            text = otherText;
            look = otherLook;
        }

        public void hide() {
            look = Look.HIDDEN;
        }

        /** Something such as the name of its style calls the node a start, which counts if it is a state. */
        public void callStart() {
            calledStart = true;
        }

        /** The outline. A later one replaces it. */
        public void shape(String name) {
            shape = name;
        }

        public Look look() {
            return look;
        }

        /** Something that sets the node apart, such as a colour. It has no meaning, but its author may have meant one. */
        public void style(String feature) {
            style = style.length() < Limits.MAX_NAME ? style + " " + feature : style;
        }

        /** Text beside the node. */
        public void remark(Span remark) {
            Limits.add(remarks, remark, remark);
        }

        public void mark(boolean asStart, boolean asAccepting) {
            start |= asStart;
            accepting |= asAccepting;
        }

        public void place(State.@Nullable Point point) {
            place = point;
        }
    }

    record Line(Node from, Node to, List<Span> labels, Stroke stroke, Span place) {}

    private final List<Node> nodes = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /** Adds a node. Those that may turn out to be states must have distinct ids. */
    public Node node(Span id, Span text, Look look) {
        Node node = new Node(id, text, look);
        Limits.add(nodes, node, id);
        return node;
    }

    /** Adds a point that has no name. */
    public Node nowhere(Span place) {
        return node(place, place.slice(0, 0), Look.HIDDEN);
    }

    /** Adds a line with a tip at either end, at both or at none. */
    public void line(Node first, Node second, Tips tips, boolean dashed, List<Span> labels, Span place) {
        Stroke arrow = dashed ? Stroke.DASHED_ARROW : Stroke.ARROW;
        if (tips.forward() || !tips.back()) {
            Limits.add(lines, new Line(first, second, labels, tips.forward() ? arrow : Stroke.NO_TIP, place), place);
        }
        if (tips.back()) {
            Limits.add(lines, new Line(second, first, labels, arrow, place), place);
        }
    }

    public Description build(Drawing drawing, Context context) {
        return new SketchReading(nodes, lines, drawing, context).build();
    }
}
