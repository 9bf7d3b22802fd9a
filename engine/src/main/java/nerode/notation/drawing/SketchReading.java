package nerode.notation.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.notation.drawing.Sketch.Line;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.drawing.Sketch.Node;
import nerode.notation.drawing.Sketch.Stroke;
import nerode.notation.file.Teacher;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Span;
import nerode.notation.token.Words;

/**
 * Finds the automaton in a {@link Sketch}. A line with a label is a transition, and its ends are states. An arrow from
 * nothing or from the word "start" marks a start state. A line from any other text is an annotation. Whatever may have
 * been meant as part of the automaton, but is not drawn as one, goes to a teacher.
 */
final class SketchReading {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("\\s*[,|]\\s*");
    private static final Pattern PUSH_SIGN = Pattern.compile(",.*(?:→|->|/|\\\\to)");
    private static final Pattern DOTS = Pattern.compile("\\.\\.\\.|[…⋯⋮]|\\\\[clv]?dots");

    private final List<Node> nodes;
    private final List<Line> lines;
    private final Drawing drawing;
    private final Machine machine;
    private final Context context;
    private final Map<Node, Integer> leaving = new HashMap<>();
    private final Map<Node, Integer> entering = new HashMap<>();
    private final Map<Node, Integer> states = new HashMap<>();
    private final List<Line> startArrows = new ArrayList<>();
    private final List<Line> pointers = new ArrayList<>();

    SketchReading(List<Node> nodes, List<Line> lines, Drawing drawing, Context context) {
        this.nodes = nodes;
        this.lines = lines;
        this.drawing = drawing;
        this.machine = drawing.machine();
        this.context = context;
        for (Line line : lines) {
            leaving.merge(line.from(), 1, Integer::sum);
            entering.merge(line.to(), 1, Integer::sum);
        }
    }

    Description build() {
        List<Line> transitions = new ArrayList<>();
        List<Line> others = new ArrayList<>();
        lines.forEach(line -> (isTransition(line) ? transitions : others).add(line));
        findStates(transitions, others);
        others.forEach(this::sort);
        markStarts();
        checkAccepting();
        for (Line line : transitions) {
            if (line.stroke() == Stroke.NO_TIP && !line.from().equals(line.to())) {
                context.note("formats.note.no-tips");
            }
            for (Span label : line.labels()) {
                if (!shown(label).isEmpty()) {
                    drawing.arrow(state(line.from()), label, state(line.to()));
                }
            }
        }
        return drawing.build("notation.file.no-start-arrow");
    }

    private boolean isTransition(Line line) {
        List<Span> labels =
                line.labels().stream().filter(label -> !shown(label).isEmpty()).toList();
        if (labels.isEmpty()) {
            return false;
        }
        boolean mayPoint = isLoose(line.from())
                || isLoose(line.to())
                || labels.stream().allMatch(label -> Captions.isStart(shown(label)));
        return !mayPoint || labels.stream().anyMatch(this::looksLikeLabel);
    }

    /** Text or a point that only one line touches. */
    private boolean isLoose(Node node) {
        boolean plain = node.look == Look.TEXT || node.look == Look.HIDDEN;
        return plain && !node.start && !node.accepting && degree(node) == 1;
    }

    private int degree(Node node) {
        return leaving.getOrDefault(node, 0) + entering.getOrDefault(node, 0);
    }

    private void findStates(List<Line> transitions, List<Line> others) {
        Set<Node> linked = new HashSet<>();
        transitions.forEach(line -> linked.addAll(List.of(line.from(), line.to())));
        Set<Node> annotating = new HashSet<>();
        Set<Node> started = new HashSet<>();
        for (Line line : others) {
            if (marksStart(line.from()) && !linked.contains(line.from()) && !entering.containsKey(line.from())) {
                started.add(line.to());
            } else if (line.stroke() != Stroke.ARROW) {
                annotating.addAll(List.of(line.from(), line.to()));
            }
        }
        for (Node node : nodes) {
            boolean seemsState = seemsState(node, started.contains(node)) && !annotating.contains(node);
            if (isMarked(node) || linked.contains(node) || seemsState) {
                addState(node);
            } else if (degree(node) == 0 && looksLikeLabel(node.text)) {
                throw unclear(node.text);
            }
        }
        checkIsAutomaton(!linked.isEmpty() || !started.isEmpty());
    }

    private void checkIsAutomaton(boolean hasArrows) {
        if (states.isEmpty() || !(hasArrows || nodes.stream().anyMatch(SketchReading::isMarked))) {
            throw Teacher.because("notation.teacher.picture");
        }
    }

    private static boolean isMarked(Node node) {
        return node.start || node.accepting || node.look == Look.STATE;
    }

    /** A node that is round, or that lies on the way from one node to another. */
    private boolean seemsState(Node node, boolean started) {
        boolean onTheWay = node.look != Look.HIDDEN && leaving.containsKey(node) && entering.containsKey(node);
        return onTheWay || (node.look == Look.ROUND && (started || !isRoundMarker(node)));
    }

    /** A dot or a bubble at which a start arrow begins, or at which an arrow from an accepting state ends. */
    private boolean isRoundMarker(Node node) {
        String text = shown(node.text);
        return text.isEmpty() || Captions.isStart(text) || (entering.containsKey(node) && Captions.isAccepting(text));
    }

    private void addState(Node node) {
        String name = shown(node.text);
        if (node.look == Look.HIDDEN) {
            throw Teacher.at(node.id, "formats.teacher.loose-end");
        }
        if (node.look == Look.TEXT && DOTS.matcher(name).matches()) {
            throw unclear(node.text);
        }
        int state = machine.state(node.id.toString());
        machine.describe(state, name, node.place);
        states.put(node, state);
        if (node.start) {
            machine.start(state);
        }
        if (node.accepting) {
            machine.accept(state);
        }
    }

