package nerode.notation.outline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.contextfree.Pda;
import nerode.notation.source.Limits;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** A statement such as {@code start: q0} or <code>F = {q1, q2}</code>. */
public record Heading(Topic topic, Tokens name, Tokens value, Tokens whole) {
    /** What a heading gives. */
    public enum Topic {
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

    /** By a phrase's meanings, but for those that only say that it speaks of states, symbols or a machine. */
    private static final Map<Set<Meaning>, Topic> TOPICS = Map.ofEntries(
            Map.entry(Set.of(Meaning.START), Topic.START),
            Map.entry(Set.of(Meaning.START, Meaning.NONTERMINAL), Topic.START),
            Map.entry(Set.of(Meaning.ACCEPT), Topic.ACCEPT),
            Map.entry(Set.of(Meaning.START, Meaning.ACCEPT), Topic.START_AND_ACCEPT),
            Map.entry(Set.of(Meaning.START, Meaning.ACCEPT, Meaning.BOTH), Topic.START_AND_ACCEPT),
            Map.entry(Set.of(Meaning.ACCEPT, Meaning.NOT), Topic.OTHER_STATES),
            Map.entry(Set.of(Meaning.REJECT), Topic.OTHER_STATES),
            Map.entry(Set.of(Meaning.TERMINAL), Topic.ALPHABET),
            Map.entry(Set.of(Meaning.INPUT), Topic.ALPHABET),
            Map.entry(Set.of(Meaning.NONTERMINAL), Topic.NONTERMINALS),
            Map.entry(Set.of(Meaning.TERMINAL, Meaning.NOT), Topic.NONTERMINALS),
            Map.entry(Set.of(Meaning.BY), Topic.ACCEPTANCE),
            Map.entry(Set.of(Meaning.ACCEPT, Meaning.BY), Topic.ACCEPTANCE),
            Map.entry(Set.of(Meaning.BODY), Topic.BODY));

    /** What a phrase of these meanings heads, or null. */
    public static @Nullable Topic topicOf(Set<Meaning> phrase) {
        Set<Meaning> rest = EnumSet.noneOf(Meaning.class);
        rest.addAll(phrase);
        boolean state = rest.remove(Meaning.STATE);
        boolean machine = rest.remove(Meaning.MACHINE);
        boolean symbol = rest.remove(Meaning.SYMBOL);
        if (rest.contains(Meaning.STACK) || rest.contains(Meaning.BOTTOM)) {
            return topicOfStack(rest, symbol);
        }
        if (rest.isEmpty()) {
            return state == symbol ? (machine && !state ? Topic.TITLE : null) : state ? Topic.STATES : Topic.ALPHABET;
        }
        Topic topic = TOPICS.get(rest);
        if (state && (topic == Topic.ALPHABET || topic == Topic.ACCEPTANCE)) {
            return rest.contains(Meaning.TERMINAL) ? Topic.ACCEPT : null;
        }
        return machine && topic == Topic.ACCEPT ? Topic.ACCEPTANCE : topic;
    }

    private static @Nullable Topic topicOfStack(Set<Meaning> phrase, boolean symbol) {
        if (!Set.of(Meaning.STACK, Meaning.BOTTOM, Meaning.START).containsAll(phrase)) {
            return null;
        }
        return symbol && phrase.equals(Set.of(Meaning.STACK)) ? Topic.STACK_SYMBOLS : Topic.STACK;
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

    public Heading as(Topic other) {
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
