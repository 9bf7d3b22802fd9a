package nerode.notation.token;

import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.core.IntList;
import nerode.notation.source.Context;
import nerode.notation.source.Span;

/**
 * Rewrites typed text into the few signs that the parsers know: without comments, LaTeX and look-alike characters.
 * Symbols of the alphabet and quotations stay as they are.
 */
public final class Tidy {
    /** What kind of text is rewritten. */
    public enum Mode {
        TEXT,
        /** Text with stack symbols, among which {@code $} and {@code #} are common. */
        STACK,
        /** A label or a word, which has no comments. */
        LABEL,
        /** A label in a LaTeX document, where every bare {@code $} switches to or from mathematics. */
        LATEX
    }

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺";

    /** The ASCII characters that may start something to rewrite. */
    private static final BitSet REWRITTEN = IntStream.concat(
                    "\\$#/`&_".chars(), IntStream.range(0, ' ').filter(c -> c != '\t' && c != '\n'))
            .collect(BitSet::new, BitSet::set, BitSet::or);

    private final Span text;
    private final Mode mode;
    private final Context context;
    private final StringBuilder out = new StringBuilder();
    private final IntList origins = new IntList();
    private final BitSet silentBraces = new BitSet();
    private final BitSet arrowBraces = new BitSet();
    private final boolean aligned;
    private final boolean latex;
    private final boolean escapedBraces;
    private final int lastDollar;
    private boolean code;
    private boolean table;
    private boolean math;
    private int depth;
    private int line;

    private Tidy(Span text, Mode mode, Context context) {
        this.text = text;
        this.mode = mode;
        this.context = context;
        String whole = text.toString();
        this.aligned = whole.contains("\\begin{") || whole.contains("\\\\");
        this.escapedBraces = whole.contains("\\}");
        this.latex = mode == Mode.LATEX || escapedBraces || whole.contains("$") || hasCommand(whole);
        this.lastDollar = whole.lastIndexOf('$');
    }

    private static boolean hasCommand(String text) {
        for (int i = text.indexOf('\\'); i >= 0 && i + 1 < text.length(); i = text.indexOf('\\', i + 1)) {
            if (text.charAt(i + 1) < 128 && Character.isLetter(text.charAt(i + 1))) {
                return true;
            }
        }
        return false;
    }