    private int state(Node node) {
        return states.getOrDefault(node, -1);
    }

    /** Whether a node says nothing, or nothing but "start". */
    private boolean marksStart(Node node) {
        String text = node.look == Look.HIDDEN ? "" : shown(node.text);
        return Captions.isStart(text) || text.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    /** Sorts a line that is no transition. */
    private void sort(Line line) {
        boolean fromState = states.containsKey(line.from());
        boolean toState = states.containsKey(line.to());
        if (fromState && toState) {
            throw line.place().fault(0, "notation.machine.no-label");
        }
        if (!fromState && !toState) {
            return;
        }
        Node other = fromState ? line.to() : line.from();
        List<Span> words = new ArrayList<>(line.labels());
        words.removeIf(label -> shown(label).isEmpty() || Captions.isStart(shown(label)));
        if (!marksStart(other)) {
            words.add(other.text);
        }
        (fromState ? line.from() : line.to()).remarks.addAll(words);
        if (toState) {
            (words.isEmpty() ? startArrows : pointers).add(line);
        } else if (words.isEmpty() && line.stroke() == Stroke.ARROW) {
            // Some books mark an accepting state with an arrow that leaves it.
            if (!line.from().accepting) {
                throw Teacher.at(line.place(), "formats.teacher.loose-end");
            }
        } else if (words.isEmpty()) {
            pointers.add(line);
        }
    }

    private void markStarts() {
        if (startArrows.isEmpty() && nodes.stream().noneMatch(node -> node.start)) {
            startAtNamedStyles();
        }
        boolean declared = nodes.stream().anyMatch(node -> node.start);
        followStartArrows(declared);
        if (!pointers.isEmpty() && (declared || !startArrows.isEmpty())) {
            context.note("formats.note.annotation");
        } else if (!pointers.isEmpty()) {
            startAtOnlyPointer();
        }
    }

    private void startAtNamedStyles() {
        for (Node node : nodes) {
            if (node.calledStart && state(node) >= 0) {
                node.start = true;
                machine.start(state(node));
            }
        }
    }

    /** Beside a sure start, a faint line may be anything, and an arrow may belong to a text that stands near it. */
    private void followStartArrows(boolean declared) {
        boolean otherStart = declared || startArrows.size() > 1;
        boolean freeText = nodes.stream().anyMatch(node -> state(node) < 0 && degree(node) == 0 && !marksStart(node));
        for (Line line : startArrows) {
            boolean named = Captions.isStart(shown(line.from().text))
                    || line.labels().stream().anyMatch(label -> Captions.isStart(shown(label)));
            boolean doubtful = line.stroke() == Stroke.ARROW ? declared && freeText : otherStart;
            if (doubtful && !named && !line.to().start) {
                throw Teacher.at(line.place(), "formats.teacher.loose-end");
            }
            machine.start(state(line.to()));
        }
    }

    /** Where nothing else marks a start, one arrow from a single word does. */
    private void startAtOnlyPointer() {
        Line line = pointers.get(0);
        String text = shown(line.from().text);
        if (pointers.size() > 1 || line.stroke() != Stroke.ARROW || text.contains(" ") || state(line.to()) < 0) {
            throw Teacher.at(line.place(), "formats.teacher.loose-end");
        }
        machine.start(state(line.to()));
        context.note("formats.note.only-pointer", machine.name(state(line.to())));
    }

    /** A state that is called accepting must be drawn so. If none is, a colour or a shape may have been meant to say it. */
    private void checkAccepting() {
        List<Node> found = nodes.stream().filter(states::containsKey).toList();
        boolean none = found.stream().noneMatch(node -> node.accepting);
        for (Node node : found) {
            for (Span remark : node.remarks) {
                if (!node.accepting && Captions.mentionsAccepting(shown(remark))) {
                    throw unclear(remark);
                }
            }
            Node first = found.get(0);
            boolean standsOut = !node.style.equals(first.style) || !node.shape.equals(first.shape);
            if (none && (standsOut || hasAcceptingRemark(shown(node.text)))) {
                throw Teacher.because("formats.teacher.no-accepting-mark");
            }
        }
    }

    /** As in "q2 (accept)". A state whose whole name is "accept" just has that name. */
    private static boolean hasAcceptingRemark(String name) {
        return Captions.mentionsAccepting(name) && !Captions.isAccepting(name);
    }

    /** Whether a text is a list of words over the alphabet, or a move of a PDA. */
    private boolean looksLikeLabel(Span text) {
        String shown = shown(text);
        String[] items = LIST_SEPARATOR.split(shown, -1);
        int words = 0;
        while (words < items.length && isWord(text.rewritten(items[words], 0))) {
            words++;
        }
        return words == items.length || (words > 0 && PUSH_SIGN.matcher(shown).find());
    }

    private boolean isWord(Span text) {
        return !text.isEmpty() && (text.is("Σ") || context.spells(text) || Words.isEmptyWord(text, context));
    }

    /** The start of a text as it appears. An annotation may hold any markup, which is no fault of the automaton. */
    private String shown(Span text) {
        Span start = text.slice(0, Math.min(text.length(), Limits.MAX_NAME)).strip();
        try {
            return start.isEmpty() ? "" : drawing.name(start);
        } catch (InputException e) {
            return start.toString();
        }
    }

    private static NeedsTeacherException unclear(Span text) {
        return Teacher.at(text, "formats.teacher.unclear");
    }
}
