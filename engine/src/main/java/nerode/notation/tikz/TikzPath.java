package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Tips;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import nerode.notation.tikz.KnownOptions.Effect;
import nerode.notation.tikz.TikzNodes.End;
import org.jspecify.annotations.Nullable;

/** One statement of a picture, up to its semicolon: the nodes that it places and the lines that it draws. */
final class TikzPath {
    private static final List<String> STRAIGHT = List.of("--", "-|", "|-", "..");
    private static final Set<String> FIGURES = Set.of("rectangle", "grid", "cycle", "parabola", "sin", "cos");

    /** An {@code edge} is a path of its own, and leaves the current point where it is. The others move it on. */
    private enum Operation {
        EDGE,
        TO,
        STRAIGHT
    }

    /** A line from one node to the next, through any bare points between them. */
    private static final class Line {
        private final End from;
        private final boolean edge;
        private final Scope scope;
        private final List<Span> labels = new ArrayList<>();
        private End to;

        Line(End from, boolean edge, Scope scope) {
            this.from = from;
            this.to = from;
            this.edge = edge;
            this.scope = scope;
        }
    }

    private final Tex tex;
    private final Scope scope;
    private final TikzNodes nodes;
    private final Context context;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable End current;
    private @Nullable Operation operation;

    /** The line that a label here belongs to. */
    private @Nullable Line last;

    TikzPath(Tex tex, Scope outer, TikzNodes nodes, Context context) {
        this.tex = tex;
        this.scope = outer.inner("every path", tex.here());
        this.nodes = nodes;
        this.context = context;
    }

    /** Reads the path that the command opens, and adds its lines to the sketch. */
    void read(String command, Sketch sketch) {
        if (command.equals("\\node")) {
            node();
        } else if (command.equals("\\coordinate")) {
            coordinateName();
        }
        while (!tex.atEnd() && !tex.take(";")) {
            step();
        }
        if (operation == Operation.EDGE) {
            throw tex.here().fault(0, "notation.machine.no-target");
        }
        if (operation != null) {
            arrive(nodes.point(tex.here()));
        }
        boolean drawn = command.endsWith("draw") || scope.settings().isDrawn();
        lines.forEach(line -> draw(line, drawn, sketch));
    }

    private void step() {
        if (tex.peek() == '[') {
            boolean own = last != null && operation != null && operation != Operation.STRAIGHT;
            (own && last != null ? last.scope : scope).set(tex.group());
        } else if (tex.peek() == '(' || tex.peek() == '+') {
            coordinate();
        } else if (tex.take("node")) {
            node();
        } else if (tex.take("edge")) {
            begin(Operation.EDGE);
        } else if (tex.take("to")) {
            begin(Operation.TO);
        } else if (STRAIGHT.stream().anyMatch(tex::take)) {
            begin(Operation.STRAIGHT);
        } else {
            otherStep(tex.peek() == '{' ? tex.group() : tex.token());
        }
    }

    private void otherStep(Span word) {
        if (word.is("coordinate")) {
            coordinateName();
        } else if (word.is("controls") || word.is("and")) {
            takePlusSigns();
            skipGroup();
        } else if (word.is("circle") || word.is("ellipse")) {
            nodes.ring(current == null ? word : current.place());
            skipGroup();
        } else if (word.is("arc")) {
            begin(Operation.STRAIGHT);
            skipGroup();
            arrive(nodes.point(word));
        } else if (FIGURES.contains(word.toString())) {
            operation = null;
            last = null;
        } else if (!word.isEmpty() && !word.is(",")) {
            throw TikzPicture.unsupported(word);
        }
    }

    private boolean takePlusSigns() {
        boolean relative = tex.take("+");
        tex.take("+");
        return relative;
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
        End from = current == null ? nodes.point(tex.here()) : current;
        boolean goesOn = operation != null || (last != null && !last.edge && last.to.isPoint());
        operation = next;
        if (next == Operation.EDGE) {
            last = new Line(from, true, scope.inner("every path", from.place()));
            last.scope.use("every edge", from.place());
            Limits.add(lines, last, from.place());
        } else if (!goesOn) {
            last = new Line(from, false, new Scope(new Styles(scope.styles()), new Settings()));
            last.scope.use(next == Operation.TO ? "every to" : "", from.place());
            Limits.add(lines, last, from.place());
        }
    }

