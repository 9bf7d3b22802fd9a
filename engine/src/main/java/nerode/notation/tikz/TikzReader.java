package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import nerode.core.Description;
import nerode.core.Index;
import nerode.core.Message;
import nerode.notation.drawing.Drawing;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.Tidy;

/** Reads a picture drawn with TikZ's {@code automata} library, alone or as part of a LaTeX document. */
public final class TikzReader {
    private static final String BEGIN = "\\begin{tikzpicture}";
    private static final Set<String> HARMLESS = Set.of(
            "\\tikzset",
            "\\tikzstyle",
            "\\begin",
            "\\end",
            "\\usetikzlibrary",
            "\\centering",
            "\\small",
            "\\footnotesize",
            "\\scriptsize",
            "\\tiny",
            "\\large",
            "\\Large",
            "\\newcommand",
            "\\pgfsetarrows");
    private static final Set<String> DECORATION =
            Set.of("\\coordinate", "\\fill", "\\filldraw", "\\clip", "\\useasboundingbox");
    private static final List<String> SIDES =
            List.of("", " above", " below", " left", " right", " by arrow", " by diamond", " by double");

    private final Drawing drawing;
    private final Map<String, List<String>> styles;
    private final Map<String, TikzPath.Node> nodes = new LinkedHashMap<>();
    private final List<TikzPath.Arrow> arrows = new ArrayList<>();

    private TikzReader(Drawing drawing, Map<String, List<String>> styles) {
        this.drawing = drawing;
        this.styles = styles;
    }

    /** A picture, and where it starts and ends in the document. */
    private record Picture(Span body, int from, int to) {}

    public static Description read(Span document, Context context) {
        NavigableMap<Integer, Span> comments = new TreeMap<>();
        Span text = Tex.withoutComments(document, (offset, comment) -> {
            Limits.check(comments.size(), comment);
            comments.put(offset, comment);
        });
        Picture picture = choose(pictures(text), comments);
        Drawing drawing = new Drawing(picture.body(), Tidy.Mode.LATEX, context);
        comments.subMap(picture.from(), picture.to()).values().forEach(drawing::comment);
        if (DesignerPicture.isOne(picture.body())) {
            return new DesignerPicture(drawing).read(picture.body());
        }
        return new TikzReader(drawing, styles(text)).read(picture.body());
    }

    static NeedsTeacherException unsupported(Span command) {
        return new NeedsTeacherException(Message.of("notation.teacher.tikz-command", command.excerpt()));
    }

    private static List<Picture> pictures(Span text) {
        List<Picture> pictures = new ArrayList<>();
        for (int begin = text.indexOf(BEGIN, 0); begin >= 0; ) {
            int end = text.indexOf("\\end{tikzpicture}", begin);
            if (end < 0) {
                throw text.fault(begin, "notation.unclosed", BEGIN);
            }
            pictures.add(new Picture(text.slice(begin + BEGIN.length(), end), begin, end));
            begin = text.indexOf(BEGIN, end);
        }
        return pictures.isEmpty() ? List.of(new Picture(text, 0, text.length())) : pictures;
    }

    /** The only picture, the only one with states, or the one with the comment {@code % answer}. */
    private static Picture choose(List<Picture> pictures, NavigableMap<Integer, Span> comments) {
        List<Picture> marked = pictures.stream()
                .filter(picture -> comments.subMap(picture.from(), picture.to()).values().stream()
                        .anyMatch(comment -> comment.strip().is("answer")))
                .toList();
        List<Picture> automata = pictures.stream()
                .filter(picture -> picture.body().indexOf("state", 0) >= 0 || DesignerPicture.isOne(picture.body()))
                .toList();
        for (List<Picture> choice : List.of(pictures, marked, automata)) {
            if (choice.size() == 1) {
                return choice.get(0);
            }
        }
        throw new NeedsTeacherException(Message.of("notation.teacher.several-pictures", pictures.size()));
    }

