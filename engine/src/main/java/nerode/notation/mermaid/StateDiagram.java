package nerode.notation.mermaid;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.drawing.Captions;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.drawing.Tips;
import nerode.notation.file.Teacher;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** A {@code stateDiagram}. An arrow from {@code [*]} marks a start state, and one to {@code [*]} an accepting state. */
final class StateDiagram {
    private static final String TERMINAL = "[*]";
    private static final String STATE = "([^:\\s{};-]++)(?::::([\\w]++))?";

    private static final Pattern ARROW = Pattern.compile(STATE + "\\h*+-->\\h*+" + STATE + "\\h*+(?::(.*+)|;)?");
    private static final Pattern DESCRIBED = Pattern.compile("(?:state\\h++)?" + STATE + "\\h*+(?::(.*+)|;)?");
    private static final Pattern ALIAS = Pattern.compile("state\\h++(\"[^\"]*+\")\\h++as\\h++" + STATE);
    private static final Pattern NOTE =
            Pattern.compile("(?i)note\\h++(?:left|right) of\\h++([^:\\s]++)\\h*+(?::(.*+))?");

    /** Composite states, forks and concurrent regions. */
    private static final Pattern STATECHART = Pattern.compile("state\\h.*(?:\\{|<<|\\[\\[).*|--");

    private final MermaidGraph graph = new MermaidGraph(Look.STATE);

    Sketch read(List<Span> lines) {
        for (Iterator<Span> rest = lines.iterator(); rest.hasNext(); ) {
            Span line = rest.next();
            Matcher note = NOTE.matcher(line.toString());
            if (note.matches()) {
                note(line, note, rest);
            } else if (!graph.takeStyling(line)) {
                statement(line);
            }
        }
        return graph.finished();
    }

    private void note(Span line, Matcher note, Iterator<Span> rest) {
        Sketch.Node state = graph.node(part(line, note, 1));
        state.remark(part(line, note, 2));
        while (note.group(2) == null) {
            if (!rest.hasNext()) {
                throw line.fault(0, "notation.unclosed", "note");
            }
            Span text = rest.next();
            if (text.is("end note")) {
                return;
            }
            state.remark(text);
        }
    }

    private void statement(Span line) {
        Matcher arrow = ARROW.matcher(line.toString());
        Matcher alias = ALIAS.matcher(line.toString());
        Matcher described = DESCRIBED.matcher(line.toString());
        if (arrow.matches()) {
            arrow(state(line, arrow, 1), state(line, arrow, 3), MermaidText.shown(part(line, arrow, 5)), line);
        } else if (alias.matches()) {
            describe(state(line, alias, 2), part(line, alias, 1), true);
        } else if (STATECHART.matcher(line.toString()).matches()) {
            throw Teacher.at(line, "formats.teacher.unclear");
        } else if (described.matches()) {
            describe(state(line, described, 1), part(line, described, 3), false);
        } else {
            throw line.fault("formats.bad-mermaid");
        }
    }

    /** Null for {@code [*]}. */
    private Sketch.@Nullable Node state(Span line, Matcher match, int group) {
        if (match.group(group).equals(TERMINAL)) {
            return null;
        }
        Sketch.Node state = graph.node(part(line, match, group));
        if (match.group(group + 1) != null) {
            graph.addClass(state, match.group(group + 1));
        }
        return state;
    }

    private static void describe(Sketch.@Nullable Node state, Span written, boolean asName) {
        Span text = MermaidText.shown(written);
        if (state == null || text.isEmpty()) {
            return;
        }
        state.mark(false, !asName && Captions.isAccepting(text.toString()));
        state.remark(text);
        if (asName) {
            state.show(text, Look.STATE);
        }
    }

    private void arrow(Sketch.@Nullable Node from, Sketch.@Nullable Node to, Span label, Span line) {
        if (from != null && to != null) {
            graph.sketch().line(from, to, Tips.FORWARD, false, List.of(label), line);
            return;
        }
        // A symbol on the way from or to [*] would make that a state of its own.
        String text = label.toString();
        boolean silent = text.isEmpty() || text.equals("ε") || text.equals("λ");
        if (to != null && (silent || Captions.isStart(text))) {
            to.mark(true, false);
        } else if (from != null && (silent || Captions.isAccepting(text))) {
            from.mark(false, true);
        } else {
            throw Teacher.at(line, "formats.teacher.unclear");
        }
    }

    private static Span part(Span line, Matcher match, int group) {
        return match.start(group) < 0 ? line.slice(0, 0) : line.slice(match.start(group), match.end(group));
    }
}
