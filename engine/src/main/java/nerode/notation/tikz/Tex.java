package nerode.notation.tikz;

import java.util.Arrays;
import java.util.function.BiConsumer;
import nerode.notation.source.Span;

/** A cursor over LaTeX without comments, which takes groups in brackets whole. */
final class Tex {
    private final Span text;
    private int at;

    Tex(Span text) {
        this.text = text;
        this.at = text.skipSpaces(0);
    }

    /** The text with blanks for its comments, which go to the consumer. */
    static Span withoutComments(Span text, BiConsumer<Integer, Span> comments) {
        char[] characters = text.toString().toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == '\\') {
                i++;
            } else if (characters[i] == '%') {
                int end = text.indexOfAny("\r\n", i);
                end = end < 0 ? text.length() : end;
                comments.accept(i, text.slice(i + 1, end));
                Arrays.fill(characters, i, end, ' ');
            }
        }
        int[] origins = new int[characters.length + 1];
        Arrays.setAll(origins, i -> i);
        return text.rewritten(new String(characters), origins);
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char peek() {
        return text.at(at);
    }

    Span here() {
        return text.slice(at, at);
    }

    boolean take(String sign) {
        boolean found = text.has(at, sign)
                && (!Character.isLetter(text.at(at + sign.length() - 1))
                        || !Character.isLetter(text.at(at + sign.length())));
        if (found) {
            at = text.skipSpaces(at + sign.length());
        }
        return found;
    }

    /** A word, a command or else one character. */
    Span token() {
        int start = at;
        int end = Math.max(start + 1, text.skipLetters(peek() == '\\' ? start + 1 : start));
        at = text.skipSpaces(end);
        return text.slice(start, Math.min(end, text.length()));
    }

    /** What stands between the bracket here and the one that closes it. Braces hide other brackets. */
    Span group() {
        char open = peek();
        char close = open == '(' ? ')' : open == '[' ? ']' : '}';
        int depth = 0;
        int braces = 0;
        for (int i = at; i < text.length(); i += text.at(i) == '\\' ? 2 : 1) {
            char c = text.at(i);
            if (c == open && braces == 0) {
                depth++;
            } else if (c == close && braces == 0 && --depth == 0) {
                Span inside = text.slice(at + 1, i).strip();
                at = text.skipSpaces(i + 1);
                return inside;
            } else if (open != '{') {
                braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        throw text.fault(at, "notation.unclosed", open);
    }

    boolean seesGroup() {
        return text.isAny(at, "([{");
    }
}
