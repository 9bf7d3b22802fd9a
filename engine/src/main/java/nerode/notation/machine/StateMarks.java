package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Collects the start and accepting states that are marked where they stand: {@code ->p}, {@code *q}, {@code q (final)}. */
public final class StateMarks {
    private static final List<String> ARROWS = List.of("-->", "->", "=>", "<->", "<-", "\\*");
    private static final int MAX_REMARK = 40;

    private final List<Span> starts = new ArrayList<>();
    private final List<Span> accepting = new ArrayList<>();

    List<Span> starts() {
        return starts;
    }

    List<Span> accepting() {
        return accepting;
    }

    /** The index behind the marks that a line or a name begins with. */
    static int end(Span text) {
        int end = 0;
        for (int length = markLength(text, 0); length > 0; length = markLength(text, end)) {
            end += length;
        }
        return end;
    }

    private static int markLength(Span text, int index) {
        if (text.isAny(index, "-=<\\")) {
            for (String arrow : ARROWS) {
                if (text.has(index, arrow)) {
                    return arrow.length();
                }
            }
        }
        return text.isAny(index, "*>→←↔| \t") ? 1 : 0;
    }

    static boolean marksStart(Span text) {
        return text.before(end(text)).containsAny(">→↔");
    }

    /** Whether a line begins like {@code q0 (start)}. */
    public static boolean isRemarkedStart(Span line) {
        int open = line.skipSpaces(Fields.next(line, 0, " "));
        return line.at(open) == '(' && keys(line, open).contains(Heading.Key.START);
    }

    /** Takes the marks off a name. */
    Span name(Span text) {
        if (end(text) == text.length() || (end(text) == 0 && !text.isAny(text.length() - 1, "*)"))) {
            return text;
        }
        Span rest = text.after(end(text));
        boolean circled =
                rest.has(0, "((") && !rest.containsAny(",") && rest.length() > 4 && rest.has(rest.length() - 2, "))");
        Span name = circled ? rest.inner().inner() : rest.last() == '*' ? rest.before(rest.length() - 1) : rest;
        take(text.before(end(text)), name);
        if (name != rest) {
            accepting.add(name);
        }
        return name;
    }

    /** Takes the marks off the state that a line begins with. */
    Span line(Span line) {
        Span rest = line.after(end(line));
        take(line.before(end(line)), rest.before(Fields.next(rest, 0, " \t,:|-→")));
        return rest;
    }

    /** Notes what the marks before a state say. */
    void take(Span marks, Span name) {
        if (marks.containsAny(">→↔")) {
            starts.add(name);
        }
        if (marks.containsAny("*<←↔")) {
            accepting.add(name);
        }
    }

    /** The line without {@code (start)} or {@code (final)} behind its first and its last state. */
    Span withoutRemarks(Span line) {
        Span rest = line;
        if (line.containsAny("(")) {
            rest = withoutRemark(rest, rest.toString().indexOf('('));
            rest = withoutRemark(rest, rest.toString().lastIndexOf('('));
        }
        return rest.strip();
    }

    private Span withoutRemark(Span line, int open) {
        List<Heading.Key> keys = open > 0 ? keys(line, open) : List.of();
        int end = line.skipSpacesBack(open - 1) + 1;
        int start = end;
        while (Character.isLetterOrDigit(line.at(start - 1)) || line.isAny(start - 1, "_'")) {
            start--;
        }
        // δ(start, a) is no remark, nor is the pair (start, end).
        if (keys.isEmpty() || start == end || line.at(end - 1) == 'δ') {
            return line;
        }
        for (Heading.Key key : keys) {
            (key == Heading.Key.START ? starts : accepting).add(line.slice(start, end));
        }
        return line.blanking(open, line.indexOf(")", open) + 1);
    }

    /** What the words in the brackets here say, if each says "start" or "accepting". */
    private static List<Heading.Key> keys(Span line, int open) {
        int close = line.slice(0, Math.min(line.length(), open + MAX_REMARK)).indexOf(")", open);
        List<Heading.Key> keys = new ArrayList<>();
        for (Span word : Fields.split(line.slice(open + 1, Math.max(open + 1, close)), ",/&")) {
            Heading.Key key = Heading.keyOf(word.toString());
            if (key != Heading.Key.START && key != Heading.Key.ACCEPT) {
                return List.of();
            }
            keys.add(key);
        }
        return keys;
    }
}
