package nerode.notation.mermaid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.drawing.Captions;
import nerode.notation.drawing.Sketch;
import nerode.notation.drawing.Sketch.Look;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/** What both kinds of diagram share: nodes by their ids, and the statements that give them classes and styles. */
final class MermaidGraph {
    private static final Pattern STYLING = Pattern.compile(
            "(classDef|class|style)\\h++([^\\s,]++(?:\\h*+,\\h*+[^\\s,]++){0,200}+)\\h++(?![-=])(.*?);?");
    private static final Pattern LAYOUT = Pattern.compile("(?i)direction\\h++[A-Z]{2};?|acc(?:Title|Descr)\\h*+:.*"
            + "|(?:linkStyle|click|scale|title)\\h++(?![-=:]).*|hide empty description");
    private static final Pattern INVISIBLE =
            Pattern.compile("display:\\h*+none|visibility:\\h*+hidden|(?<!-)opacity:\\h*+0(?![.0-9])");

    private final Sketch sketch = new Sketch();
    private final Map<String, Sketch.Node> nodes = new HashMap<>();
    private final Map<String, String> classStyles = new HashMap<>();
    private final Map<Sketch.Node, String> classes = new LinkedHashMap<>();
    private final Look usualLook;

    MermaidGraph(Look usualLook) {
        this.usualLook = usualLook;
    }

    Sketch sketch() {
        return sketch;
    }

    Sketch.Node node(Span id) {
        return nodes.computeIfAbsent(Limits.name(id).toString(), key -> sketch.node(id, id, usualLook));
    }

    /** Takes a statement that changes only how the diagram looks. */
    boolean takeStyling(Span statement) {
        Matcher styling = STYLING.matcher(statement.toString());
        if (!styling.matches()) {
            return LAYOUT.matcher(statement.toString()).matches();
        }
        String value = styling.group(3).strip();
        for (String written : styling.group(2).split(",", -1)) {
            String name = written.strip();
            if (styling.group(1).equals("classDef")) {
                classStyles.put(name, value);
            } else if (styling.group(1).equals("class")) {
                addClass(node(statement.rewritten(name, 0)), value);
            } else {
                style(node(statement.rewritten(name, 0)), value);
            }
        }
        return true;
    }

    /** A state diagram has no double circles, so people name a class for what it marks. */
    void addClass(Sketch.Node node, String name) {
        node.mark(false, Captions.isAccepting(name));
        node.style(name);
        classes.put(node, name);
    }

    private static void style(Sketch.Node node, String style) {
        node.style(style);
        if (INVISIBLE.matcher(style).find()) {
            node.hide();
        }
    }

    /** A class may be defined below its use. */
    Sketch finished() {
        classes.forEach((node, name) -> {
            style(node, classStyles.getOrDefault(name, ""));
            if (Captions.isStart(name)) {
                node.callStart();
            }
        });
        return sketch;
    }
}
