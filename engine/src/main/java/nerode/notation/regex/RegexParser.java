package nerode.notation.regex;

import java.util.List;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** Parses a regex in one notation, in one pass. */
public final class RegexParser {
    /** The notations, with JFLAP's own: {@code +} is always union, and {@code !} is the empty word. */
    public enum Dialect {
        TEXTBOOK,
        POSIX,
        JFLAP
    }

    static final String OPERATORS = "|∪*+?.·∘^()[]{}";
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;

    private final Span text;
    private final Dialect dialect;
    private final Context context;
    private final RegexStack stack;
    private final RegexAtoms atoms;
    private boolean dependsOnNotation;
    private boolean usesSets;

    public RegexParser(Span text, Dialect dialect, Context context) {
        this.text = text;
        this.dialect = dialect;
        this.context = context;
        this.stack = new RegexStack(text);
        this.atoms = new RegexAtoms(text, context, stack);
    }

    public RegularExpression parse() {
        for (int i = text.skipSpaces(0); i < text.length(); ) {
            int end = atoms.isPlainSymbol(i) ? atoms.symbols(i) : step(i);
            i = text.skipSpaces(end);
            noteLineBreak(end, i);
        }
        return new RegularExpression(context.alphabet(), stack.finish());
    }

    /** Whether the other notation would read the text in another way, or not at all. */
    boolean dependsOnNotation() {
        return dependsOnNotation;
    }

    private void noteLineBreak(int from, int to) {
        if (to > from
                && stack.hasOperand()
                && startsOperand(to)
                && text.slice(from, to).containsAny("\n")) {
            context.note("notation.note.lines-joined");
        }
    }

    private int step(int i) {
        char c = text.at(i);
        if (dialect == Dialect.JFLAP && "()+*".indexOf(c) < 0 && context.symbolLength(text, i) > 0) {
            return atoms.symbol(i);
        }
        if (context.has(c) && "*+?.".indexOf(c) >= 0) {
            context.note("notation.note.operator-is-symbol", c);
        }
        return switch (c) {
            case '|', '∪' -> union(i, i + 1);
            case '*' -> repeat(0, UNBOUNDED, i, i + 1);
            case '?' -> option(i);
            case '+' -> plus(i);
            case '.' -> dot(i);
            case '·', '∘' -> concatenation(i);
            case '^' -> caret(i);
            case '(' -> group(i);
            case '[' -> squareBracket(i);
            case '{' -> brace(i);
            case ')', ']', '}' -> close(i);
            default -> context.symbolLength(text, i) > 0 ? atoms.read(i) : other(i);
        };
    }

    /** Signs that have a meaning only while they are no symbols. */
    private int other(int i) {
        char c = text.at(i);
        if (c == ',' && text.at(stack.bracket()) == '{') {
            return union(i, i + 1);
        }
        // "a + $" would silently be a^+, where ε was meant.
        if (c == '$' && text.isSpace(i - 1) && text.at(text.skipSpacesBack(i - 1)) == '+' && !context.isOpen()) {
            throw context.foreign(text, i);
        }
        if (c == '$' && endsMatch(text.skipSpaces(i + 1))) {
            return i + 1;
        }
        if (c == '!' && dialect == Dialect.JFLAP) {
            stack.push(Regex.EPSILON, 1, i);
            return i + 1;
        }
        int union = unionWordLength(i);
        if (union > 0 && stack.hasOperand() && startsOperand(text.skipSpaces(i + union))) {
            context.note("notation.note.read-as-union", text.slice(i, i + union).toString());
            return union(i, i + union);
        }
        return atoms.read(i);
    }

    private int unionWordLength(int i) {
        int length = text.has(i, "oder") ? 4 : text.has(i, "or") || text.has(i, "OR") ? 2 : text.isAny(i, "Uu") ? 1 : 0;
        boolean spaced = text.isSpace(i - 1) && text.isSpace(i + length);
        if (context.isOpen()) {
            return spaced && text.at(i) != 'u' ? length : 0;
        }
        return spaced || text.at(i) == 'U' ? length : 0;
    }

    private boolean endsMatch(int next) {
        if (stack.openBrackets() == 1 && text.at(next) == ')') {
            int behind = text.skipSpaces(next + 1);
            return behind == text.length() || text.at(behind) == '|';
        }
        return stack.openBrackets() == 0 && (next == text.length() || text.at(next) == '|');
    }

