package nerode.notation.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import nerode.contextfree.Symbols;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;

/** The nonterminals of a grammar's text, and the splitting of its sentential forms by longest match. */
public final class Nonterminals {
    private final Context context;
    private final Index<String> names = new Index<>();
    private final Set<String> declared;
    private final Set<String> bracketed;
    private final NameMatcher bare;
    private int helpers;

    /** {@code A_1} for {@code A1} and the reverse, where only one of them has rules. */
    private final Map<String, String> respelled = new HashMap<>();

    /**
     * @param declared the names that have rules
     * @param bare those of them that are recognised without angle brackets
     * @param bracketed those that are recognised in angle brackets even where these are symbols
     */
    public Nonterminals(Set<String> declared, Set<String> bare, Set<String> bracketed, Context context) {
        this.context = context;
        this.declared = declared;
        this.bracketed = bracketed;
        declared.forEach(names::add);
        bare.forEach(this::respell);
        Set<String> spellings = new HashSet<>(bare);
        spellings.addAll(respelled.keySet());
        this.bare = new NameMatcher(spellings);
    }

    private void respell(String name) {
        boolean lowered = name.startsWith("_", 1);
        String stem = name.substring(0, 1);
        String index = name.substring(lowered ? 2 : 1);
        if (!isIndexed(stem + index)) {
            return;
        }
        String other = stem + (lowered ? "" : "_") + index;
        boolean twoSymbols = lowered && (context.isOpen() || context.has(index.charAt(0))) && declared.contains(stem);
        if (!declared.contains(other) && !twoSymbols) {
            respelled.put(other, name);
        }
    }

    /** Whether a name is a capital and digits. */
    static boolean isIndexed(String name) {
        return name.length() > 1
                && Character.isUpperCase(name.charAt(0))
                && name.chars().skip(1).allMatch(Character::isDigit);
    }

    public Index<String> names() {
        return names;
    }

    boolean isDeclared(String name) {
        return declared.contains(name);
    }

    /** Numbers a nonterminal that the text does not have. */
    int addHelper() {
        String name;
        do {
            name = "part" + ++helpers;
        } while (names.find(name) >= 0);
        return names.add(name);
    }

    /** The name of the nonterminal that some tokens stand for, however its index is spelled. */
    public String named(Tokens text) {
        return respelled.getOrDefault(text.name(), nameOf(text));
    }

    /** The name that a single nonterminal's tokens stand for. */
    public static String nameOf(Tokens text) {
        return (isBracketed(text) ? text.inner() : text).name();
    }

    static boolean isBracketed(Tokens text) {
        return bracketEnd(text, 0) == text.size();
    }

    /** The index behind the {@code <name>} that opens here, or -1. */
    public static int bracketEnd(Tokens text, int index) {
        int i = index + 1;
        while (text.is(index, '<') && i < Math.min(text.size(), index + Limits.MAX_NAME) && !text.isAny(i, "<|>\n")) {
            i++;
        }
        return text.is(index, '<') && i > index + 1 && text.is(i, '>') && !text.is(i - 1, '-') ? i + 1 : -1;
    }

    /** Whether a whole alternative is {@code e}, {@code <empty>}, {@code NULL} or the like, and can mean nothing else. */
    boolean standsForEmpty(Tokens right) {
        Tokens name =
                isBracketed(right) && !right.isSymbol(0) ? right.inner() : right.isFree(0, "%") ? right.from(1) : right;
        if (name.isEmpty() || name.size() > NameMatcher.MAX_LENGTH || declared.contains(name.name())) {
            return false;
        }
        return name.size() < right.size()
                ? Words.namesEmpty(name.name())
                : Words.standsForEmpty(name) && !isMadeOfKnown(name);
    }

    private boolean isMadeOfKnown(Tokens text) {
        int i = 0;
        while (i < text.size() && (bare.end(text, i) > i || text.isSymbol(i))) {
            i = Math.max(bare.end(text, i), i + 1);
        }
        return i == text.size();
    }

    /** A sentential form, as {@link Symbols} encodes it. */
    public Word form(Tokens text) {
        IntList form = new IntList();
        for (int i = 0; i < text.size(); ) {
            i = add(text, i, form);
        }
        return form.toWord();
    }

    /** Adds the nonterminal or the terminals here, and returns the index behind them. */
    int add(Tokens text, int i, IntList form) {
        int end = nameEnd(text, i);
        if (end > i) {
            form.add(~names.add(named(text.slice(i, end))));
            Limits.check(names.size(), text.place(i));
            return end;
        }
        if (text.arrowEnd(i) > 0 && !text.isSymbol(i)) {
            throw text.fault(i, "notation.grammar.second-arrow");
        }
        boolean joins = text.isFree(i, "·∘.") && i > 0 && i + 1 < text.size() && !text.isAny(i + 1, "·∘.");
        if (!joins) {
            Words.add(text, i, form, context);
        }
        return i + 1;
    }

    /** The index behind the nonterminal here, or the same index if a terminal or something else stands here. */
    public int nameEnd(Tokens text, int i) {
        int close = bracketEnd(text, i);
        if (close > 0 && (!text.isSymbol(i) || bracketed.contains(nameOf(text.slice(i, close))))) {
            return close;
        }
        int end = bare.end(text, i);
        boolean capital = text.at(i).isCapital() && !text.isSymbol(i) && !text.is(i, 'Σ');
        return end > i || capital ? suffixEnd(text, Math.max(end, i + 1)) : i;
    }

    /** Primes and indices belong to the name before them, so that {@code A2} with no rule is not {@code A}. */
    static int suffixEnd(Tokens text, int from) {
        int end = from;
        while (text.is(end, Trait.LOWERED) || (text.isGlued(end) && !text.isSymbol(end) && isSuffix(text, end))) {
            end++;
        }
        return end;
    }

    private static boolean isSuffix(Tokens text, int i) {
        return text.is(i, '\'') || text.is(i + 1, Trait.LOWERED) || (text.is(i, Token.Kind.DIGIT) && !text.isOpen());
    }
}
