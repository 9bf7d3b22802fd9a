package nerode.notation.tex;

import java.util.Arrays;
import java.util.function.BiConsumer;
import nerode.notation.file.Rewrite;
import nerode.notation.source.Span;

/** A cursor over LaTeX without comments, which takes groups in brackets whole. */
public final class Tex {
    private final Span text;
    private int at;
    private int end;

    public Tex(Span text) {
        this(text, 0);
    }

    public Tex(Span text, int from) {
        this.text = text;
        this.at = text.skipSpaces(from);
        this.end = from;
    }

    /** The text with blanks for its comments, which go to the consumer. */
    public static Span withoutComments(Span text, BiConsumer<Integer, Span> comments) {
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
        return Rewrite.inPlace(text, characters);
    }

    /** The index behind the command whose backslash stands here. */
    public static int commandEnd(Span text, int backslash) {
        int i = backslash + 1;
        while (text.at(i) < 128 && Character.isLetter(text.at(i))) {
            i++;
        }
        return Math.min(text.length(), Math.max(i, backslash + 2));
    }

    /** The index of what comes next. */
    public int position() {
        return at;
    }

    /** The index behind what was taken last. */
    public int end() {
        return end;
    }

    private void moveTo(int index) {
        end = Math.min(index, text.length());
        at = text.skipSpaces(end);
    }

    /** A macro's argument: a group in braces, or else one command or character. */
    public Span argument() {
        if (peek() == '{') {
            return group();
        }
        int start = at;
        moveTo(peek() == '\\' ? commandEnd(text, start) : start + 1);
        return text.slice(Math.min(start, end), end);
    }

    /** What stands in square brackets here, or nothing. */
    public Span optional() {
        return peek() == '[' ? group() : here();
    }

    public boolean atEnd() {
        return at >= text.length();
    }

    public char peek() {
        return text.at(at);
    }

    public Span here() {
        return text.slice(at, at);
    }

    public boolean take(String sign) {
        boolean found = text.has(at, sign)
                && (!Character.isLetter(text.at(at + sign.length() - 1))
                        || !Character.isLetter(text.at(at + sign.length())));
        if (found) {
            moveTo(at + sign.length());
        }
        return found;
    }

    /** A word, a command or else one character. */
    public Span token() {
        int start = at;
        moveTo(peek() == '\\' ? commandEnd(text, start) : Math.max(start + 1, text.skipLetters(start)));
        return text.slice(Math.min(start, end), end);
    }

    /** What stands between the bracket here and the one that closes it. Braces hide other brackets. */
    public Span group() {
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
                moveTo(i + 1);
                return inside;
            } else if (open != '{') {
                braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        throw text.fault(at, "notation.unclosed", open);
    }

    public boolean seesGroup() {
        return text.isAny(at, "([{");
    }
}