    private boolean startsOperand(int i) {
        boolean symbol = context.symbolLength(text, i) > 0;
        if (symbol && dialect == Dialect.JFLAP) {
            return !text.isAny(i, ")+*");
        }
        if (!symbol && unionWordLength(i) > 0) {
            return false;
        }
        if (i >= text.length() || text.isAny(i, "|∪*+?.·∘^)]}")) {
            return false;
        }
        if (text.isAny(i, "$,") && !context.has(text.at(i))) {
            return false;
        }
        return text.at(i) != '{' || countEnd(i) < 0 || isSet(i, countEnd(i));
    }

    private int union(int i, int end) {
        stack.endAlternative(i);
        return end;
    }

    private int repeat(int min, int max, int i, int end) {
        stack.repeat(min, max, i);
        return end;
    }

    private int option(int i) {
        if (text.isAny(i - 1, "+}") && text.at(i - 2) != '^' && text.at(i - 2) != '\\') {
            context.note("notation.note.not-lazy");
        }
        return repeat(0, 1, i, i + 1);
    }

    private int plus(int i) {
        if (!stack.hasOperand()) {
            throw text.fault(i, "notation.regex.nothing-before", '+');
        }
        if (dialect != Dialect.POSIX && startsOperand(text.skipSpaces(i + 1))) {
            dependsOnNotation = true;
            return union(i, i + 1);
        }
        if (dialect == Dialect.JFLAP) {
            throw text.fault(i, "notation.regex.jflap-plus");
        }
        return repeat(1, UNBOUNDED, i, i + 1);
    }

    private int dot(int i) {
        dependsOnNotation = true;
        if (i > 0 && i == text.length() - 1 && text.count('.') == 1) {
            if (dialect == Dialect.POSIX) {
                context.note("notation.note.final-dot");
            } else if (dialect == Dialect.TEXTBOOK && !context.has('.')) {
                context.note("notation.note.full-stop");
                return i + 1;
            }
        }
        return dialect == Dialect.POSIX ? atoms.anySymbol(i) : concatenation(i);
    }

    private int concatenation(int i) {
        if (!stack.hasOperand()) {
            throw text.fault(i, "notation.regex.nothing-before", text.at(i));
        }
        int next = text.skipSpaces(i + 1);
        if (!startsOperand(next) && !(dialect == Dialect.POSIX && text.at(next) == '.')) {
            throw text.fault(i, "notation.regex.nothing-after", text.at(i));
        }
        return i + 1;
    }

    /** Some textbooks' Λ, typed as ^, stands where no anchor or exponent can. */
    private boolean isLambda(int caret) {
        if (context.has('^')) {
            return false;
        }
        int next = text.skipSpaces(caret + 1);
        boolean last = next == text.length() || text.at(next) == ')';
        return stack.hasOperand() ? last && text.at(text.skipSpacesBack(caret - 1)) == '+' : text.at(next) == '+';
    }

    private int caret(int i) {
        if (isLambda(i)) {
            throw context.foreign(text, i);
        }
        if (stack.isAtStart()) {
            return i + 1;
        }
        int open = text.skipSpaces(i + 1);
        boolean wrapped = text.isAny(open, "{(");
        int from = wrapped ? text.skipSpaces(open + 1) : open;
        int to = text.isAny(from, "*+?") ? from + 1 : text.skipDigits(from);
        int end = wrapped ? text.skipSpaces(to) + 1 : to;
        if (to == from || (wrapped && !text.isAny(end - 1, "})"))) {
            throw text.fault(i, "notation.regex.bad-power");
        }
        if (text.isAny(from, "*+?")) {
            return repeat(text.at(from) == '+' ? 1 : 0, text.at(from) == '?' ? 1 : UNBOUNDED, i, end);
        }
        int count = number(text.slice(from, to));
        if (!wrapped && to > from + 1 && context.has(text.at(to - 1))) {
            context.note("notation.note.long-power", count);
        }
        return repeat(count, count, i, end);
    }

    private static int number(Span digits) {
        if (digits.length() > 9) {
            throw digits.fault("notation.regex.count-too-large");
        }
        return Integer.parseInt(digits.toString());
    }

