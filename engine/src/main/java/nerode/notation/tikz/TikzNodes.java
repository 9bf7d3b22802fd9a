package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.notation.drawing.Captions;
import nerode.notation.drawing.Points;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.file.Teacher;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import nerode.notation.tikz.KnownOptions.Effect;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** The nodes of a picture, and what a coordinate refers to. */
final class TikzNodes {
    /** A node as it is written. */
    record Written(Span id, Settings settings, Span at, Span text) {}

    /** An end of a line. It is {@code shifted} if it lies somewhere beside its node. */
    record End(Sketch.Node node, boolean shifted, Span place) {
        boolean isPoint() {
            return node.look() == Look.HIDDEN;
        }
    }

    static final double PIXELS_PER_UNIT = 40;

    private static final Pattern NUMBERS = Pattern.compile("[,:$|]");

    private final Sketch sketch;
    private final Map<String, Sketch.Node> named = new HashMap<>();
    private final Map<Sketch.Node, Settings> settings = new HashMap<>();
    private final Set<String> statePlaces = new HashSet<>();
    private final List<Span> rings = new ArrayList<>();

    TikzNodes(Sketch sketch) {
        this.sketch = sketch;
    }

    /** Reads what follows the word {@code node}. */
    static Written read(Tex tex, Scope scope) {
        List<Span> options = new ArrayList<>();
        Span id = tex.here();
        Span at = tex.here();
        while (tex.peek() != '{') {
            if (tex.peek() == '[') {
                options.add(tex.group());
            } else if (tex.take("at") && tex.peek() == '(') {
                at = tex.group();
            } else if (tex.peek() == '(') {
                id = Limits.name(tex.group());
            } else if (tex.peek() == '\\' || Character.isLetter(tex.peek()) || tex.peek() == '<') {
                throw TikzPicture.unsupported(tex.token());
            } else {
                throw tex.here().fault(0, "notation.file.bad-tikz");
            }
        }
        Settings settings = scope.node(options, id);
        return new Written(settings.value("name", id), settings, settings.value("at", at), tex.group());
    }

    static State.@Nullable Point point(Span coordinate, double scale) {
        String[] parts = coordinate.toString().replace("cm", "").split(",", -1);
        return parts.length == 2 ? Points.of(parts[0], parts[1], scale, -scale) : null;
    }

    /** Adds a node that is no label of a line. */
    Sketch.Node add(Written written) {
        Settings own = written.settings();
        Look look = look(own);
        Span id = written.id().isEmpty() ? written.id().rewritten(" " + settings.size(), 0) : written.id();
        Sketch.Node node = sketch.node(id, written.text(), look);
        // Bare text in a double frame is rather a title than a state.
        node.mark(
                own.has(Effect.INITIAL),
                own.accepts() && (look != Look.TEXT || !written.id().isEmpty()));
        node.style(own.looks());
        node.place(point(written.at(), PIXELS_PER_UNIT));
        own.remarks().forEach(node::remark);
        settings.put(node, own);
        name(written.id(), node);
        name(own.value("alias", id.slice(0, 0)), node);
        if (look == Look.STATE || look == Look.ROUND || own.has(Effect.INITIAL) || own.accepts()) {
            own.check();
            placeRound(written);
        }
        return node;
    }

    private static Look look(Settings settings) {
        if (settings.has(Effect.HIDDEN)) {
            return Look.TEXT;
        }
        if (settings.has(Effect.STATE)) {
            return Look.STATE;
        }
        return settings.has(Effect.ROUND) ? Look.ROUND : Look.TEXT;
    }

    /** A round node without text may be a ring that was drawn around a state. */
    private void placeRound(Written written) {
        Span around = written.settings().value("fit", written.at());
        Span centre = around.isWrappedIn('(', ')') ? around.inner() : around;
        boolean covers = !centre.isEmpty() && statePlaces.contains(spelled(centre));
        if (covers && (written.text().isEmpty() || written.id().isEmpty())) {
            rings.add(centre);
        }
        statePlaces.add(spelled(written.id()));
        statePlaces.add(spelled(centre));
    }

    private static String spelled(Span coordinate) {
        return coordinate.toString().replace(" ", "").replace(".center", "");
    }

    /** Notes a circle that is drawn by hand. */
    void ring(Span centre) {
        Limits.add(rings, centre, centre);
    }

    /** A second circle around a state may say that it accepts, or only stress it. */
    void checkRings() {
        for (Span centre : rings) {
            if (!centre.isEmpty() && statePlaces.contains(spelled(centre))) {
                throw Teacher.at(centre, "formats.teacher.ring");
            }
        }
    }

    /** Gives a name to a point, or to a label. */
    Sketch.Node addPoint(Span id) {
        Sketch.Node node = sketch.nowhere(id);
        name(id, node);
        return node;
    }

    private void name(Span id, Sketch.Node node) {
        Sketch.Node old = id.isEmpty() ? null : named.put(id.toString(), node);
        if (old != null && old.look() != Look.HIDDEN && (old.look() != Look.TEXT || node.look() != Look.HIDDEN)) {
            throw id.fault("notation.file.repeated-state");
        }
    }

    /** What a coordinate refers to: a node, one of its anchors, or a bare point. */
    End end(Span written) {
        Tex tex = new Tex(written);
        boolean shifted = !tex.optional().isEmpty();
        Span name = written.after(tex.position());
        int dot = name.toString().lastIndexOf('.');
        Sketch.Node node = named.get(name.toString());
        for (; node == null && dot > 0; dot = name.toString().lastIndexOf('.', dot - 1)) {
            node = named.get(name.before(dot).toString());
        }
        if (node != null) {
            return new End(node, shifted, written);
        }
        if (!NUMBERS.matcher(name.toString()).find() && !Captions.isStart(name.toString())) {
            throw name.fault("notation.file.unknown-state");
        }
        return point(written);
    }

    End point(Span place) {
        return new End(sketch.nowhere(place), false, place);
    }

    /** The options of a node matter once a line with a label ends at it. */
    void check(Sketch.Node node) {
        Settings own = settings.get(node);
        if (own != null) {
            own.check();
        }
    }
}
