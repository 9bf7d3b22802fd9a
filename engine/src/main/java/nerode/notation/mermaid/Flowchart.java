package nerode.notation.mermaid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.drawing.Tips;
import nerode.notation.file.Teacher;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** A {@code flowchart} or {@code graph}. A node in three brackets, a double circle, accepts. */
final class Flowchart {
    /** The brackets around a node's text, longer ones first. */
    private static final List<String> OPENERS = List.of("(((", "((", "([", "[[", "[(", "{{", "(", "[", "{", ">");

    private static final List<String> CLOSERS = List.of(")))", "))", "])", "]]", ")]", "}}", ")", "]", "}", "]");

    private static final Set<String> DOUBLE_CIRCLES =
            Set.of("(((", "dbl-circ", "double-circle", "fr-circ", "framed-circle", "stop");
    private static final Set<String> CIRCLES = Set.of("((", "circle", "circ");
    private static final Set<String> DOTS =
            Set.of("sm-circ", "small-circle", "start", "f-circ", "filled-circle", "junction");

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_']++(?:[.-][\\p{L}\\p{N}_']++){0,20}+");
    private static final Pattern CLASS = Pattern.compile(":::(\\w++)");
    private static final Pattern PROPERTIES = Pattern.compile("@\\{((?:[^}\"]++|\"[^\"]*+\"){0,20}+)}");
    private static final Pattern SHAPE = Pattern.compile("shape:\\h*+\"?([\\w-]++)");
    private static final Pattern LABEL = Pattern.compile("label:\\h*+(\"[^\"]*+\"|[^,]*+)");
    private static final Pattern LINK =
            Pattern.compile("([<xo]?)(?:-{2,}+[>xo]|-{3,}+|={2,}+[>xo]|={3,}+|-?\\.++-[>xo]?|~{3,}+)");
    private static final Pattern LINK_WITH_TEXT = Pattern.compile(
            "([<xo]?)(?:--|==|-\\.)\\h*+(\"[^\"]*+\"|.{1,500}?)\\h*+(?:-{2,}+[>xo]|-{3,}+|={2,}+[>xo]|={3,}+|\\.++-[>xo]?)");
    private static final Pattern PIPED_TEXT = Pattern.compile("\\|(\\h*+\"[^\"]*+\"\\h*+|[^|]*+)\\|");
    private static final Pattern UP_TO_SEMICOLON = Pattern.compile("[^;]++");
    private static final Pattern GROUPING = Pattern.compile("subgraph(?:\\h.*)?|end");

    private record Link(Tips tips, boolean dashed, boolean visible, Span label) {}

    private final MermaidGraph graph = new MermaidGraph(Look.TEXT);
    private final Span body;
    private final String text;
    private int at;

    private Flowchart(Span body) {
        this.body = body;
        this.text = body.toString();
    }

    static Sketch read(Span body) {
        Flowchart chart = new Flowchart(body);
        while (chart.skipToStatement()) {
            chart.statement();
        }
        return chart.graph.finished();
    }

    private boolean skipToStatement() {
        while (body.isSpace(at) || body.at(at) == ';') {
            at++;
        }
        return at < body.length();
    }

    private void statement() {
        int end = body.indexOfAny(";\r\n", at);
        Span whole = body.slice(at, end < 0 ? body.length() : end).strip();
        if (GROUPING.matcher(whole.toString()).matches() || graph.takeStyling(whole)) {
            at += whole.length();
            return;
        }
        List<Sketch.Node> tails = nodes();
        while (at < body.length() && !body.isAny(at, ";\r\n")) {
            Span place = body.slice(at, at);
            Link link = link();
            List<Sketch.Node> heads = nodes();
            for (Sketch.Node tail : link.visible() ? tails : List.<Sketch.Node>of()) {
                heads.forEach(head ->
                        graph.sketch().line(tail, head, link.tips(), link.dashed(), List.of(link.label()), place));
            }
            tails = heads;
        }
    }

    private List<Sketch.Node> nodes() {
        List<Sketch.Node> nodes = new ArrayList<>(List.of(node()));
        while (body.at(at) == '&') {
            moveTo(at + 1);
            nodes.add(node());
        }
        return nodes;
    }

    private Sketch.Node node() {
        Span id = part(expect(ID), 0);
        Sketch.Node node = graph.node(id);
        for (int i = 0; i < OPENERS.size(); i++) {
            if (body.has(at, OPENERS.get(i))) {
                shape(node, OPENERS.get(i), bracketed(OPENERS.get(i), CLOSERS.get(i)));
                break;
            }
        }
        Matcher properties = take(PROPERTIES);
        if (properties != null) {
            Span list = part(properties, 1);
            Matcher shape = SHAPE.matcher(list.toString());
            Matcher label = LABEL.matcher(list.toString());
            shape(
                    node,
                    shape.find() ? shape.group(1) : "[",
                    label.find() ? list.slice(label.start(1), label.end(1)) : id);
        }
        Matcher className = take(CLASS);
        if (className != null) {
            graph.addClass(node, className.group(1));
        }
        return node;
    }

    private Span bracketed(String opener, String closer) {
        int start = body.skipSpaces(at + opener.length());
        int quote = body.at(start) == '"' ? body.indexOf("\"", start + 1) : start;
        int end = quote < 0 ? -1 : body.indexOf(closer, quote);
        if (end < 0 || body.slice(quote, end).containsAny("\n")) {
            throw body.fault(at, "notation.unclosed", opener);
        }
        moveTo(end + closer.length());
        return body.slice(start, end);
    }

    private static void shape(Sketch.Node node, String shape, Span written) {
        boolean round = CIRCLES.contains(shape) || DOUBLE_CIRCLES.contains(shape) || DOTS.contains(shape);
        Span shown = DOTS.contains(shape) ? written.slice(0, 0) : MermaidText.shown(written);
        node.show(shown.is("\"\"") ? shown.slice(0, 0) : shown, round ? Look.ROUND : Look.TEXT);
        node.mark(false, DOUBLE_CIRCLES.contains(shape));
        node.shape(shape);
    }

    private Link link() {
        Matcher link = take(LINK);
        Span label;
        if (link == null) {
            link = expect(LINK_WITH_TEXT);
            label = part(link, 2);
        } else {
            Matcher piped = take(PIPED_TEXT);
            label = piped == null ? body.slice(at, at) : part(piped, 1);
        }
        String written = link.group();
        boolean visible = !written.endsWith("~");
        if (!visible && !label.isEmpty()) {
            throw Teacher.at(label, "formats.teacher.unclear");
        }
        boolean dashed = written.endsWith(".-") || written.endsWith(".->");
        // A link may go on in the next line.
        at = body.skipSpaces(at);
        return new Link(
                new Tips(written.startsWith("<"), written.endsWith(">")), dashed, visible, MermaidText.shown(label));
    }

    private Matcher expect(Pattern pattern) {
        Matcher match = take(pattern);
        if (match == null) {
            Matcher rest = UP_TO_SEMICOLON.matcher(text).region(at, text.length());
            Span shown = rest.lookingAt() ? part(rest, 0) : body.slice(at, at);
            throw shown.fault(
                    0,
                    "formats.bad-mermaid",
                    shown.excerpt().lines().findFirst().orElse(""));
        }
        return match;
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        moveTo(match.end());
        return match;
    }

    private void moveTo(int index) {
        at = index;
        while (body.isAny(at, " \t")) {
            at++;
        }
    }

    private Span part(Matcher match, int group) {
        return body.slice(match.start(group), match.end(group));
    }
}