    private int group(int i) {
        stack.open(i);
        if (text.at(i + 1) != '?' || (dialect == Dialect.JFLAP && context.symbolLength(text, i + 1) > 0)) {
            return i + 1;
        }
        if (text.isAny(i + 2, "=!") || text.has(i + 2, "<=") || text.has(i + 2, "<!")) {
            throw text.fault(i, "notation.regex.look-around");
        }
        if (text.has(i + 2, "P=")) {
            throw text.fault(i, "notation.regex.back-reference");
        }
        if (text.at(i + 2) == ':') {
            return i + 3;
        }
        int nameEnd = text.at(i + 2) == '<' || text.has(i + 2, "P<") ? text.indexOf(">", i) : -1;
        if (nameEnd < 0) {
            throw text.fault(i, "notation.regex.group-option");
        }
        return nameEnd + 1;
    }

    /** Square brackets list symbols, but textbooks also use them to group. */
    private int squareBracket(int i) {
        for (int k = i + 1; k < text.length(); k = Fields.skipQuoted(text, k)) {
            if (text.at(k) == ']') {
                return atoms.anyOf(SymbolClass.read(text.slice(i + 1, k), context), i, k + 1);
            }
            boolean sign = context.isOpen() && text.at(k) == '+' && (text.at(k + 1) == '-' || text.at(k - 1) == '-');
            if (text.at(k) == '[' || (text.isAny(k, "(|∪+*·") && !context.has(text.at(k)) && !sign)) {
                context.note("notation.note.square-group");
                stack.open(i);
                return i + 1;
            }
        }
        throw text.fault(i, "notation.unclosed", '[');
    }

    private int brace(int i) {
        int next = text.skipSpaces(i + 1);
        if (text.at(next) == '}') {
            stack.push(Regex.EMPTY, 1, i);
            return next + 1;
        }
        int end = countEnd(i);
        if (end >= 0 && stack.hasOperand()) {
            boolean set = isSet(i, end);
            if (listsWords(i, end) && (set || text.slice(i, end).containsAny(","))) {
                context.note(
                        set ? "notation.note.braces-set" : "notation.note.braces-count",
                        text.slice(i, end).excerpt());
            }
            if (!set) {
                return count(text.slice(i + 1, end - 1).strip(), i, end);
            }
        } else if (end >= 0 && !listsWords(i, end) && !context.isOpen()) {
            throw text.fault(
                    i, "notation.regex.nothing-before", text.slice(i, end).excerpt());
        }
        usesSets = true;
        stack.open(i);
        return i + 1;
    }

    /** The index behind <code>{m}</code>, <code>{m,}</code>, <code>{,n}</code> or <code>{m,n}</code>, or -1. */
    private int countEnd(int open) {
        int i = text.skipSpaces(open + 1);
        int end = text.skipDigits(i);
        boolean digits = end > i;
        end = text.skipSpaces(end);
        if (text.at(end) == ',') {
            i = text.skipSpaces(end + 1);
            digits |= text.skipDigits(i) > i;
            end = text.skipSpaces(text.skipDigits(i));
        }
        return digits && text.at(end) == '}' ? end + 1 : -1;
    }

    /** <code>{0,1}</code> is a set among other sets, and under a star, where a count would be pointless. */
    private boolean isSet(int open, int end) {
        int next = text.skipSpaces(end);
        boolean starred = text.at(next) == '*' || text.has(next, "^*") || text.has(next, "^{*}");
        boolean joined = text.isAny(text.skipSpacesBack(open - 1), "·∘");
        return (usesSets || joined || (starred && text.slice(open, end).containsAny(","))) && listsWords(open, end);
    }

    private boolean listsWords(int open, int end) {
        for (Span item : Fields.split(text.slice(open + 1, end - 1), ",")) {
            if (item.isEmpty() || !(context.spells(item) || (context.isOpen() && usesSets))) {
                return false;
            }
        }
        return true;
    }

    private int count(Span inside, int i, int end) {
        List<Span> bounds = Fields.split(inside, ",");
        Span upper = bounds.get(bounds.size() - 1);
        int min = bounds.get(0).isEmpty() ? 0 : number(bounds.get(0));
        int max = upper.isEmpty() ? UNBOUNDED : number(upper);
        if (max != UNBOUNDED && max < min) {
            throw text.slice(i, end).fault("notation.regex.bad-count");
        }
        return repeat(min, max, i, end);
    }

    private int close(int i) {
        if (text.at(stack.bracket()) != (text.at(i) == ')' ? '(' : text.at(i) == ']' ? '[' : '{')) {
            throw text.fault(i, "notation.unopened", text.at(i));
        }
        stack.close(i);
        return i + 1;
    }
}
