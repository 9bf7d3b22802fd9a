package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.notation.drawing.Drawing;
import nerode.notation.file.FileFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import nerode.notation.token.Lexer;

/**
 * One TikZ picture below the styles that it uses, or just its statements. Of a document, the picture that is the answer
 * has been picked before, and macros have been expanded.
 */
public final class TikzFormat implements FileFormat {
    private static final String BEGIN = "\\begin{tikzpicture}";

    @Override
    public Description read(Span file, Context context) {
        List<Span> comments = new ArrayList<>();
        Span text = Tex.withoutComments(file, (offset, comment) -> Limits.add(comments, comment, comment));
        int begin = text.indexOf(BEGIN, 0);
        int end = begin < 0 ? text.length() : text.indexOf("\\end{tikzpicture}", begin);
        if (end < 0) {
            throw text.fault(begin, "notation.unclosed", BEGIN);
        }
        Span body = text.slice(begin < 0 ? 0 : begin + BEGIN.length(), end);
        Drawing drawing = new Drawing(body, Lexer.Mode.LATEX, context);
        comments.forEach(drawing::comment);
        if (DesignerPicture.isOne(body)) {
            return new DesignerPicture(drawing).read(body);
        }
        TikzPicture picture = new TikzPicture(context);
        picture.readAbove(text.slice(0, Math.max(0, begin)));
        return picture.read(body).build(drawing, context);
    }
}
