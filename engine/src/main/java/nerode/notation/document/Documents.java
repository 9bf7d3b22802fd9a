package nerode.notation.document;

import nerode.core.InputException;
import nerode.notation.document.Page.Kind;
import nerode.notation.source.Context;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.tex.Macros;
import org.jspecify.annotations.Nullable;

/** Finds the one answer in a LaTeX or Markdown document, or sends the document to a teacher. */
public final class Documents {
    private Documents() {}

    /** Null if the text has nothing of a document but, say, bold words. */
    public static @Nullable Answer inMarkdown(Span text, Context context) {
        return markdown(text, () -> context.note("formats.note.exercise"));
    }

    public static Answer inLatex(Span text, Context context) {
        return latex(text, () -> context.note("formats.note.exercise"));
    }

    /** For exercises with readers of their own: the answer alone in its lines, or the text if it is no document. */
    public static String withoutDocument(String text) {
        Span whole = Source.original(text);
        Answer answer = null;
        if (DocumentOutline.isLatex(text)) {
            answer = latex(whole, () -> {});
        } else if (DocumentOutline.isMarkdown(text)) {
            answer = markdown(whole, () -> {});
        }
        return answer == null ? text : answer.text().toString();
    }

    private static @Nullable Answer markdown(Span text, Runnable onExercise) {
        Page page = MarkdownScanner.scan(text);
        boolean headed = page.headings().stream()
                .anyMatch(heading -> heading.kind() == DocumentHeading.Kind.SECTION || heading.namesTask());
        boolean fenced = text.indexOf("```", 0) >= 0 || text.indexOf("~~~", 0) >= 0;
        boolean cued = !page.blocks(0, page.length(), Kind.CUE, Kind.SURE_CUE).isEmpty();
        return headed || fenced || cued ? new AnswerFinder(page, onExercise).find() : null;
    }

    /** LaTeX allows brackets that do not match, so such a fault outside the answer is none of its author's. */
    private static Answer latex(Span text, Runnable onExercise) {
        try {
            Span expanded = Macros.expand(text);
            boolean bareStatements =
                    expanded.indexOf("\\node", 0) >= 0 && expanded.indexOf("\\begin{tikzpicture}", 0) < 0;
            return bareStatements
                    ? new Answer(expanded, false)
                    : new AnswerFinder(LatexScanner.scan(expanded), onExercise).find();
        } catch (InputException e) {
            throw e.reason().key().equals("notation.unclosed") ? Answer.toTeacher(e) : e;
        }
    }
}
