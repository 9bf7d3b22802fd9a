package nerode.notation.document;

import java.util.List;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.notation.document.Page.Block;
import nerode.notation.document.Page.Kind;
import nerode.notation.source.Source;
import nerode.notation.stanford.StanfordFormat;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a whole homework, for cutting it into its tasks. A piece is a document again. It has the definitions
 * that are in force in it, and every line and column is where it was in the whole.
 */
public final class DocumentOutline {
    private static final Pattern LATEX = Pattern.compile("(?m)^\\h*+\\\\(?:documentclass|begin\\{document}"
            + "|(?:sub)*section\\*?\\{|(?:begin\\{)?(?i:" + Wording.TASK_WORD + ")\\b)");
    private static final Pattern MARKDOWN = Pattern.compile("(?m)^\\h*+(?:```|~~~|#{1,6}+\\h|\\*\\*\\w)");
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+```");

    private enum Syntax {
        LATEX,
        MARKDOWN,
        SECTIONS
    }

    private final String text;
    private final Syntax syntax;
    private final Page page;

    private DocumentOutline(String text, Syntax syntax, Page page) {
        this.text = text;
        this.syntax = syntax;
        this.page = page;
    }

    /** Null for plain text, and for a document whose brackets do not match. */
    public static @Nullable DocumentOutline of(String text) {
        List<StanfordFormat.Header> headers = StanfordFormat.headers(text);
        try {
            if (!headers.isEmpty()) {
                return new DocumentOutline(text, Syntax.SECTIONS, sections(text, headers));
            }
            if (isLatex(text)) {
                return new DocumentOutline(text, Syntax.LATEX, LatexScanner.scan(Source.original(text)));
            }
            return isMarkdown(text)
                    ? new DocumentOutline(text, Syntax.MARKDOWN, MarkdownScanner.scan(Source.original(text)))
                    : null;
        } catch (InputException e) {
            return null;
        }
    }

    static boolean isLatex(String text) {
        return LATEX.matcher(text).find() && !FENCE.matcher(text).find();
    }

    static boolean isMarkdown(String text) {
        return MARKDOWN.matcher(text).find();
    }

    private static Page sections(String text, List<StanfordFormat.Header> headers) {
        Page page = new Page(Source.original(text), text);
        page.startAt(headers.get(0).from());
        page.add(Kind.DEFINITION, 0, page.start());
        for (StanfordFormat.Header header : headers) {
            page.add(new DocumentHeading(
                    DocumentHeading.Kind.SECTION, header.label(), "", 0, header.from(), header.to()));
        }
        return page;
    }

    /** Whether it may as well be plain text whose headings happen to look like Markdown's. */
    public boolean mayBePlain() {
        return syntax == Syntax.MARKDOWN;
    }

    public List<DocumentHeading> headings() {
        return page.headings();
    }

    /** What a heading says behind a label such as "Problem 2". */
    public String title(DocumentHeading heading) {
        return HeadingText.title(text.substring(heading.from(), heading.to()));
    }

    public int length() {
        return text.length();
    }

    /** Whether a stretch holds anything but layout. */
    public boolean hasContent(int from, int to) {
        return page.hasContent(from, to);
    }

    /** Whether a stretch holds a drawing, a picture or something like a typed description. */
    public boolean mayHoldAnswer(int from, int to) {
        return Wording.holdsDescription(words(from, to))
                || !page.blocks(from, to, Kind.DRAWING, Kind.FIGURE, Kind.IMAGE, Kind.SET_OFF)
                        .isEmpty();
    }

    /** The text of a stretch without its layout and its pictures. */
    public String words(int from, int to) {
        return page.text(from, to).strip();
    }

    /** The piece from a heading, or from the start, up to an index. */
    public String piece(@Nullable DocumentHeading heading, int to) {
        int from = heading == null ? page.start() : heading.from();
        StringBuilder piece = new StringBuilder();
        List<Block> kept = page.blocks(0, from, Kind.DEFINITION);
        int done = 0;
        for (Block definition : kept) {
            skip(piece, done, definition.from());
            piece.append(text, definition.from(), definition.to());
            done = definition.to();
        }
        skip(piece, done, from);
        int body = heading == null ? from : heading.to();
        piece.append(heading == null ? "" : opening(heading)).append(text, body, to);
        return piece.toString().stripTrailing();
    }

    /** Blanks for a stretch, of which only the last line needs its width. */
    private void skip(StringBuilder piece, int from, int to) {
        int width = 0;
        for (int i = from; i < to; i++) {
            boolean lineBreak = text.charAt(i) == '\n' || text.charAt(i) == '\r';
            piece.append(lineBreak ? text.substring(i, i + 1) : "");
            width = lineBreak ? 0 : width + (Character.isLowSurrogate(text.charAt(i)) ? 0 : 1);
        }
        piece.append(" ".repeat(width));
    }

    /** The heading in a form that tells a reader, who knows no task's name, that this is a document. */
    private String opening(DocumentHeading heading) {
        String written = text.substring(heading.from(), heading.to());
        boolean alone =
                text.substring(heading.to(), Marks.lineEnd(text, heading.to())).isBlank();
        boolean known = heading.kind() == DocumentHeading.Kind.SECTION
                || written.startsWith("\\begin")
                || (syntax == Syntax.MARKDOWN && heading.namesTask() && !Character.isLetter(written.charAt(0)));
        if (known) {
            return written;
        }
        String marker = syntax == Syntax.LATEX ? "\\section*{" + heading.label() + "}" : "## " + heading.label();
        StringBuilder blanks = new StringBuilder();
        skip(blanks, heading.from(), heading.to());
        return alone && blanks.indexOf("\n") < 0 ? marker : blanks.toString();
    }
}
