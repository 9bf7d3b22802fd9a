package nerode.notation.token;

import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/** Tells a comment from a {@code #} or {@code //} that is meant as a symbol. */
final class Comments {
    private Comments() {}

    /**
     * Whether a comment starts here.
     *
     * @param line where the line starts
     * @param stack whether the text has stack symbols, for which {@code #} is a common choice
     */
    static boolean startsAt(Span text, int index, int line, boolean stack, Context context) {
        if (text.at(index) == '/') {
            return text.at(index + 1) == '/' && slashesStartComment(text, index, line, context);
        }
        if (text.at(index) != '#' || context.has('#')) {
            return false;
        }
        int before = text.skipSpacesBack(index - 1);
        if (before < line) {
            return true;
        }
        if (stack || context.isOpen()) {
            return !standsAsSymbol(text, index, before, line, stack);
        }
        if (before == index - 1 || text.isAny(before, ">→|+∪")) {
            context.note("notation.note.hash-comment");
        }
        return true;
    }

    private static boolean standsAsSymbol(Span text, int index, int before, int line, boolean stack) {
        int after = index + 1;
        while (text.isAny(after, " \t")) {
            after++;
        }
        boolean spaced = after > index + 1;
        int word = text.skipLetters(after) - after;
        if (spaced && word > 1 && Character.isLowerCase(text.at(after + 1))) {
            return false;
        }
        boolean glued = before == index - 1;
        boolean ends = after >= text.length() || text.isAny(after, "\n\r,)}/;|") || Fields.arrowLength(text, after) > 0;
        if (!stack) {
            return glued || ends || text.isAny(before, ">→|");
        }
        boolean listed = text.has(line, "stack-symbols") && word <= 1;
        return glued || ends || listed || text.isAny(before, ",/(;");
    }

    /** Where {@code /} is a symbol, only a remark in words behind a space can be told from two such symbols. */
    private static boolean slashesStartComment(Span text, int index, int line, Context context) {
        if (!context.has('/') && !context.alphabet().contains("//")) {
            return true;
        }
        if (index == line || text.isSpace(index - 1)) {
            int reach = Math.min(text.length(), index + Limits.MAX_NAME);
            for (int i = index + 2; i < reach && !text.isAny(i, "\n\r|"); ) {
                int known = Math.max(context.symbolLength(text, i), context.emptyWordLength(text, i));
                if (known == 0 && Character.isLowerCase(text.at(i)) && Character.isLowerCase(text.at(i + 1))) {
                    context.note("notation.note.slashes-comment");
                    return true;
                }
                i += Math.max(1, known);
            }
        }
        context.note("notation.note.slashes-symbols");
        return false;
    }
}