    private void coordinate() {
        boolean relative = takePlusSigns();
        if (tex.peek() != '(') {
            throw tex.here().fault(0, "notation.file.bad-tikz");
        }
        Span written = Limits.name(tex.group());
        Line line = last;
        if (operation == null || line == null) {
            current = relative || written.isEmpty() ? nodes.point(written) : nodes.end(written);
            last = null;
        } else if (isLoop(line)) {
            noteOtherTarget(line.from, written);
            arrive(line.from);
        } else if (written.isEmpty()) {
            arrive(line.from);
        } else {
            arrive(relative ? nodes.point(written) : nodes.end(written));
        }
    }

    /** TikZ draws a loop back to where it starts, and never looks at the target. */
    private boolean isLoop(Line line) {
        return operation != Operation.STRAIGHT
                && (line.scope.settings().has(Effect.LOOP) || scope.settings().has(Effect.LOOP));
    }

    private void noteOtherTarget(End from, Span target) {
        if (!target.isEmpty() && !target.is(from.place().toString())) {
            context.note("formats.note.loop-target", from.place().excerpt(), target.excerpt());
        }
    }

    private void arrive(End end) {
        if (last != null) {
            last.to = end;
        }
        current = operation == Operation.EDGE ? current : end;
        operation = null;
    }

    private void coordinateName() {
        Span id = tex.here();
        while (tex.peek() == '[' || (tex.peek() == '(' && id.isEmpty())) {
            id = tex.peek() == '(' ? Limits.name(tex.group()) : tex.optional().slice(0, 0);
        }
        tex.optional();
        if (tex.take("at")) {
            skipGroup();
        }
        Sketch.Node point = nodes.addPoint(id);
        current = last == null ? new End(point, false, id) : current;
    }

    private void node() {
        TikzNodes.Written node = TikzNodes.read(tex, last == null ? scope : last.scope);
        boolean standsAlone = node.settings().has(Effect.STATE) && !node.id().isEmpty() && operation == null;
        if (last == null || standsAlone) {
            boolean onNode = current != null
                    && !current.isPoint()
                    && node.id().isEmpty()
                    && node.at().isEmpty();
            End added = new End(nodes.add(node), false, node.id());
            current = onNode ? current : added;
            last = null;
            return;
        }
        last.labels.add(node.text());
        last.labels.addAll(node.settings().remarks());
        if (!node.id().isEmpty()) {
            nodes.addPoint(node.id());
        }
    }

    private void draw(Line line, boolean pathDrawn, Sketch sketch) {
        Settings own = line.scope.settings();
        Settings path = line.edge ? own : scope.settings();
        List<Span> labels = new ArrayList<>(line.labels);
        labels.addAll(own.labels());
        labels.removeIf(Span::isEmpty);
        Tips tips = tips(line, own, path);
        boolean touchesNode = !line.from.isPoint() || !line.to.isPoint();
        if (touchesNode) {
            own.check();
            path.check();
        }
        // Someone who gives tips to a labelled \path means an arrow, and has only forgotten to draw it.
        boolean meant = !labels.isEmpty() && !tips.equals(Tips.NONE);
        if (!path.has(Effect.HIDDEN) && (line.edge || pathDrawn || meant)) {
            add(line, tips, own.has(Effect.DASHED) || path.has(Effect.DASHED), labels, sketch);
        } else if (!labels.isEmpty() && touchesNode) {
            throw Teacher.at(labels.get(0), "formats.teacher.unclear");
        } else {
            labels.forEach(label -> sketch.node(label, label, Sketch.Look.TEXT));
        }
    }

    private void add(Line line, Tips tips, boolean dashed, List<Span> labels, Sketch sketch) {
        if (!labels.isEmpty()) {
            nodes.check(line.from.node());
            nodes.check(line.to.node());
        }
        // A short arrow may run from a point beside a state, given as a shift of its anchor.
        boolean beside = labels.isEmpty() && line.from.node().equals(line.to.node());
        Sketch.Node from = beside && line.from.shifted() ? sketch.nowhere(line.from.place()) : line.from.node();
        Sketch.Node to = beside && line.to.shifted() ? sketch.nowhere(line.to.place()) : line.to.node();
        sketch.line(from, to, tips, dashed, labels, line.from.place());
    }

    /** TikZ ignores the tips in the options of a {@code to}. They count only where the path has none. */
    private static Tips tips(Line line, Settings own, Settings path) {
        Tips drawn = path.tips();
        Tips meant = own.tips();
        if (meant != null && drawn != null && !drawn.equals(meant) && !drawn.equals(Tips.NONE)) {
            throw Teacher.at(line.from.place(), "formats.teacher.two-directions");
        }
        Tips tips = meant != null ? meant : drawn;
        return tips != null ? tips : Tips.NONE;
    }
}
