package nerode.notation.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Kind;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;

/** Finds the parts of a Markdown document. */
final class MarkdownScanner {
    private static final int LINE_LEVEL = 7;
    private static final int ITEM_LEVEL = 8;

    private static final Pattern FRONT_MATTER = Pattern.compile("---\\R(?:\\w++:.*+\\R){1,30}+---");
    private static final Pattern FENCE = Pattern.compile("(`{3,}+|~{3,}+)[^`\\r\\n]*+(?=\\R|\\z)");
    private static final Pattern HEADING = Pattern.compile("(#{1,6}+)\\h++");
    private static final Pattern BOLD =
            Pattern.compile("(?:[-*] |[0-9]++\\. )?(?:\\*\\*|__)([^*_\\r\\n]{1,100}+)(?:\\*\\*|__)");
    private static final Pattern PART = Pattern.compile("\\(?[a-z]\\)(?=\\s)");
    private static final Pattern RULE = Pattern.compile("(?:-{3,}+|={3,}+|\\*{3,}+|_{3,}+)\\h*+");
    private static final Pattern IMAGE = Pattern.compile("!\\[|<img\\s");

    private final String text;
    private final Page page;
    private final boolean fenced;

    private MarkdownScanner(Span source) {
        this.text = source.toString();
        this.page = new Page(source, text);
        this.fenced = text.contains("```") || text.contains("~~~");
    }

    static Page scan(Span source) {
        MarkdownScanner scanner = new MarkdownScanner(source);
        Matcher front = FRONT_MATTER.matcher(scanner.text);
        scanner.page.startAt(front.lookingAt() ? front.end() : 0);
        for (int i = source.skipSpaces(scanner.page.start()); i < source.length(); ) {
            i = source.skipSpaces(scanner.line(i, scanner.lineEnd(i)));
        }
        return scanner.page;
    }

    private int lineEnd(int from) {
        int end = page.source().indexOfAny("\r\n", from);
        return end < 0 ? text.length() : end;
    }

    /** Scans the line, or the block that it opens, and returns the index behind that. */
    private int line(int from, int end) {
        Matcher fence = FENCE.matcher(text).region(from, text.length());
        if (fence.lookingAt()) {
            return fence(from, fence.end(), fence.group(1));
        }
        if (text.startsWith("<!--", from)) {
            int close = behind("-->", from);
            page.blank(from, close);
            return close;
        }
        if (text.startsWith("$$", from) || text.startsWith("\\begin{tikzpicture}", from)) {
            return formula(from);
        }
        Tex tex = new Tex(page.source(), from);
        if (tex.peek() == '\\' && LatexScanner.takeDefinition(tex.token(), tex)) {
            page.add(Kind.DEFINITION, from, tex.end());
            page.blank(from, tex.end());
            return tex.end();
        }
        markLine(from, end);
        return end;
    }

    private void markLine(int from, int end) {
        Matcher heading = HEADING.matcher(text).region(from, end);
        Matcher bold = BOLD.matcher(text).region(from, end);
        Matcher part = PART.matcher(text).region(from, Math.min(text.length(), end + 1));
        if (heading.lookingAt()) {
            heading(from, heading.end(), end, heading.group(1).length());
        } else if (bold.lookingAt()) {
            Marks.bold(page, text, bold.group(1), from, bold.end(), LINE_LEVEL);
        } else if (part.lookingAt()) {
            page.add(new DocumentHeading(DocumentHeading.Kind.LINE, part.group(), "", ITEM_LEVEL, from, part.end()));
        } else if (RULE.matcher(text).region(from, end).matches()) {
            page.blank(from, end);
        } else {
            Marks.plain(page, text, from, LINE_LEVEL);
        }
        if (IMAGE.matcher(text).region(from, end).find()) {
            page.add(Kind.IMAGE, from, end);
        }
    }

    private int fence(int from, int inside, String fence) {
        int close = text.indexOf(fence, inside);
        int end = close < 0 ? text.length() : close + fence.length();
        page.blank(from, inside);
        Marks.listing(page, inside, close < 0 ? end : close);
        page.blank(close < 0 ? end : close, end);
        return end;
    }

    private int formula(int from) {
        int end = text.startsWith("$$", from) ? behind("$$", from + 2) : behind("\\end{tikzpicture}", from);
        Marks.listing(page, from, end);
        return end;
    }

    private int behind(String closer, int from) {
        int close = text.indexOf(closer, from);
        return close < 0 ? text.length() : close + closer.length();
    }

    /** Outside a document with fences, one hash more likely starts a comment of a typed answer. */
    private void heading(int from, int title, int lineEnd, int level) {
        String label = HeadingText.label(text.substring(title, lineEnd));
        Matcher task = Wording.TASK_LABEL.matcher(text).region(title, lineEnd);
        boolean answered = task.lookingAt() && !Wording.hasWords(text.substring(task.end(), lineEnd));
        int end = answered ? HeadingText.end(text, task.end(), lineEnd) : lineEnd;
        DocumentHeading.Kind kind = level > 1 || fenced ? DocumentHeading.Kind.SECTION : DocumentHeading.Kind.COMMENT;
        DocumentHeading heading = new DocumentHeading(kind, label, "", level, from, end);
        page.add(heading);
        if (heading.opensAnswer()) {
            page.add(Kind.SURE_CUE, from, end);
        }
        if (kind == DocumentHeading.Kind.SECTION || heading.namesTask() || heading.opensAnswer()) {
            page.blank(from, end);
        }
    }
}
