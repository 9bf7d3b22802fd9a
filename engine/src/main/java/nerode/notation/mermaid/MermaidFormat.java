package nerode.notation.mermaid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Description;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Sketch;
import nerode.notation.file.FileFormat;
import nerode.notation.file.Rewrite;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import org.jspecify.annotations.Nullable;

/** A Mermaid diagram of either kind that can show an automaton. Comments such as {@code %% stack: Z} give headings. */
public final class MermaidFormat implements FileFormat {
    private static final Pattern FRONT_MATTER = Pattern.compile("\\A\\s*+---\\R[\\s\\S]*?\\n\\h*+---");
    private static final Pattern COMMENT = Pattern.compile("%%(?:\\{[^%]*+%%|(.*+))");
    private static final Pattern HEADER = Pattern.compile("\\s*+(?:(?<state>stateDiagram(?:-v2)?)"
            + "|(?:flowchart(?:-elk)?|graph)(?:\\h++(?:LR|RL|TB|BT|TD))?)\\h*+(?:[;\\r\\n]|\\z)(?!\\s*+\\{)");

    @Override
    public @Nullable Description read(Span file, Context context) {
        String written = file.toString();
        char[] characters = written.toCharArray();
        Matcher front = FRONT_MATTER.matcher(written);
        if (front.lookingAt()) {
            Rewrite.blank(characters, 0, front.end());
        }
        COMMENT.matcher(written)
                .results()
                .forEach(comment -> Rewrite.blank(characters, comment.start(), comment.end()));
        Span text = Rewrite.inPlace(file, characters);
        Matcher header = HEADER.matcher(text.toString());
        if (!header.lookingAt()) {
            return null;
        }
        Drawing drawing = new Drawing(text.strip(), Lexer.Mode.LABEL, context);
        COMMENT.matcher(written)
                .results()
                .filter(comment -> comment.start(1) >= 0)
                .forEach(comment -> drawing.comment(file.slice(comment.start(1), comment.end(1))));
        Span body = text.after(header.end());
        Sketch sketch = header.group("state") == null ? Flowchart.read(body) : new StateDiagram().read(body.lines());
        return sketch.build(drawing, context);
    }
}
