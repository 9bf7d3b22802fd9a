package nerode.notation.token;

import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** Tells a comment from a {@code #}, {@code //} or {@code %} that is meant as a symbol. */
final class Comments {
    private final Span text;
    private final Context context;
    private @Nullable Boolean hashIsUsed;

    Comments(Span text, Context context) {
        this.text = text;
        this.context = context;
    }

    boolean startsAt(int index, boolean firstOnLine) {
        char c = text.at(index);
        if (c == '/') {
            return text.at(index + 1) == '/' && slashes(index, firstOnLine);
        }
        if (context.symbolLength(text, index) > 0) {
            return false;
        }
        if (c == '%') {
            boolean spaced = text.isSpace(index + 1) || text.at(index + 1) == '%';
            return spaced && (firstOnLine || text.isSpace(index - 1)) && isBeforeWord(text.skip(index, "% ") - 1);
        }
        return firstOnLine || isBeforeWord(index) || !hashIsUsed();
    }

    /** Whether the text has a {@code #} where no comment would start, as a stack symbol has. */
    private boolean hashIsUsed() {
        if (hashIsUsed == null) {
            boolean used = false;
            int i = text.indexOfAny("#", 0);
            while (i >= 0 && !used) {
                int before = i - 1;
                while (text.isAny(before, " \t")) {
                    before--;
                }
                boolean comment = before < 0 || text.isAny(before, "\r\n") || isBeforeWord(i);
                used = !comment && standsAsSymbol(i, before);
                i = text.indexOfAny("#", comment ? text.lineEnd(i) : i + 1);
            }
            hashIsUsed = used;
        }
        return hashIsUsed;
    }

    private boolean standsAsSymbol(int index, int before) {
        int after = text.skip(index + 1, " \t");
        boolean beforeSign = text.isAny(after, ",)}/;|→") || text.has(after, "->");
        boolean last = after == text.length() || text.isAny(after, "\r\n");
        return before == index - 1 || beforeSign || last || text.isAny(before, ",/(;:={>→|+∪");
    }

    /** Whether a word of prose follows the sign here. */
    private boolean isBeforeWord(int index) {
        int start = text.skip(index + 1, " \t");
        int end = text.skipLetters(start);
        boolean spaced = start > index + 1;
        boolean word = end - start > (spaced ? 1 : 2) && Character.isLowerCase(text.at(start + 1));
        boolean symbols = context.isOpen() || context.spells(text.slice(start, end));
        return word && (spaced || !symbols);
    }

    /** Where {@code /} is a symbol, only a remark in words behind a space can be told from two such symbols. */
    private boolean slashes(int index, boolean firstOnLine) {
        if (context.symbolLength(text, index) == 0) {
            return true;
        }
        boolean apart = firstOnLine || text.isSpace(index - 1);
        int reach = apart && Character.isLetter(text.at(text.skip(index, "/ \t"))) ? index + Limits.MAX_NAME : index;
        for (int i = index + 2; i < Math.min(reach, text.length()) && !text.isAny(i, "\n\r|"); ) {
            int known = context.symbolLength(text, i);
            if (known == 0 && Character.isLowerCase(text.at(i)) && Character.isLowerCase(text.at(i + 1))) {
                context.note("notation.note.slashes-comment");
                return true;
            }
            i += Math.max(1, known);
        }
        context.note("notation.note.slashes-symbols");
        return false;
    }
}
