package nerode.notation.token;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;

/** Cuts a line into its parts, keeping quotations and bracketed names such as <code>{q0, q1}</code> whole. */
public final class Fields {
    private static final List<String> ARROWS = List.of("::=", "→", "->", "=>", ":=");

    private Fields() {}

    /** The index behind the quotation, the escape or the single character here. */
    public static int skipQuoted(Span text, int index) {
        char c = text.at(index);
        if (c == '\\' && index + 1 < text.length() && !text.isSpace(index + 1)) {
            return index + 2;
        }
        char before = text.at(index - 1);
        boolean prime = Character.isLetterOrDigit(before) || before == '\'';
        return Math.max(index + 1, c == '"' || (c == '\'' && !prime) ? Quotes.end(text, index) : -1);
    }

    /** The index behind the bracket that closes the one here, or -1. */
    public static int groupEnd(Span text, int index) {
        if (!text.isAny(index, "({[")) {
            return -1;
        }
        int depth = 0;
        for (int i = index; i < text.length(); i = skipQuoted(text, i)) {
            if (text.isAny(i, "({[")) {
                depth++;
            } else if (text.isAny(i, ")}]") && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    public static boolean isGroup(Span text, char open) {
        return text.at(0) == open && groupEnd(text, 0) == text.length();
    }

    /** The first of some characters that is outside quotations and brackets, or the text's length. */
    public static int next(Span text, int index, String stops) {
        int depth = 0;
        for (int i = index; i < text.length(); i = skipQuoted(text, i)) {
            if (depth == 0 && text.isAny(i, stops)) {
                return i;
            }
            if (text.isAny(i, "({[")) {
                depth++;
            } else if (depth > 0 && text.isAny(i, ")}]")) {
                depth--;
            }
        }
        return text.length();
    }

    /** The first of some characters outside quotations, or -1. Brackets may be symbols, so they are not matched. */
    public static int find(Span text, int index, String stops) {
        for (int i = index; i < text.length(); i = skipQuoted(text, i)) {
            if (text.isAny(i, stops)) {
                return i;
            }
        }
        return -1;
    }

    public static int findLast(Span text, String stops) {
        int last = -1;
        for (int i = find(text, 0, stops); i >= 0; i = find(text, i + 1, stops)) {
            last = i;
        }
        return last;
    }

    /** The parts between separators, stripped, empty ones included. Brackets are not matched. */
    public static List<Span> split(Span text, String separators) {
        List<Span> parts = new ArrayList<>();
        int start = 0;
        for (int end = find(text, 0, separators); end >= 0; end = find(text, start, separators)) {
            Limits.add(parts, text.slice(start, end).strip(), text);
            start = end + 1;
        }
        parts.add(text.after(start));
        return parts;
    }

    /** The parts between separators that are outside brackets, without empty ones. */
    public static List<Span> items(Span text, String separators) {
        List<Span> items = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = next(text, start, separators);
            Span item = text.slice(start, end).strip();
            if (!item.isEmpty()) {
                Limits.add(items, item, text);
            }
            start = end + 1;
        }
        return items;
    }

    /** The length of the arrow that starts here, or 0. */
    public static int arrowLength(Span text, int index) {
        if (text.isAny(index, ":→-=")) {
            for (String arrow : ARROWS) {
                if (text.has(index, arrow)) {
                    return arrow.length();
                }
            }
        }
        return 0;
    }

    /** The first arrow outside quotations, or -1. */
    public static int arrow(Span text, int index) {
        for (int i = index; i < text.length(); i = skipQuoted(text, i)) {
            if (arrowLength(text, i) > 0) {
                return i;
            }
        }
        return -1;
    }

    /** What stands before an arrow, without the dashes that lengthen it. */
    public static Span beforeArrow(Span text, int arrow) {
        int end = arrow;
        char shaft =
                text.at(arrow) == '→' && text.isAny(text.skipSpacesBack(arrow - 2) + 1, " ") ? '-' : text.at(arrow);
        while (text.at(end - 1) == shaft && (shaft == '-' || shaft == '=')) {
            end--;
        }
        return text.before(end);
    }

    public static Span afterArrow(Span text, int arrow) {
        return text.after(arrow + Math.max(1, arrowLength(text, arrow)));
    }

    /** Without a list's marker in front: {@code 1.}, {@code (2)}, {@code 3)} or a bullet. */
    public static Span withoutNumber(Span line, Context context) {
        int start = line.at(0) == '(' ? 1 : 0;
        int end = line.skipDigits(start);
        boolean marker = end > start ? line.isAny(end, start == 1 ? ")" : ".)") : end == 0 && line.isAny(0, "-·");
        return marker && line.isSpace(end + 1) && !context.spells(line.before(end + 1)) ? line.after(end + 1) : line;
    }
}
