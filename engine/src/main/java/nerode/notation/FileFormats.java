package nerode.notation;

import nerode.core.Description;
import nerode.core.Message;
import nerode.notation.dot.DotReader;
import nerode.notation.jflap.JflapReader;
import nerode.notation.json.JsonReader;
import nerode.notation.source.Context;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Quotes;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.tikz.TikzReader;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** Recognises the files of other tools. A format's reader, and its library, is loaded only once it is needed. */
final class FileFormats {
    private FileFormats() {}

    /** The description in the file, or null if the text is typed in one of the plain notations. */
    static @Nullable Description read(String handedIn, Context context) {
        String text = withoutFence(handedIn);
        Span head = Source.original(text).after(text.startsWith("\uFEFF") ? 1 : 0);
        if (isXml(head)) {
            return JflapReader.read(text, context);
        }
        if (isJson(head)) {
            return JsonReader.read(head, context);
        }
        if (text.contains("automatonsimulator.com/") && head.has(0, "http") && text.contains("#")) {
            return JsonReader.readLink(head, context);
        }
        if (text.contains("\\begin{tikzpicture}") || (text.contains("\\node") && text.contains("state"))) {
            return TikzReader.read(head, context);
        }
        if (text.indexOf('{') > 0 && isDot(head)) {
            return DotReader.read(head, context);
        }
        if (text.contains("\\documentclass")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.document"));
        }
        return null;
    }

    /** Blanks stand in for Markdown's code fence around a file, which keeps every place as it was. */
    private static String withoutFence(String text) {
        Span whole = Source.original(text);
        int open = whole.skipSpaces(0);
        int close = whole.skipSpacesBack(text.length() - 1) - 2;
        int body = whole.has(open, "```") ? whole.indexOfAny("\r\n", open) : -1;
        if (body < 0 || close <= body || !whole.has(close, "```")) {
            return text;
        }
        return text.substring(0, open) + " ".repeat(body - open) + text.substring(body, close);
    }

    private static boolean isXml(Span head) {
        if (head.at(0) != '<') {
            return false;
        }
        boolean rule = Fields.arrowLength(head, head.skipSpaces(head.indexOf(">", 0) + 1)) > 0;
        return head.has(0, "<?xml")
                || head.has(0, "<!--")
                || head.has(0, "<!DOCTYPE")
                || (head.has(0, "<structure") && !rule);
    }

    private static boolean isJson(Span head) {
        int key = head.skipSpaces(1);
        int end = head.at(0) == '{' && head.at(key) == '"' ? Quotes.end(head, key) : -1;
        return end > 0 && head.at(head.skipSpaces(end)) == ':';
    }

    private static boolean isDot(Span head) {
        int i = 0;
        while (head.has(i, "//") || head.has(i, "/*") || head.at(i) == '#') {
            String closer = head.has(i, "/*") ? "*/" : "\n";
            int end = head.indexOf(closer, i + 1);
            i = end < 0 ? head.length() : head.skipSpaces(end + closer.length());
        }
        String word = head.slice(i, head.skipLetters(i)).toString();
        boolean keyword =
                word.equalsIgnoreCase("digraph") || word.equalsIgnoreCase("strict") || word.equalsIgnoreCase("graph");
        int brace = head.indexOf("{", i);
        return keyword && brace > 0 && Fields.arrow(head.slice(i, brace), 0) < 0;
    }
}
