package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;

/** One entry of a list of options. A text in quotes is the value of the key {@link #QUOTED}. */
record Option(String key, Span value, Span whole) {
    static final String QUOTED = "\"";

    private static final Pattern SPACES = Pattern.compile("\\s++");

    static List<Option> list(Span text) {
        List<Option> options = new ArrayList<>();
        for (int start = text.skipSpaces(0); start < text.length(); ) {
            int quote = text.at(start) == '"' ? next(text, start + 1, '"') : start;
            int end = next(text, quote < text.length() ? quote : start, ',');
            Span whole = text.slice(start, end).strip();
            if (quote > start && quote < end) {
                Limits.add(options, new Option(QUOTED, text.slice(start + 1, quote), whole), whole);
            } else if (!whole.isEmpty()) {
                int equals = next(whole, 0, '=');
                Span value = whole.after(Math.min(equals + 1, whole.length()));
                Limits.add(options, new Option(key(whole.before(equals)), unbraced(value), whole), whole);
            }
            start = text.skipSpaces(end + 1);
        }
        return options;
    }

    static String key(Span written) {
        String key = SPACES.matcher(unbraced(written).toString()).replaceAll(" ");
        return key.startsWith("/tikz/") || key.startsWith("/pgf/") ? key.substring(key.indexOf('/', 1) + 1) : key;
    }

    /** The first such sign outside braces and square brackets, or the text's length. */
    static int next(Span text, int from, char sign) {
        int braces = 0;
        int brackets = 0;
        for (int i = from; i < text.length(); i += text.at(i) == '\\' ? 2 : 1) {
            char c = text.at(i);
            if (c == sign && braces <= 0 && (brackets <= 0 || sign == '"')) {
                return i;
            }
            braces += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
            brackets += braces > 0 ? 0 : (c == '[' ? 1 : 0) - (c == ']' ? 1 : 0);
        }
        return text.length();
    }

    static Span unbraced(Span text) {
        if (!text.isWrappedIn('{', '}')) {
            return text;
        }
        Tex tex = new Tex(text);
        Span inside = tex.group();
        return tex.atEnd() ? inside : text;
    }
}