    public static Span of(Span text, Mode mode, Context context) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.at(i);
            if (c > '~' ? "ε∅Σ→δ∪·".indexOf(c) < 0 : REWRITTEN.get(c)) {
                return new Tidy(text, mode, context).rewrite();
            }
        }
        return text;
    }

    private Span rewrite() {
        for (int i = 0; i < text.length(); ) {
            i = step(i);
        }
        origins.add(text.length());
        return text.rewritten(out.toString(), origins.toArray());
    }

    private int step(int i) {
        char c = text.at(i);
        boolean commented = mode == Mode.TEXT || mode == Mode.STACK;
        if (commented && Comments.startsAt(text, i, line, mode == Mode.STACK, context)) {
            return lineEnd(i);
        }
        int symbol = context.symbolLength(text, i);
        boolean markup = text.isAny(i, "\\\"'") || (mode == Mode.LATEX && text.isAny(i, "${}"));
        if (symbol > 0 && (!markup || symbol > 1)) {
            return copy(i, i + symbol);
        }
        return switch (c) {
            case '\\' -> backslash(i);
            case '$' -> dollar(i);
            case '"', '\'' -> copy(i, Fields.skipQuoted(text, i));
            case '`' -> backtick(i);
            case '&' -> ampersand(i);
            case '_' -> text.at(i + 1) == '{' ? put("_", i, openSilently(i + 1)) : copy(i, i + 1);
            case '{', '}' -> brace(i);
            case '~' ->
                mode == Mode.LATEX || (mode == Mode.TEXT && latex && !context.isOpen())
                        ? put(" ", i, i + 1)
                        : copy(i, i + 1);
            default -> other(i);
        };
    }

    /** Markdown's marks for code vanish; outside them, a backtick behind a capital is a prime. */
    private int backtick(int i) {
        if (text.has(i, "```")) {
            return i == line ? lineEnd(i) : i + 3;
        }
        if (!code && Character.isUpperCase(text.at(i - 1))) {
            return put("'", i, i + 1);
        }
        code = !code;
        return i + 1;
    }

    private int other(int i) {
        char c = text.at(i);
        if (c >= ' ' && c <= '~') {
            return copy(i, i + 1);
        }
        if (text.isAny(i, SUPERSCRIPTS)) {
            return superscript(i);
        }
        if (Character.isUpperCase(text.at(i - 1)) && context.symbolLength(text, i - 1) == 0) {
            // S₀ must stay apart from S followed by the symbol 0.
            if (c >= '₀' && c <= '₉' && (context.isOpen() || context.has((char) (c - '₀' + '0')))) {
                return put("_" + (c - '₀'), i, i + 1);
            }
            if (c == '″') {
                return put("''", i, i + 1);
            }
        }
        if (isFontArrow(i)) {
            return put("→", i, i + 1);
        }
        int codePoint = text.codePointAt(i);
        int end = i + (text.has(i, "\r\n") ? 2 : Character.charCount(codePoint));
        String plain = LookAlikes.plain(codePoint, context);
        if (plain.equals("\n")) {
            line = end;
        }
        return put(plain, i, end);
    }

    /** What the arrows of the fonts Wingdings and Symbol turn into as plain text. */
    private boolean isFontArrow(int i) {
        return text.isAny(i, "à®") && text.isSpace(i - 1) && text.isSpace(i + 1) && !context.isOpen();
    }

    private int superscript(int i) {
        if (text.at(i) == '⁺') {
            return put("^+", i, i + 1);
        }
        StringBuilder power = new StringBuilder("^{");
        int end = i;
        for (; text.isAny(end, SUPERSCRIPTS) && text.at(end) != '⁺'; end++) {
            power.append(SUPERSCRIPTS.indexOf(text.at(end)));
        }
        return put(power.append('}').toString(), i, end);
    }

    private int ampersand(int i) {
        if (table) {
            return put("|", i, i + 1);
        }
        int next = text.skipSpaces(i + 1);
        boolean beforeArrow = text.has(next, "\\to") || text.has(next, "\\right") || Fields.arrowLength(text, next) > 0;
        return aligned || beforeArrow ? put(" ", i, i + 1) : copy(i, i + 1);
    }

    private int dollar(int i) {
        int end = text.has(i, "$$") && (math || i == line) ? i + 2 : i + 1;
        if (mode == Mode.LATEX) {
            return end;
        }
        if (math || opensMath(i, end)) {
            math = !math;
            return end;
        }
        return copy(i, i + 1);
    }

    private boolean opensMath(int i, int end) {
        if (end > lastDollar) {
            return false;
        }
        if (text.skipSpacesBack(i - 1) < line) {
            return mode != Mode.LABEL || lastDollar > end;
        }
        if (mode == Mode.TEXT) {
            return text.isAny(i - 1, " \t&{,(-") && !(context.isOpen() && text.isSpace(end));
        }
        int letters = text.skipLetters(end);
        return text.at(end) == '\\'
                || (letters > end && (text.isAny(letters, "_$") || text.has(letters, " =")) && text.isSpace(i - 1));
    }

    private int backslash(int i) {
        int end = i + 1;
        while (text.at(end) < 128 && Character.isLetter(text.at(end))) {
            end++;
        }
        if (end > i + 1) {
            return command(text.slice(i + 1, end).toString(), i, end);
        }
        char c = text.at(end);
        boolean escape = context.has(c) || context.has('\\') || (context.isOpen() && "()[]{}".indexOf(c) >= 0);
        if (end == text.length() || text.isAny(end, "\r\n")) {
            return copy(i, end);
        }
        if (escape && mode != Mode.LATEX) {
            return copy(i, end + 1);
        }
        return controlSymbol(i, end);
    }

    /** LaTeX's commands of one sign. Outside LaTeX, some would hide a difference of sets. */
    private int controlSymbol(int i, int end) {
        char c = text.at(end);
        if ((c == ' ' && !latex) || (c == '{' && !escapedBraces && mode != Mode.LATEX)) {
            throw text.fault(i, "notation.lone-backslash");
        }
        return switch (c) {
            case '\\' -> put("\n", i, end + 1);
            case ',', ';', ':', '!', ' ', '[', ']' -> put(" ", i, end + 1);
            case '(', ')' -> delimitsMath(i) ? end + 1 : copy(i, end + 1);
            case '{', '}', '_', '|' -> put(String.valueOf(c), i, end + 1);
            default -> copy(i, end + 1);
        };
    }

    /** Next to an operand or operator, {@code \(} is rather grep's bracket, and must not vanish. */
    private boolean delimitsMath(int i) {
        int beside = text.at(i + 1) == '(' ? i - 1 : i + 2;
        return mode == Mode.LATEX
                || text.at(beside) == 0
                || text.isAny(beside, " \t\r\n&,.;:{}")
                || text.has(beside, "\\\\");
    }

    private int command(String name, int i, int end) {
        String sign = LookAlikes.command(name, context);
        if (sign != null) {
            return put(sign, i, text.has(end, "{}") ? end + 2 : end);
        }
        if (text.at(end) != '{') {
            return copy(i, end);
        }
        if (name.equals("begin") || name.equals("end")) {
            return environment(name.equals("begin"), i, end);
        }
        if (name.equals("xrightarrow")) {
            int inside = openSilently(end);
            arrowBraces.set(depth);
            return put(" -", i, inside);
        }
        return LookAlikes.isStyle(name) ? openSilently(end) : copy(i, end);
    }

    private int environment(boolean begins, int i, int open) {
        int end = argumentEnd(open);
        boolean columns = begins && (text.has(open, "{tabular") || text.has(open, "{array"));
        int next = columns && text.at(end) == '{' ? argumentEnd(end) : end;
        table = columns && (text.has(open, "{tabular") || text.slice(end, next).containsAny("|"));
        return put("\n", i, next);
    }

    private int argumentEnd(int open) {
        int close = text.indexOfAny("}\n", open);
        return close < 0 ? text.length() : close + 1;
    }

    private int openSilently(int brace) {
        silentBraces.set(++depth);
        arrowBraces.clear(depth);
        return brace + 1;
    }

    private int brace(int i) {
        if (text.at(i) == '{') {
            silentBraces.set(++depth, mode == Mode.LATEX);
            arrowBraces.clear(depth);
            return mode == Mode.LATEX ? i + 1 : copy(i, i + 1);
        }
        int closed = depth;
        depth = Math.max(0, depth - 1);
        if (!silentBraces.get(closed)) {
            return copy(i, i + 1);
        }
        return put(arrowBraces.get(closed) ? "-> " : "", i, i + 1);
    }

    private int lineEnd(int i) {
        int end = text.indexOfAny("\n\r\u2028\u0085\u000B", i);
        return end < 0 ? text.length() : end;
    }

    private int copy(int from, int to) {
        for (int i = from; i < to; i++) {
            out.append(text.at(i));
            origins.add(i);
        }
        return to;
    }

    private int put(String replacement, int origin, int next) {
        out.append(replacement);
        for (int i = 0; i < replacement.length(); i++) {
            origins.add(origin);
        }
        return next;
    }
}
