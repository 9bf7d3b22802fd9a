package nerode.notation.source;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Alphabet;
import nerode.core.InputException;
import nerode.core.Message;

/** A stretch of a source. Indices count from the start of the stretch, and nothing is copied until it is asked for. */
public final class Span {
    private final Source source;
    private final String text;
    private final int from;
    private final int to;

    Span(Source source, int from, int to) {
        this.source = source;
        this.text = source.text();
        this.from = from;
        this.to = to;
    }

    public int length() {
        return to - from;
    }

    public boolean isEmpty() {
        return from == to;
    }

    /** The character, or zero outside the stretch, which spares callers their bounds checks. */
    public char at(int index) {
        return index >= 0 && index < to - from ? text.charAt(from + index) : 0;
    }

    public char last() {
        return at(length() - 1);
    }

    public int codePointAt(int index) {
        boolean pair = Character.isSurrogatePair(at(index), at(index + 1));
        return pair ? text.codePointAt(from + index) : at(index);
    }

    /** Whether the character is one of those given. */
    public boolean isAny(int index, String characters) {
        return characters.indexOf(at(index)) >= 0;
    }

    public boolean has(int index, String part) {
        return index >= 0 && index + part.length() <= length() && text.startsWith(part, from + index);
    }

    public boolean is(String other) {
        return length() == other.length() && has(0, other);
    }

    public boolean isWrappedIn(char open, char close) {
        return length() >= 2 && at(0) == open && last() == close;
    }

    public Span slice(int start, int end) {
        return new Span(source, from + start, from + end);
    }

    public Span before(int end) {
        return slice(0, end).strip();
    }

    public Span after(int start) {
        return slice(start, length()).strip();
    }

    /** Without the first and the last character. */
    public Span inner() {
        return slice(1, length() - 1).strip();
    }

    public Span strip() {
        int start = skipSpaces(0);
        return slice(start, Math.max(start, skipSpacesBack(length() - 1) + 1));
    }

    public boolean isSpace(int index) {
        char c = at(index);
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }

    public int skipSpaces(int index) {
        int i = index;
        while (isSpace(i)) {
            i++;
        }
        return i;
    }

    public int skipSpacesBack(int index) {
        int i = index;
        while (isSpace(i)) {
            i--;
        }
        return i;
    }

    /** The index of the first character from here on that is none of those given. */
    public int skip(int index, String characters) {
        int i = index;
        while (isAny(i, characters)) {
            i++;
        }
        return i;
    }

    /** The index of the line break that ends the line here, or the length. */
    public int lineEnd(int index) {
        int end = indexOfAny("\n\r\u2028\u0085\u000B", index);
        return end < 0 ? length() : end;
    }

    public int skipLetters(int index) {
        int i = index;
        while (Character.isLetter(at(i))) {
            i++;
        }
        return i;
    }

    public int skipDigits(int index) {
        int i = index;
        while (at(i) >= '0' && at(i) <= '9') {
            i++;
        }
        return i;
    }

    public int indexOf(String part, int start) {
        for (int i = start; i < length(); i++) {
            if (has(i, part)) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(char c) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == c) {
                return i - from;
            }
        }
        return -1;
    }

    public int indexOfAny(String characters, int start) {
        for (int i = start; i < length(); i++) {
            if (isAny(i, characters)) {
                return i;
            }
        }
        return -1;
    }

    public boolean containsAny(String characters) {
        return indexOfAny(characters, 0) >= 0;
    }

    public int count(char c) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += text.charAt(i) == c ? 1 : 0;
        }
        return count;
    }

    /** The lines that are not blank, stripped. */
    public List<Span> lines() {
        List<Span> lines = new ArrayList<>();
        int start = skipSpaces(0);
        while (start < length()) {
            int end = start;
            while (end < length() && text.charAt(from + end) != '\n') {
                end++;
            }
            Limits.add(lines, slice(start, end).strip(), this);
            start = skipSpaces(end);
        }
        return lines;
    }

    /** The index of the longest symbol that stands here, or -1. */
    public int symbolAt(int index, Alphabet alphabet) {
        if (index >= length()) {
            return -1;
        }
        int symbol = alphabet.longestAt(text, from + index);
        if (symbol >= 0 && alphabet.symbol(symbol).length() > length() - index) {
            return alphabet.longestAt(text.substring(from + index, to), 0);
        }
        return symbol;
    }

    /** Another text, whose character {@code i} stands for this one's {@code origins[i]}. The array is taken over. */
    public Span rewritten(String other, int... origins) {
        for (int i = 0; i < origins.length; i++) {
            origins[i] += from;
        }
        return source.rewritten(other, origins);
    }

    public InputException fault(int index, String key, Object... arguments) {
        return new InputException(Message.of(key, arguments), source.position(from + index));
    }

    /** A fault at the start of this stretch, whose message quotes it. */
    public InputException fault(String key) {
        return fault(0, key, excerpt());
    }

    public String excerpt() {
        return Message.excerpt(toString());
    }

    @Override
    public String toString() {
        return text.substring(from, to);
    }
}