    /** The options behind each {@code name/.style={…}} and {@code \tikzstyle{name}=[…]}. */
    private static Map<String, List<String>> styles(Span text) {
        Map<String, List<String>> styles = new HashMap<>();
        for (int i = text.indexOf("style", 0);
                i >= 0 && styles.size() < Limits.MAX_NAME;
                i = text.indexOf("style", i + 1)) {
            Tex tex = new Tex(text.slice(i + "style".length(), text.length()));
            String name = "";
            if (text.has(i - 2, "/.")) {
                int start = i - 2;
                while (Character.isLetterOrDigit(text.at(start - 1)) || text.isAny(start - 1, " _-")) {
                    start--;
                }
                name = text.slice(start, i - 2).strip().toString();
            } else if (text.has(i - 5, "\\tikz") && tex.peek() == '{') {
                name = tex.group().toString();
            }
            if (!name.isEmpty() && tex.take("=") && tex.seesGroup()) {
                Span options = tex.group();
                styles.put(
                        name,
                        Fields.items(options, ",").stream()
                                .limit(Limits.MAX_NESTING)
                                .map(Span::toString)
                                .toList());
                i += options.length();
            }
            i += text.has(i - 5, "\\tikz") ? name.length() : 0;
        }
        return styles;
    }

    private Description read(Span picture) {
        Tex tex = new Tex(picture);
        while (!tex.atEnd()) {
            statement(tex);
        }
        Machine machine = drawing.machine();
        Set<String> labelled = new HashSet<>();
        for (TikzPath.Arrow arrow : arrows) {
            if (hasLabel(arrow)) {
                labelled.addAll(List.of(arrow.from().toString(), arrow.to().toString()));
            }
        }
        for (TikzPath.Node node : nodes.values()) {
            Set<String> options = expanded(node.options());
            boolean drawn = options.contains("state") || options.contains("circle");
            if (drawn
                    || marks(options, "initial")
                    || labelled.contains(node.id().toString())) {
                state(node, options, machine);
            }
        }
        if (machine.size() == 0) {
            throw new NeedsTeacherException(Message.of("notation.teacher.picture"));
        }
        arrows.forEach(this::arrow);
        return drawing.build("notation.file.no-start-arrow");
    }

    private void statement(Tex tex) {
        if (tex.seesGroup()) {
            Span group = tex.group();
            if (group.indexOf("\\node", 0) >= 0 || group.indexOf("\\path", 0) >= 0 || group.indexOf("\\draw", 0) >= 0) {
                throw unsupported(group.rewritten("{…}", 0));
            }
            return;
        }
        Span token = tex.token();
        String command = token.toString();
        if (command.equals("\\node") || command.equals("\\path") || command.equals("\\draw")) {
            new TikzPath(tex, nodes, arrows).read(command.equals("\\node"));
        } else if (DECORATION.contains(command)) {
            new TikzPath(tex, new HashMap<>(), new ArrayList<>()).read(false);
        } else if (command.length() > 1 && command.startsWith("\\") && !HARMLESS.contains(command)) {
            throw unsupported(token);
        }
    }

    private Set<String> expanded(List<String> options) {
        Index<String> all = new Index<>();
        options.forEach(all::add);
        for (int i = 0; i < all.size() && all.size() < Limits.MAX_NESTING; i++) {
            styles.getOrDefault(all.get(i), List.of()).forEach(all::add);
        }
        return new HashSet<>(all.values());
    }

    private static boolean marks(Set<String> options, String mark) {
        return SIDES.stream().anyMatch(side -> options.contains(mark + side));
    }

    private void state(TikzPath.Node node, Set<String> options, Machine machine) {
        int state = machine.state(node.id().toString());
        machine.describe(state, drawing.name(node.text()), node.place());
        if (marks(options, "initial")) {
            machine.start(state);
        }
        if (marks(options, "accepting")
                || options.stream()
                        .anyMatch(option -> option.equals("double") || option.startsWith("double distance"))) {
            machine.accept(state);
        }
    }

    private boolean hasLabel(TikzPath.Arrow arrow) {
        return arrow.labels().stream()
                .map(drawing::name)
                .anyMatch(label -> !label.isEmpty() && !label.equalsIgnoreCase("start"));
    }

    private void arrow(TikzPath.Arrow arrow) {
        String tips = arrow.tips();
        if (!tips.equals("<-")) {
            connect(arrow.from(), arrow, arrow.to());
        }
        if (!tips.equals("->")) {
            connect(arrow.to(), arrow, arrow.from());
        }
    }

    private void connect(Span tail, TikzPath.Arrow arrow, Span head) {
        Machine machine = drawing.machine();
        int from = machine.find(tail.toString());
        int to = machine.find(head.toString());
        if (hasLabel(arrow)) {
            arrow.labels().forEach(label -> drawing.arrow(machine.declared(tail), label, machine.declared(head)));
        } else if (from >= 0 && to >= 0) {
            throw tail.fault(0, "notation.machine.no-label");
        } else if (to >= 0) {
            machine.start(to);
        } else if (from >= 0) {
            throw tail.fault(0, "notation.machine.no-target");
        }
    }
}
