package nerode.notation.token;

import nerode.notation.source.Span;

/** Finds where mathematics and bold type end. Their signs are also stack symbols, brackets and stars. */
final class Delimiters {
    private static final String BEFORE_MARKUP = "\0 \t\r\n&|{(,*:-=>`→";
    private static final String BEHIND_MARKUP = "\0 \t\r\n&|}),.;:*`\\";

    private Delimiters() {}

    /** The index of the {@code $} that closes mathematics which starts at {@code from}, or -1 if none does. */
    static int closingDollar(Span text, int dollar, int from, boolean first) {
        int close = text.indexOfAny("$", from);
        while (close > 0 && text.at(close - 1) == '\\' && text.at(close - 2) != '\\') {
            close = text.indexOfAny("$", close + 1);
        }
        if (close <= from) {
            return -1;
        }
        boolean opensLine = first && !text.isAny(text.skipSpaces(from), ",/;");
        return opensLine || (!areStackSymbols(text, from, close) && isTypeset(text, dollar, from, close)) ? close : -1;
    }

    /** Whether what stands between two dollars is rather the rest of one move and the start of the next. */
    private static boolean areStackSymbols(Span text, int from, int close) {
        Span inside = text.slice(from, close);
        return inside.containsAny("\r\n")
                || inside.strip().isAny(0, ",)/;}-→=")
                || inside.is(".")
                || text.isAny(text.skipSpacesBack(close - 1), ",(/")
                || inside.count('(') != inside.count(')');
    }

    /** As between the dollars of {@code p, a, $X -> q, X$}: several parts, and no sign of LaTeX. */
    static boolean isPartOfMove(Span inside) {
        return inside.containsAny(",>→=/;") && !inside.containsAny("\\^");
    }

    /** Mathematics stands apart from words, and hugs its dollars unless it has other signs of LaTeX. */
    private static boolean isTypeset(Span text, int dollar, int from, int close) {
        boolean tight = !text.isSpace(from) && !text.isSpace(close - 1);
        boolean latex =
                text.slice(from, close).containsAny("\\^_") && !text.isAny(text.skipSpacesBack(dollar - 1), ",(");
        boolean apart =
                text.isAny(dollar - 1, BEFORE_MARKUP) && !Character.isLetterOrDigit(text.at(close + from - dollar));
        return apart ? tight || latex : tight && text.at(from) == '\\';
    }

    /** The same for {@code \(} and {@code \[}, which next to an operand are the brackets of grep or of Markdown. */
    static int closingBracket(Span text, int backslash) {
        char opener = text.at(backslash + 1);
        char closer = opener == '(' ? ')' : ']';
        int i = text.indexOfAny("\\", backslash + 2);
        while (i >= 0 && text.at(i + 1) != opener && text.at(i + 1) != closer) {
            i = text.indexOfAny("\\", i + 2);
        }
        boolean closes = i > 0 && text.at(i + 1) == closer && text.isAny(i + 2, BEHIND_MARKUP);
        boolean operator = text.at(i + 2) == '*' || (text.at(i + 2) == '\\' && text.isAny(i + 3, "*+(["));
        return closes && text.isAny(backslash - 1, BEFORE_MARKUP) && (!operator || text.has(backslash - 2, "**"))
                ? i
                : -1;
    }

    /** The index of the {@code **} that closes the one here, or -1. */
    static int closingBold(Span text, int open) {
        boolean name = Character.isUpperCase(text.at(open + 2)) && text.has(open + 3, "**");
        if (!text.has(open, "**") || !(name || text.isAny(open - 1, "\0 \t\r\n|{(,")) || text.isSpace(open + 2)) {
            return -1;
        }
        int close = open + 3;
        while (close < text.length() && !text.has(close, "**") && !text.isAny(close, "\r\n")) {
            close++;
        }
        boolean closes = text.has(close, "**") && !text.isSpace(close - 1);
        return closes ? text.skip(close, "*") - 2 : -1;
    }
}
