package nerode.notation.regex;

import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.regular.Regex;
import org.jspecify.annotations.Nullable;

/** A number of copies, written as an exponent or in braces, and the index behind it. */
public record Repetition(int min, int max, int end) {
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;
    private static final int MOST_DIGITS = 9;

    /** {@code ^*}, {@code ^+}, {@code ^3}, <code>^{12}</code> or {@code ^(2)}; null if no such exponent stands here. */
    public static @Nullable Repetition exponent(Tokens text, int caret) {
        boolean wrapped = text.isAny(caret + 1, "({") && !text.is(caret + 1, Trait.RAISED);
        int from = wrapped ? caret + 2 : caret + 1;
        int to = from;
        while (text.is(to, Trait.RAISED)) {
            to++;
        }
        if (to == from) {
            to = text.isAny(from, "*+?") ? from + 1 : text.digitsEnd(from);
        }
        Tokens power = text.slice(from, to);
        int end = wrapped ? to + 1 : to;
        if (power.isEmpty() || (wrapped && !text.isAny(to, ")}"))) {
            return null;
        }
        if (power.isOnly("*+?")) {
            return new Repetition(power.is(0, '+') ? 1 : 0, power.is(0, '?') ? 1 : UNBOUNDED, end);
        }
        return power.digitsEnd(0) == power.size() ? new Repetition(number(power), number(power), end) : null;
    }

    /** The index behind <code>{m}</code>, <code>{m,}</code>, <code>{,n}</code> or <code>{m,n}</code>, or -1. */
    static int countEnd(Tokens text, int open) {
        int comma = text.digitsEnd(open + 1);
        int close = text.is(comma, ',') ? text.digitsEnd(comma + 1) : comma;
        boolean digits = text.is(open + 1, Token.Kind.DIGIT) || text.is(close - 1, Token.Kind.DIGIT);
        return text.is(open, '{') && digits && text.is(close, '}') ? close + 1 : -1;
    }

    /** The count that {@link #countEnd} found. */
    static Repetition count(Tokens text, int open, int end) {
        Tokens inside = text.slice(open, end).inner();
        Tokens lower = inside.upTo(inside.digitsEnd(0));
        Tokens upper = inside.from(inside.find(",", 0) + 1);
        Repetition count =
                new Repetition(lower.isEmpty() ? 0 : number(lower), upper.isEmpty() ? UNBOUNDED : number(upper), end);
        if (count.max != UNBOUNDED && count.max < count.min) {
            throw text.slice(open, end).fault("notation.regex.bad-count");
        }
        return count;
    }

    static int number(Tokens digits) {
        if (digits.size() > MOST_DIGITS) {
            throw digits.fault("notation.regex.count-too-large");
        }
        return Integer.parseInt(digits.name());
    }
}
