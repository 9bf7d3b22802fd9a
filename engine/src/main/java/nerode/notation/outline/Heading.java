package nerode.notation.outline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import nerode.contextfree.Pda;
import nerode.notation.source.Limits;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** A statement such as {@code start: q0} or <code>F = {q1, q2}</code>. */
public record Heading(Key key, Tokens name, Tokens value, Tokens whole) {
    /** What a heading gives. */
    public enum Key {
        START,
        ACCEPT,
        START_AND_ACCEPT,
        STATES,
        /** Some states that do not accept. */
        OTHER_STATES,
        ALPHABET,
        STACK,
        STACK_SYMBOLS,
        ACCEPTANCE,
        NONTERMINALS,
        /** The transitions or rules, which may start on the same line. */
        BODY,
        TITLE,
        /** The whole as a tuple: {@code M = (Q, Σ, δ, q0, F)}. */
        TUPLE,
        /** One of the textbooks' letters, whose role differs from book to book and is told from its value. */
        LETTER;

        /** Whether such a heading has no value, and only stands before the description. */
        public boolean introduces() {
            return this == BODY || this == TITLE;
        }
    }

    /** What a phrase of these meanings heads, or null. */
    public static @Nullable Key keyOf(Set<Meaning> phrase) {
        Set<Meaning> rest = EnumSet.noneOf(Meaning.class);
        rest.addAll(phrase);
        boolean state = rest.remove(Meaning.STATE);
        boolean machine = rest.remove(Meaning.MACHINE);
        boolean symbol = rest.remove(Meaning.SYMBOL);
        if (rest.remove(Meaning.STACK) | rest.contains(Meaning.BOTTOM)) {
            boolean initial = rest.remove(Meaning.START) | rest.remove(Meaning.BOTTOM);
            return !rest.isEmpty() ? null : symbol && !initial ? Key.STACK_SYMBOLS : Key.STACK;
        }
        if (rest.isEmpty()) {
            return state == symbol ? (machine && !state ? Key.TITLE : null) : state ? Key.STATES : Key.ALPHABET;
        }
        return switch (rest.toString()) {
            case "[START]", "[START, NONTERMINAL]" -> Key.START;
            case "[ACCEPT]" -> machine ? Key.ACCEPTANCE : Key.ACCEPT;
            case "[START, ACCEPT]", "[START, ACCEPT, BOTH]" -> Key.START_AND_ACCEPT;
            case "[TERMINAL]" -> state ? Key.ACCEPT : Key.ALPHABET;
            case "[INPUT]" -> state ? null : Key.ALPHABET;
            case "[NONTERMINAL]", "[TERMINAL, NOT]" -> Key.NONTERMINALS;
            case "[ACCEPT, NOT]", "[REJECT]" -> Key.OTHER_STATES;
            case "[BY]", "[ACCEPT, BY]" -> state ? null : Key.ACCEPTANCE;
            case "[BODY]" -> Key.BODY;
            default -> null;
        };
    }

    /** The way to accept that the value names, or null. */
    public Pda.@Nullable Acceptance acceptance() {
        Set<Meaning> meanings = Meaning.of(value);
        boolean stack = meanings.contains(Meaning.EMPTY) || meanings.contains(Meaning.STACK);
        boolean state = meanings.contains(Meaning.ACCEPT) || meanings.contains(Meaning.STATE);
        if (meanings.contains(Meaning.NOT) || !(stack || state || meanings.contains(Meaning.BOTH))) {
            return null;
        }
        return stack == state ? Pda.Acceptance.BOTH : stack ? Pda.Acceptance.EMPTY_STACK : Pda.Acceptance.FINAL_STATE;
    }

    /** The name without the underscore of an index: {@code q0}. */
    public String letter() {
        return name.name().replace("_", "");
    }

    public Heading as(Key other) {
        return new Heading(other, name, value, whole);
    }

    /** A value as a list of symbols, with or without braces, commas and quotes. */
    public static List<String> symbols(Tokens value) {
        boolean wrapped = value.size() > 1 && value.isAny(0, "{[") && value.isAny(value.size() - 1, "}]");
        List<String> symbols = new ArrayList<>();
        for (Tokens item : (wrapped ? value.inner() : value).split(",\n")) {
            for (int start = 0, end = 1; start < item.size(); start = end++) {
                while (item.isGlued(end)) {
                    end++;
                }
                String symbol = item.slice(start, end).name();
                if (symbol.length() > Limits.MAX_NAME) {
                    throw item.fault(start, "notation.name-too-long", Limits.MAX_NAME);
                }
                if (end > start + 1 || !item.is(start, Token.Kind.EMPTY_WORD)) {
                    symbols.add(symbol);
                }
            }
        }
        return symbols;
    }
}
