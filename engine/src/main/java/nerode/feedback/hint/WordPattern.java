package nerode.feedback.hint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.core.Message;
import nerode.core.Word;
import nerode.feedback.measure.ProductDfa;
import nerode.feedback.measure.Side;

/** A set of words with a short name in plain language, and a DFA for it that starts in state 0. */
public record WordPattern(Message phrase, IntBinaryOperator step, IntPredicate accepts) {
    private static final int LONGEST_PART = 4;
    private static final int MOST_SYMBOLS = 6;
    private static final int LONGEST_SCANNED = 24;
    private static final int MOST_COUNTED = 3;

    /** Patterns that might describe a set with this least word, the plainest first. */
    public static List<WordPattern> around(Word least, Alphabet alphabet) {
        List<WordPattern> patterns = new ArrayList<>();
        int longest = Math.min(LONGEST_PART, least.length());
        for (int length = 1; length <= longest; length++) {
            patterns.add(ending(least.suffix(least.length() - length), alphabet));
            patterns.add(starting(least.slice(0, length), alphabet));
            for (int at = 0; at + length <= Math.min(LONGEST_SCANNED, least.length()); at++) {
                patterns.add(containing(least.slice(at, at + length), alphabet));
            }
        }
        lengths(least.length(), patterns);
        int symbols = Math.min(MOST_SYMBOLS, alphabet.size());
        for (int symbol = 0; symbol < symbols; symbol++) {
            absences(Word.of(symbol), alphabet, patterns);
            counts(symbol, alphabet, patterns);
        }
        for (int pair = 0; pair < symbols * symbols; pair++) {
            absences(Word.of(pair / symbols, pair % symbols), alphabet, patterns);
        }
        for (int front = 1; front <= Math.min(2, longest); front++) {
            for (int back = 1; back <= Math.min(2, longest); back++) {
                patterns.add(starting(least.slice(0, front), alphabet)
                        .and(ending(least.suffix(least.length() - back), alphabet)));
            }
        }
        return patterns;
    }

    /** Whether, among the words of some sides, those of this pattern are exactly those of one side. */
    boolean singlesOut(Side side, Set<Side> among, ProductDfa product, Budget budget) {
        LongIndex pairs = new LongIndex();
        pairs.add(LongIndex.pair(0, 0));
        for (int at = 0; at < pairs.size(); at++) {
            budget.spend(LongIndex.ENTRY_BYTES + 8L * product.symbolCount());
            int state = LongIndex.first(pairs.key(at));
            int own = LongIndex.second(pairs.key(at));
            if (among.contains(product.side(state)) && accepts.test(own) != (product.side(state) == side)) {
                return false;
            }
            for (int symbol = 0; symbol < product.symbolCount(); symbol++) {
                pairs.add(LongIndex.pair(product.step(state, symbol), step.applyAsInt(own, symbol)));
            }
        }
        return true;
    }

    private static void lengths(int least, List<WordPattern> patterns) {
        String parity = least % 2 == 0 ? "feedback.words.even-length" : "feedback.words.odd-length";
        patterns.add(new WordPattern(Message.of(parity), (state, symbol) -> 1 - state, state -> state == least % 2));
        IntPredicate any = symbol -> true;
        patterns.add(counting(Message.of("feedback.words.length", least), any, least, least));
        patterns.add(counting(Message.of("feedback.words.length-from", least), any, least, -1));
        for (int most = least + 1; most <= least + MOST_COUNTED; most++) {
            patterns.add(counting(Message.of("feedback.words.length-to", most), any, 0, most));
        }
    }

    private static void counts(int counted, Alphabet alphabet, List<WordPattern> patterns) {
        String name = alphabet.quote(Word.of(counted));
        IntBinaryOperator parity = (state, symbol) -> symbol == counted ? 1 - state : state;
        patterns.add(new WordPattern(Message.of("feedback.words.even-count", name), parity, state -> state == 0));
        patterns.add(new WordPattern(Message.of("feedback.words.odd-count", name), parity, state -> state == 1));
        IntPredicate same = symbol -> symbol == counted;
        for (int count = 1; count <= MOST_COUNTED; count++) {
            patterns.add(counting(Message.of("feedback.words.count", name, count), same, count, count));
            patterns.add(counting(Message.of("feedback.words.count-from", name, count), same, count, -1));
            patterns.add(counting(Message.of("feedback.words.count-to", name, count), same, 0, count));
        }
    }

    private static void absences(Word part, Alphabet alphabet, List<WordPattern> patterns) {
        String quoted = alphabet.quote(part);
        patterns.add(containing(part, alphabet).not(Message.of("feedback.words.not-containing", quoted)));
        patterns.add(ending(part, alphabet).not(Message.of("feedback.words.not-ending", quoted)));
        patterns.add(starting(part, alphabet).not(Message.of("feedback.words.not-starting", quoted)));
    }

    /** A negative {@code most} sets no limit. */
    private static WordPattern counting(Message phrase, IntPredicate counted, int least, int most) {
        int cap = Math.max(least, most + 1);
        return new WordPattern(
                phrase,
                (state, symbol) -> counted.test(symbol) ? Math.min(cap, state + 1) : state,
                state -> state >= least && (most < 0 || state <= most));
    }

    private static WordPattern starting(Word part, Alphabet alphabet) {
        int done = part.length();
        return new WordPattern(
                Message.of("feedback.words.starting", alphabet.quote(part)),
                (state, symbol) -> {
                    if (state >= done) {
                        return state;
                    }
                    return part.at(state) == symbol ? state + 1 : done + 1;
                },
                state -> state == done);
    }

    private static WordPattern ending(Word part, Alphabet alphabet) {
        return new WordPattern(
                Message.of("feedback.words.ending", alphabet.quote(part)),
                (state, symbol) -> matched(part, state, symbol),
                state -> state == part.length());
    }

    private static WordPattern containing(Word part, Alphabet alphabet) {
        return new WordPattern(
                Message.of("feedback.words.containing", alphabet.quote(part)),
                (state, symbol) -> state == part.length() ? state : matched(part, state, symbol),
                state -> state == part.length());
    }

    /** The length of the longest start of the part that the input ends in, after one more symbol. */
    private static int matched(Word part, int before, int symbol) {
        Word read = part.slice(0, before).append(symbol);
        while (!part.startsWith(read)) {
            read = read.suffix(1);
        }
        return read.length();
    }

    private WordPattern not(Message opposite) {
        return new WordPattern(opposite, step, accepts.negate());
    }

    /** Only for patterns of one part, whose states stay below {@code base}. */
    private WordPattern and(WordPattern other) {
        int base = LONGEST_PART + 2;
        return new WordPattern(
                Message.of("feedback.words.and", phrase, other.phrase),
                (state, symbol) ->
                        step.applyAsInt(state / base, symbol) * base + other.step.applyAsInt(state % base, symbol),
                state -> accepts.test(state / base) && other.accepts.test(state % base));
    }
}
