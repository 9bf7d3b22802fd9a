package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.drawing.Points;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** One statement of a TikZ picture: the nodes that it names and the arrows that it draws. */
final class TikzPath {
    /** A node with a name. */
    record Node(Span id, List<String> options, Span text, State.@Nullable Point place) {}

    /** An arrow between two coordinates, with the texts beside it. */
    record Arrow(Span from, Span to, String tips, List<Span> labels) {}

    static final double PIXELS_PER_UNIT = 40;

    private static final Set<String> TIPS = Set.of("stealth", "Stealth", "latex", "Latex", "to", "To");

    private final Tex tex;
    private final Map<String, Node> nodes;
    private final List<Arrow> arrows;
    private String pathTips = "->";
    private String tips = "->";
    private List<Span> labels = new ArrayList<>();
    private Span current;
    private Operation operation = Operation.NONE;
    private boolean drawn;

    /** An {@code edge} leaves the current point where it is; a line moves it on. */
    private enum Operation {
        NONE,
        EDGE,
        LINE
    }

    TikzPath(Tex tex, Map<String, Node> nodes, List<Arrow> arrows) {
        this.tex = tex;
        this.nodes = nodes;
        this.arrows = arrows;
        this.current = tex.here();
    }

    /** Reads up to the semicolon. */
    void read(boolean startsWithNode) {
        if (startsWithNode) {
            node();
        }
        while (!tex.atEnd() && !tex.take(";")) {
            step();
        }
        if (operation == Operation.LINE && !current.isEmpty()) {
            add(tex.here());
        } else if (operation == Operation.EDGE) {
            throw tex.here().fault(0, "notation.machine.no-target");
        }
    }

    private void step() {
        if (tex.peek() == '[') {
            options(tex.group());
        } else if (tex.peek() == '(') {
            coordinate(Limits.name(tex.group()));
        } else if (tex.take("node")) {
            node();
        } else if (tex.take("edge")) {
            begin(Operation.EDGE);
        } else if (takeLine()) {
            if (operation != Operation.LINE) {
                begin(Operation.LINE);
            }
        } else if (tex.take("controls") || tex.take("and")) {
            while (tex.take("+")) {
                // Relative or not, a control point is no end of the arrow.
            }
            skipGroup();
        } else if (tex.peek() == '{') {
            tex.group();
        } else {
            Span token = tex.token();
            if (token.at(0) == '\\' || token.is("foreach") || token.is("child")) {
                throw TikzReader.unsupported(token);
            }
        }
    }

    private boolean takeLine() {
        return tex.take("to") || tex.take("--") || tex.take("-|") || tex.take("|-") || tex.take("..");
    }

    private void skipGroup() {
        if (tex.seesGroup()) {
            tex.group();
        }
    }

    private void begin(Operation next) {
        if (operation == Operation.EDGE) {
            throw tex.here().fault(0, "notation.machine.no-target");
        }
        operation = next;
        tips = pathTips;
        labels = new ArrayList<>();
    }

    private void options(Span list) {
        for (Span option : Fields.items(list, ",")) {
            int end = option.at(0) == '"' ? option.indexOf("\"", 1) : -1;
            if (end > 0) {
                labels.add(option.slice(1, end));
            } else if (option.count('-') == 1 && !option.containsAny("=!/") && option.at(0) != '-') {
                // A tip before the dash, as in "<-" or "Stealth-Stealth", points backwards.
                boolean back = option.isAny(0, "<{")
                        || TIPS.contains(option.before(option.skipLetters(0)).toString());
                tips = !back ? tips : option.last() == '-' ? "<-" : "<->";
            } else if (option.at(0) == '-') {
                tips = "->";
            }
        }
        pathTips = operation == Operation.NONE ? tips : pathTips;
    }

    private void coordinate(Span written) {
        int dot = Fields.findLast(written, ".");
        boolean anchored = dot > 0 && nodes.containsKey(written.before(dot).toString());
        Span point = anchored ? written.before(dot) : written;
        if (operation == Operation.NONE) {
            current = point;
            drawn = false;
        } else if (operation == Operation.EDGE) {
            add(point.isEmpty() ? current : point);
        } else if (point.isEmpty() || !point.containsAny(",:$|")) {
            add(point.isEmpty() ? current : point);
            current = point.isEmpty() ? current : point;
        }
    }

    private void add(Span to) {
        Limits.add(arrows, new Arrow(current, to, tips, labels), to);
        operation = Operation.NONE;
        tips = pathTips;
        drawn = true;
    }

    private void node() {
        List<String> own = new ArrayList<>();
        Span id = tex.here();
        State.Point place = null;
        while (tex.peek() != '{') {
            if (tex.peek() == '[') {
                Fields.items(tex.group(), ",").forEach(option -> own.add(option.toString()));
            } else if (tex.take("at") && tex.peek() == '(') {
                place = point(tex.group(), PIXELS_PER_UNIT);
            } else if (tex.peek() == '(') {
                id = Limits.name(tex.group());
            } else {
                throw tex.here().fault(0, "notation.file.bad-tikz");
            }
        }
        Span text = tex.group();
        if (operation != Operation.NONE || (drawn && id.isEmpty())) {
            labels.add(text);
        } else if (!id.isEmpty() || own.contains("state")) {
            current = id.isEmpty() ? id.rewritten(" " + nodes.size(), 0) : id;
            if (nodes.put(current.toString(), new Node(current, own, text, place)) != null) {
                throw id.fault("notation.file.repeated-state");
            }
        }
    }

    static State.@Nullable Point point(Span coordinate, double scale) {
        String[] parts = coordinate.toString().replace("cm", "").split(",", -1);
        return parts.length == 2 ? Points.of(parts[0], parts[1], scale, -scale) : null;
    }
}
