package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Points;
import nerode.notation.file.Teacher;
import nerode.notation.machine.Machine;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** The TikZ export of Evan Wallace's designer: circles, strokes and arrow heads, with no names to link them. */
final class DesignerPicture {
    private static final double RADIUS = 30;
    private static final double TOLERANCE = 1.5;
    private static final int MAX_STATES = 1000;

    /** A line or an arc, with its head and label once they are seen. */
    private static final class Stroke {
        private final State.Point start;
        private final State.Point end;
        private final Span place;
        private State.@Nullable Point head;
        private @Nullable Span label;

        Stroke(State.Point start, State.Point end, Span place) {
            this.start = start;
            this.end = end;
            this.place = place;
        }
    }

    private final Drawing drawing;
    private final Machine machine;
    private final List<State.Point> centres = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();

    DesignerPicture(Drawing drawing) {
        this.drawing = drawing;
        this.machine = drawing.machine();
    }

    static boolean isOne(Span picture) {
        return picture.indexOf("circle (3)", 0) >= 0 && picture.indexOf("\\node", 0) < 0;
    }

    Description read(Span picture) {
        Tex tex = new Tex(picture);
        while (!tex.atEnd()) {
            if (tex.take("\\draw")) {
                draw(tex, start(tex));
            } else if (tex.take("\\fill") && !strokes.isEmpty()) {
                strokes.get(strokes.size() - 1).head = start(tex);
            } else if (tex.take("\\path") || tex.take("\\foreach") || tex.take("\\filldraw")) {
                throw Teacher.at(tex.here(), "formats.teacher.loose-end");
            } else {
                tex.token();
            }
        }
        strokes.forEach(this::connect);
        return drawing.build("notation.file.no-start-arrow");
    }

    private static State.Point start(Tex tex) {
        if (tex.peek() == '[') {
            tex.group();
        }
        Span coordinate = group(tex, '(');
        State.Point point = TikzNodes.point(coordinate, 10);
        if (point == null) {
            throw coordinate.fault(0, "notation.file.bad-tikz");
        }
        return point;
    }

    private static Span group(Tex tex, char open) {
        if (tex.peek() != open) {
            throw tex.here().fault(0, "notation.file.bad-tikz");
        }
        return tex.group();
    }

    private void draw(Tex tex, State.Point point) {
        Span place = tex.here();
        if (tex.take("circle")) {
            circle(point, group(tex, '('));
        } else if (tex.take("--")) {
            strokes.add(new Stroke(point, start(tex), place));
        } else if (tex.take("arc")) {
            strokes.add(new Stroke(point, arcEnd(point, group(tex, '(')), place));
        } else if (tex.take("node")) {
            if (tex.peek() == '[') {
                tex.group();
            }
            text(point, group(tex, '{'));
        } else {
            throw place.fault(0, "notation.file.bad-tikz");
        }
    }

    private void circle(State.Point centre, Span radius) {
        if (radius.is("3")) {
            if (centres.size() == MAX_STATES) {
                throw radius.fault(0, "notation.too-many-parts", MAX_STATES);
            }
            machine.describe(machine.state("q" + centres.size()), "", centre);
            centres.add(centre);
        } else if (isLastCentre(centre)) {
            machine.accept(centres.size() - 1);
        } else {
            throw radius.fault(0, "notation.file.bad-tikz");
        }
    }

    private boolean isLastCentre(State.Point point) {
        return !centres.isEmpty() && distance(point, centres.get(centres.size() - 1)) < TOLERANCE;
    }

    /** All states come first, each followed by its name; then each stroke, followed by its label. */
    private void text(State.Point point, Span text) {
        Stroke last = strokes.isEmpty() ? null : strokes.get(strokes.size() - 1);
        if (isLastCentre(point)) {
            machine.describe(centres.size() - 1, drawing.name(text), centres.get(centres.size() - 1));
        } else if (last != null && last.label == null) {
            last.label = text;
        } else {
            throw text.fault(0, "notation.file.bad-tikz");
        }
    }

    private static State.Point arcEnd(State.Point start, Span arc) {
        String[] parts = arc.toString().split(":", -1);
        State.Point angles = parts.length == 3 ? Points.of(parts[0], parts[1]) : null;
        State.Point radius = parts.length == 3 ? Points.of(parts[2], parts[2], 10, -10) : null;
        if (angles == null || radius == null) {
            throw arc.fault(0, "notation.file.bad-tikz");
        }
        double from = Math.toRadians(angles.x());
        double to = Math.toRadians(angles.y());
        return new State.Point(
                start.x() + radius.x() * (StrictMath.cos(to) - StrictMath.cos(from)),
                start.y() + radius.y() * (StrictMath.sin(to) - StrictMath.sin(from)));
    }

    private void connect(Stroke stroke) {
        State.Point head = stroke.head;
        int to = head == null ? -1 : stateAt(head);
        if (head == null || to < 0) {
            throw stroke.place.fault(0, "notation.machine.no-target");
        }
        // Arcs are written in either direction, so the tail is the end that is farther from the head.
        int from = stateAt(distance(stroke.start, head) > distance(stroke.end, head) ? stroke.start : stroke.end);
        if (from < 0) {
            machine.start(to);
        } else {
            drawing.arrow(from, stroke.label == null ? stroke.place : stroke.label, to);
        }
    }

    /** The state on whose outline a point lies, or -1. */
    private int stateAt(State.Point point) {
        int nearest = -1;
        double least = TOLERANCE;
        for (int state = 0; state < centres.size(); state++) {
            double gap = Math.abs(distance(point, centres.get(state)) - RADIUS);
            if (gap < least) {
                least = gap;
                nearest = state;
            }
        }
        return nearest;
    }

    private static double distance(State.Point a, State.Point b) {
        return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
    }
}
