package nerode.notation.dot;

import java.util.function.Consumer;
import nerode.core.InputException;
import nerode.notation.source.Span;
import org.jsoup.parser.Parser;

/** The tokens of Graphviz's DOT language. */
final class DotLexer {
    private final Span text;
    private final Consumer<Span> comments;
    private int at;

    DotLexer(Span text, Consumer<Span> comments) {
        this.text = text;
        this.comments = comments;
        skip(0);
    }

    /** Whether a text starts as a graph does. A grammar may start with a nonterminal of that name and an arrow. */
    static boolean opensGraph(Span text) {
        DotLexer lexer = new DotLexer(text, comment -> {});
        lexer.takeKeyword("strict");
        boolean directed = lexer.takeKeyword("digraph");
        if (!directed && !lexer.takeKeyword("graph")) {
            return false;
        }
        int brace = text.indexOf("{", lexer.at);
        Span name = text.slice(lexer.at, Math.max(lexer.at, brace)).strip();
        boolean arrow = !name.isAny(0, "\"") && name.containsAny(">→=");
        return brace >= 0 && !arrow && (directed || !name.containsAny("\n;"));
    }

    boolean atEnd() {
        return at >= text.length();
    }

    boolean sees(String sign) {
        return text.has(at, sign);
    }

    /** Takes the sign if it comes next. */
    boolean take(String sign) {
        boolean found = sees(sign);
        if (found) {
            skip(at + sign.length());
        }
        return found;
    }

    /** Takes the keyword, in any letter case, if it comes next. */
    boolean takeKeyword(String keyword) {
        int end = at + keyword.length();
        boolean found = end <= text.length()
                && !isNamePart(end)
                && text.slice(at, end).toString().equalsIgnoreCase(keyword);
        if (found) {
            skip(end);
        }
        return found;
    }

    void expect(String sign) {
        if (!take(sign)) {
            throw fault();
        }
    }

    InputException fault() {
        return here().fault(0, "notation.file.bad-dot");
    }

    Span here() {
        return text.slice(at, at);
    }

    /** A name, a number, a quoted string or an HTML string, as the text that it shows. */
    Span id() {
        int start = at;
        if (sees("\"")) {
            StringBuilder joined = new StringBuilder();
            do {
                quoted(joined);
            } while (take("+") && sees("\""));
            return text.rewritten(unescaped(joined), start + 1);
        }
        if (sees("<")) {
            return text.rewritten(unescaped(html()), start + 1);
        }
        int end = sees("-") && isNamePart(at + 1) ? at + 1 : at;
        while (isNamePart(end)) {
            end++;
        }
        if (end == start) {
            throw fault();
        }
        skip(end);
        return text.slice(start, end);
    }

    private boolean isNamePart(int index) {
        return Character.isLetterOrDigit(text.at(index)) || text.isAny(index, "_.") || text.at(index) >= 128;
    }

    private static String unescaped(StringBuilder text) {
        boolean entities = text.indexOf("&") >= 0 && text.indexOf(";") > 0;
        return entities ? Parser.unescapeEntities(text.toString(), true) : text.toString();
    }

    private void quoted(StringBuilder into) {
        for (int i = at + 1; i < text.length(); i++) {
            if (text.at(i) == '"') {
                skip(i + 1);
                return;
            }
            if (text.at(i) != '\\'
                    || !text.isAny(i + 1, "\"\\nlr\n")
                    || text.has(i, "\\lambda")
                    || text.has(i, "\\rightarrow")) {
                into.append(text.at(i));
            } else if (text.at(++i) != '\n') {
                into.append(text.isAny(i, "nlr") ? '\n' : text.at(i));
            }
        }
        throw text.fault(at, "notation.unclosed", '"');
    }

    private StringBuilder html() {
        StringBuilder shown = new StringBuilder();
        int depth = 0;
        for (int i = at; i < text.length(); i++) {
            if (text.at(i) == '<') {
                depth++;
                shown.append(depth > 1 && (text.has(i, "<br") || text.has(i, "<BR")) ? "\n" : "");
            } else if (text.at(i) == '>' && --depth == 0) {
                skip(i + 1);
                return shown;
            } else if (depth == 1 && text.at(i) != '>') {
                shown.append(text.isSpace(i) ? ' ' : text.at(i));
            }
        }
        throw text.fault(at, "notation.unclosed", '<');
    }

    private void skip(int from) {
        at = text.skipSpaces(from);
        while (sees("//") || sees("/*") || sees("#")) {
            String closer = sees("/*") ? "*/" : "\n";
            int start = at + (sees("#") ? 1 : 2);
            int end = text.indexOf(closer, start);
            comments.accept(text.slice(start, end < 0 ? text.length() : end));
            at = end < 0 ? text.length() : text.skipSpaces(end + closer.length());
        }
    }
}
