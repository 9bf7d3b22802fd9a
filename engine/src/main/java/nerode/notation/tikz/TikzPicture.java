package nerode.notation.tikz;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import nerode.notation.drawing.Sketch;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;

/** Goes through the statements and scopes of one picture, and draws them into a {@link Sketch}. */
final class TikzPicture {
    private static final Set<String> PATHS = Set.of(
            "\\node",
            "\\coordinate",
            "\\path",
            "\\draw",
            "\\filldraw",
            "\\fill",
            "\\shade",
            "\\clip",
            "\\useasboundingbox");

    private static final Set<String> HARMLESS =
            Set.of(("centering tiny scriptsize footnotesize small normalsize large Large"
                            + " LARGE huge Huge sffamily ttfamily rmfamily bfseries itshape boldmath relax par noindent hfill \\")
                    .split(" "));

    /** These are harmless together with the groups behind them. */
    private static final Set<String> HARMLESS_WITH_ARGUMENTS = Set.of(
            "usetikzlibrary color label caption pgfdeclarelayer pgfsetlayers pgfsetlinewidth hspace vspace".split(" "));

    private static final Set<String> WRAPPERS = Set.of("scope", "pgfonlayer", "center", "figure");

    private final Sketch sketch = new Sketch();
    private final TikzNodes nodes = new TikzNodes(sketch);
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Context context;

    TikzPicture(Context context) {
        this.context = context;
        scopes.push(Scope.outermost());
    }

    static NeedsTeacherException unsupported(Span command) {
        return Teacher.because("notation.teacher.tikz-command", command.excerpt());
    }

    /** Takes the styles and colours that the text above the picture defines. */
    void readAbove(Span text) {
        for (int i = text.indexOf('\\'); i >= 0; ) {
            Tex tex = new Tex(text, i);
            takeSetting(tex.token().toString(), tex);
            i = text.indexOf("\\", tex.end());
        }
    }

    /** Reads what stands between the picture's {@code \begin} and its {@code \end}. */
    Sketch read(Span body) {
        Tex tex = new Tex(body);
        open("every picture", tex);
        while (!tex.atEnd()) {
            statement(tex);
        }
        nodes.checkRings();
        return sketch;
    }

    private void statement(Tex tex) {
        Span token = tex.token();
        String command = token.toString();
        if (PATHS.contains(command)) {
            new TikzPath(tex, scopes.element(), nodes, context).read(command, sketch);
        } else if (command.equals("\\begin") || command.equals("\\end")) {
            environment(command.equals("\\begin"), tex);
        } else if (command.equals("{") || command.equals("\\matrix")) {
            openGroup(command.equals("\\matrix"), tex);
        } else if (command.equals("}")) {
            close();
        } else if (command.startsWith("\\")) {
            command(token, tex);
        } else if (token.is("edge") || token.is("node") || token.is("to")) {
            // TikZ passes over a path that has lost its command, so the picture lacks what its author wrote.
            throw Teacher.at(token, "formats.teacher.outside-path");
        }
    }

    private void command(Span token, Tex tex) {
        String name = token.toString().substring(1);
        if (HARMLESS_WITH_ARGUMENTS.contains(name)) {
            tex.optional();
            tex.argument();
        } else if (!HARMLESS.contains(name) && !takeSetting(token.toString(), tex)) {
            throw unsupported(token);
        }
    }

    private boolean takeSetting(String command, Tex tex) {
        Scope scope = scopes.element();
        switch (command) {
            case "\\tikzset" -> scope.setForAll(tex.argument());
            case "\\tikzstyle" -> scope.styles().readOldStyle(tex);
            case "\\pgfsetarrows" -> scope.set(tex.argument());
            case "\\definecolor", "\\providecolor", "\\colorlet" -> {
                scope.styles().defineColour(tex.argument().toString());
                for (int i = command.equals("\\colorlet") ? 1 : 0; i < 2; i++) {
                    tex.argument();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void environment(boolean begins, Tex tex) {
        Span name = tex.argument();
        if (!WRAPPERS.contains(name.toString())) {
            throw unsupported(name);
        }
        if (!begins) {
            close();
        } else if (name.is("scope")) {
            open("every scope", tex);
        } else {
            Span layerOrPlacement = name.is("pgfonlayer") ? tex.argument() : tex.optional();
            push("", layerOrPlacement);
        }
    }

    /** A matrix only places the nodes in its cells. */
    private void openGroup(boolean matrix, Tex tex) {
        push("", tex.here());
        while (tex.peek() == '[' || (matrix && (tex.peek() == '(' || tex.take("at")))) {
            boolean options = tex.peek() == '[';
            Span group = tex.seesGroup() ? tex.group() : tex.here();
            if (options) {
                scopes.element().setForAll(group);
            }
        }
        if (matrix) {
            scopes.element().settings().check();
            tex.take("{");
        }
    }

    private void open(String every, Tex tex) {
        push(every, tex.here());
        scopes.element().setForAll(tex.optional());
        scopes.element().settings().check();
    }

    private void push(String every, Span place) {
        if (scopes.size() > Limits.MAX_NESTING) {
            throw place.fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        scopes.push(scopes.element().inner(every, place));
    }

    private void close() {
        boolean insidePicture = scopes.size() > 2;
        if (insidePicture) {
            scopes.pop();
        }
    }
}
