package nerode.notation.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.NameMatcher;

/** The nonterminals of a grammar's text, and the splitting of its sentential forms by longest match. */
public final class Nonterminals {
    private static final List<String> EMPTY_WORDS =
            List.of("eps", "epsilon", "lambda", "empty", "null", "leer", "ε", "λ");

    private final Context context;
    private final Index<String> names = new Index<>();
    private final Set<String> declared;
    private final NameMatcher bare;

    /** {@code A_1} for {@code A1} and the reverse, where only one of them has rules. */
    private final Map<String, String> respelled = new HashMap<>();

    /**
     * @param declared the names that have rules
     * @param bare those of them that are recognised without angle brackets
     */
    public Nonterminals(Set<String> declared, Set<String> bare, Context context) {
        this.context = context;
        this.declared = declared;
        for (String name : declared) {
            names.add(name);
        }
        for (String name : bare) {
            respell(name);
        }
        Set<String> spellings = new HashSet<>(bare);
        spellings.addAll(respelled.keySet());
        this.bare = new NameMatcher(spellings);
    }

    private void respell(String name) {
        boolean lowered = name.startsWith("_", 1);
        int index = lowered ? 2 : 1;
        if (name.length() == index || Source.original(name).skipDigits(index) != name.length()) {
            return;
        }
        String stem = name.substring(0, 1);
        String other = stem + (lowered ? "" : "_") + name.substring(index);
        boolean twoSymbols =
                lowered && (context.isOpen() || context.has(name.charAt(index))) && declared.contains(stem);
        if (Character.isUpperCase(name.charAt(0)) && !declared.contains(other) && !twoSymbols) {
            respelled.put(other, name);
        }
    }

    boolean isDeclared(String name) {
        return declared.contains(name);
    }

    /** The name of the nonterminal that a text stands for, however its index is spelled. */
    public String named(Span text) {
        return respelled.getOrDefault(text.toString(), nameOf(text));
    }

    /** Whether a whole alternative is {@code <empty>}, {@code NULL} or the like, and can mean nothing else. */
    boolean namesEmptyWord(Span right) {
        if (right.length() < 3 || right.length() > 10 || context.isEmptyWord(right) || context.spells(right)) {
            return false;
        }
        boolean bison = right.at(0) == '%' && !context.has('%');
        Span name = isBracketed(right) ? right.inner() : bison ? right.after(1) : right;
        boolean symbols = name == right && (context.isOpen() || isMadeOfKnown(name));
        return isEmptyWordName(name.toString()) && !declared.contains(name.toString()) && !symbols;
    }

    /** Whether this name in angle brackets stands for the empty word, unless it has rules. */
    static boolean isEmptyWordName(String name) {
        return EMPTY_WORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    private boolean isMadeOfKnown(Span text) {
        for (int i = 0; i < text.length(); ) {
            int known = Math.max(bare.longest(text, i), context.symbolLength(text, i));
            if (known == 0) {
                return false;
            }
            i += known;
        }
        return true;
    }

    public Index<String> names() {
        return names;
    }

    /** The index behind the {@code <name>} that opens here, or -1. */
    public static int bracketEnd(Span text, int index) {
        if (text.has(index, "<\"")) {
            int end = Quotes.end(text, index + 1);
            return end > 0 && text.at(end) == '>' ? end + 1 : -1;
        }
        int reach = Math.min(text.length(), index + Limits.MAX_NAME);
        for (int i = index + 1; text.at(index) == '<' && i < reach && !text.isAny(i, "<|"); i++) {
            if (text.at(i) == '>') {
                return text.slice(index + 1, i).strip().isEmpty() || text.at(i - 1) == '-' ? -1 : i + 1;
            }
        }
        return -1;
    }

    static boolean isBracketed(Span text) {
        return bracketEnd(text, 0) == text.length();
    }

    /** The name that a single nonterminal's text stands for. */
    public static String nameOf(Span text) {
        return isBracketed(text) ? Quotes.unquoted(text.inner()) : text.toString();
    }

    /** A sentential form, as {@link Symbols} encodes it. */
    public Word form(Span text) {
        IntList form = new IntList();
        for (int i = text.skipSpaces(0); i < text.length(); ) {
            int end = nameEnd(text, i);
            if (end > i) {
                form.add(~names.add(named(text.slice(i, end))));
                Limits.check(names.size(), text);
            } else {
                end = terminals(text, i, form);
            }
            i = text.skipSpaces(end);
        }
        return form.toWord();
    }

    private int terminals(Span text, int i, IntList form) {
        if (context.symbolLength(text, i) == 0 && !context.isOpen()) {
            if (text.isAny(i, "*+?()[]{}")) {
                throw text.fault(
                        i,
                        "notation.grammar.regex-operator",
                        text.at(i),
                        Message.excerpt(context.alphabet().toString()));
            }
            if (text.at(i) == '·') {
                return i + 1;
            }
        }
        if (context.symbolLength(text, i) == 0 && Fields.arrowLength(text, i) > 0) {
            throw text.fault(i, "notation.grammar.second-arrow");
        }
        return context.readItem(text, i, form);
    }

    /** The index behind the nonterminal here, or the same index if a terminal or something else stands here. */
    public int nameEnd(Span text, int i) {
        int close = bracketEnd(text, i);
        if (close > 0 && (!context.has('<') || declared.contains(nameOf(text.slice(i, close))))) {
            return close;
        }
        int other = Math.max(context.symbolLength(text, i), context.emptyWordLength(text, i));
        int length = bare.longest(text, i);
        if (length > 0 && length >= other) {
            return suffixEnd(text, i + length);
        }
        return other == 0 && Character.isUpperCase(text.at(i)) && text.at(i) != 'Σ' ? suffixEnd(text, i + 1) : i;
    }

    /** Primes and indices belong to the name before them, so that {@code A2} with no rule is not {@code A}. */
    private int suffixEnd(Span text, int from) {
        int end = from;
        while (context.symbolLength(text, end) == 0) {
            if (text.at(end) == '_' && Character.isLetterOrDigit(text.at(end + 1))) {
                end += 2;
            } else if (text.at(end) == '\''
                    ? !opensQuotation(text, end)
                    : text.skipDigits(end) > end && !context.isOpen()) {
                end = Math.max(end + 1, text.skipDigits(end));
            } else {
                break;
            }
        }
        return end;
    }

    private boolean opensQuotation(Span text, int i) {
        int end = Quotes.end(text, i);
        return end > i + 2 && context.spells(text.slice(i + 1, end - 1));
    }
}
