package nerode.notation.source;

/** Quotations: within one line, and with a backslash before the closing quote or a backslash of their own. */
public final class Quotes {
    private static final String DOUBLE = "\"“”„‟″";
    private static final String SINGLE = "'‘’‚";

    private Quotes() {}

    /** The straight quote, or {@code «}, that a character is a form of; or 0. */
    public static char plain(char c) {
        return DOUBLE.indexOf(c) >= 0 ? '"' : SINGLE.indexOf(c) >= 0 ? '\'' : c == '«' ? c : '\0';
    }

    /** The index behind the quotation that opens here, or -1. */
    public static int end(Span text, int index) {
        char quote = text.at(index);
        String closers = quote == '«'
                ? "»"
                : quote == plain(quote) ? String.valueOf(quote) : plain(quote) == '"' ? DOUBLE : SINGLE;
        int reach = Math.min(text.length(), index + 10 * Limits.MAX_NAME);
        for (int i = index + 1; i < reach && !text.isAny(i, "\r\n"); i++) {
            if (text.isAny(i, closers)) {
                return i + 1;
            }
            if (isEscape(text, i, closers.charAt(0))) {
                i++;
            }
        }
        return -1;
    }

    public static boolean isQuotation(Span text) {
        return text.isAny(0, "\"'") && end(text, 0) == text.length();
    }

    public static Span content(Span quotation) {
        Span inside = quotation.slice(1, quotation.length() - 1);
        if (!inside.containsAny("\\")) {
            return inside;
        }
        StringBuilder content = new StringBuilder();
        for (int i = 0; i < inside.length(); i++) {
            if (isEscape(inside, i, quotation.last())) {
                i++;
            }
            content.append(inside.at(i));
        }
        return inside.rewritten(content.toString(), 0);
    }

    public static String unquoted(Span text) {
        return (isQuotation(text) ? content(text) : text).toString();
    }

    public static String quote(String text, char quote) {
        char closer = quote == '«' ? '»' : quote;
        return quote + text.replace("\\", "\\\\").replace(String.valueOf(closer), "\\" + closer) + closer;
    }

    private static boolean isEscape(Span text, int index, char quote) {
        return text.at(index) == '\\' && (text.at(index + 1) == quote || text.at(index + 1) == '\\');
    }
}
