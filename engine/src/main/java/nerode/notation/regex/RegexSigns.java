package nerode.notation.regex;

import java.util.List;
import java.util.stream.IntStream;
import nerode.notation.source.Context;
import nerode.notation.source.RegexNotation;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** Tells what a sign of a regex means where it has more than one meaning. */
final class RegexSigns {
    static final String OPERATORS = "|∪*+?.·∘^()[]{}";

    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final List<String> UNION_WORDS = List.of("or", "OR", "oder", "ou", "U", "u");

    private final Tokens text;
    private final boolean jflap;
    private final Context context;
    private @Nullable String escaped;

    RegexSigns(Tokens text, boolean jflap, Context context) {
        this.text = text;
        this.jflap = jflap;
        this.context = context;
    }

    /**
     * Whether the operator here is meant as the symbol that it also is. It is where it cannot be an operator. It is not
     * where the author, or POSIX, escapes such symbols. Elsewhere it is a doubt.
     */
    boolean isSymbol(int i, boolean canOperate) {
        if (!text.isSymbol(i) || jflap) {
            return text.isSymbol(i) && !text.isAny(i, "()+*");
        }
        char sign = text.at(i).sign();
        char pair = CLOSERS.indexOf(sign) >= 0 ? OPENERS.charAt(CLOSERS.indexOf(sign)) : sign;
        RegexNotation notation = context.options().notation();
        boolean demanded =
                notation == RegexNotation.POSIX || (notation == RegexNotation.TEXTBOOK && sign == '+' && canOperate);
        boolean strict = demanded || escaped().indexOf(sign) >= 0;
        boolean symbol = !strict && (!canOperate || context.doubt("symbol " + pair));
        if (symbol) {
            context.note("notation.note.operator-as-symbol", sign);
        } else if ("*+?.".indexOf(sign) >= 0) {
            context.note("notation.note.operator-is-symbol", sign);
        }
        return symbol;
    }

    /** The operators that stand somewhere behind a backslash or in quotes. */
    private String escaped() {
        if (escaped == null) {
            StringBuilder signs = new StringBuilder();
            for (int i = 0; i < text.size(); i++) {
                String sign = text.at(i).text();
                boolean literal = text.is(i, Token.Kind.ESCAPED) || text.is(i, Token.Kind.QUOTATION);
                signs.append(literal && OPERATORS.contains(sign) && signs.indexOf(sign) < 0 ? sign : "");
            }
            escaped = signs.toString();
        }
        return escaped;
    }

    boolean startsOperand(int i) {
        if (text.isSymbol(i)) {
            return !text.isAny(i, OPERATORS) || isSymbol(i, true) || text.isAny(i, OPENERS);
        }
        if (text.is(i, '\n')) {
            return startsOperand(nextOnAnyLine(i));
        }
        if (isEmptyWord(i)) {
            return true;
        }
        boolean count = text.is(i, '{') && Repetition.countEnd(text, i) > 0 && !listsWords(i);
        return i < text.size() && !text.isAny(i, "|∪*+?.·∘^)]},$") && unionWordEnd(i) < 0 && !count;
    }

    int nextOnAnyLine(int from) {
        int i = from;
        while (text.is(i, '\n')) {
            i++;
        }
        return i;
    }

    /** Whether a sign such as {@code e} or {@code $} is a whole alternative, and so stands for the empty word. */
    boolean isEmptyWord(int i) {
        if (!text.isFree(i, Words.STAND_INS) || text.is(i, Trait.RAISED) || !isWholeAlternative(i)) {
            return false;
        }
        // "a+$" may as well end in an anchor.
        boolean anchor = text.is(i - 1, '+') && text.isGlued(i) && isAnchor(i);
        return !anchor || (!text.is(0, '^') && context.doubt("dollar"));
    }

    private boolean isWholeAlternative(int i) {
        boolean first = i == 0 || text.isAny(i - 1, "([{|∪+") || text.isFree(i - 1, ",U") || unionWordEnd(i - 2) == i;
        return first
                && (i + 1 == text.size()
                        || text.isAny(i + 1, ")]}|∪+")
                        || text.isFree(i + 1, ",U")
                        || unionWordEnd(i + 1) > 0);
    }

    /** Whether a {@code $} stands where every match ends. */
    boolean isAnchor(int i) {
        int next = text.is(i + 1, ')') ? i + 2 : i + 1;
        return text.is(i, '$') && !text.isSymbol(i) && (next == text.size() || text.is(next, '|'));
    }

    /** The index behind a word for "or", or -1. */
    int unionWordEnd(int i) {
        if (!text.isAny(i, "oOUu") || text.isSymbol(i)) {
            return -1;
        }
        int end = text.wordEnd(i);
        if (text.isSpaced(i) && text.isSpaced(end) && UNION_WORDS.contains(text.word(i))) {
            return text.isOpen() && text.is(i, 'u') ? -1 : end;
        }
        return text.is(i, 'U') && !text.isOpen() ? i + 1 : -1;
    }

    /** Whether braces that could hold a count list words of the alphabet as well. */
    boolean listsWords(int open) {
        for (Tokens item :
                text.slice(open, Repetition.countEnd(text, open)).inner().split(",")) {
            if (item.isEmpty() || !(Words.spells(item) || text.isOpen())) {
                return false;
            }
        }
        return true;
    }

    /** The index behind square brackets that list symbols, or -1 for those that group, as in some textbooks. */
    int classEnd(int open) {
        for (int i = open + 1; i < text.size(); i++) {
            if (text.is(i, ']')) {
                return repeatsSymbol(text.slice(open + 1, i)) ? -1 : i + 1;
            }
            if (text.is(i, '[') || isOperatorInClass(i)) {
                return -1;
            }
        }
        throw text.fault(open, "notation.unclosed", '[');
    }

    /** Without a task, the plus of {@code [+-]} and a U are symbols. */
    private boolean isOperatorInClass(int i) {
        boolean listed = text.is(i, 'U') || (text.is(i, '+') && (text.is(i - 1, '-') || text.is(i + 1, '-')));
        return text.isAny(i, "(|∪+*·U") && !text.isSymbol(i) && !(text.isOpen() && listed);
    }

    /** No one lists a symbol twice, so {@code [aa]} is a word. */
    private static boolean repeatsSymbol(Tokens inside) {
        return !inside.contains("-,^")
                && IntStream.range(0, inside.size())
                                .mapToObj(inside::at)
                                .distinct()
                                .count()
                        < inside.size();
    }
}
