package nerode.notation.source;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.Word;
import org.jspecify.annotations.Nullable;

/**
 * The state of one attempt to read a text: the alphabet, and the notes so far. Without a task the alphabet is open:
 * symbols outside it are collected, not refused, and the description that results is of no use.
 */
public final class Context {
    private static final List<String> EMPTY_WORD_NAMES =
            List.of("epsilon", "Epsilon", "EPSILON", "varepsilon", "eps", "Eps", "lambda", "Lambda", "LAMBDA");

    private final ReadOptions options;
    private final @Nullable Set<String> collected;
    private final Map<String, Message> notes = new LinkedHashMap<>();
    private Alphabet alphabet;

    public Context(ReadOptions options, @Nullable Set<String> collected) {
        this.options = options;
        this.collected = collected;
        this.alphabet = options.alphabet();
    }

    /** For a second attempt, whose notes must not mix with this one's. */
    public Context copy() {
        Context copy = new Context(options, collected);
        copy.alphabet = alphabet;
        copy.notes.putAll(notes);
        return copy;
    }

    public ReadOptions options() {
        return options;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public boolean isOpen() {
        return collected != null;
    }

    public boolean has(char symbol) {
        return alphabet.indexOf(symbol) >= 0;
    }

    /** Takes in the alphabet that a text or file declares, unless a task has settled it. */
    public void declare(List<String> symbols) {
        if (collected != null && !collected.containsAll(symbols)) {
            Set<String> known = new LinkedHashSet<>(alphabet.symbols());
            known.addAll(symbols);
            known.remove("");
            collected.addAll(known);
            if (known.size() <= Limits.MAX_NAME) {
                alphabet = Alphabet.of(List.copyOf(known));
            }
        }
    }

    /** Only the first note of each kind is kept. */
    public void note(String key, Object... arguments) {
        if (!notes.containsKey(key)) {
            notes.put(key, Message.of(key, arguments));
        }
    }

    public Reading reading(Description description, RegexNotation notation) {
        return new Reading(description, notes.isEmpty() ? List.of() : List.copyOf(notes.values()), notation);
    }

    /** The text as a word with no character given a special meaning, or null. */
    @Nullable
    public Word literal(Span text) {
        IntList symbols = new IntList();
        for (int i = 0; i < text.length(); ) {
            int symbol = text.symbolAt(i, alphabet);
            if (symbol < 0) {
                return null;
            }
            symbols.add(symbol);
            i += alphabet.symbol(symbol).length();
        }
        return symbols.toWord();
    }

    public boolean spells(Span text) {
        return literal(text) != null;
    }

    /** The length of the longest symbol here, or 0. */
    public int symbolLength(Span text, int index) {
        int symbol = text.symbolAt(index, alphabet);
        return symbol < 0 ? 0 : alphabet.symbol(symbol).length();
    }

    /** The length of a spelling of the empty word here, or 0. */
    public int emptyWordLength(Span text, int index) {
        char c = text.at(index);
        if ("εϵλΛ".indexOf(c) >= 0) {
            return symbolLength(text, index) == 0 ? 1 : 0;
        }
        if (c == '"' || c == '\'') {
            return text.at(index + 1) == c && !has(c) ? 2 : 0;
        }
        if ("eElLv".indexOf(c) >= 0) {
            for (String name : EMPTY_WORD_NAMES) {
                if (text.has(index, name)) {
                    return namesEmptyWord(text, index, index + name.length()) ? name.length() : 0;
                }
            }
        }
        return 0;
    }

    private boolean namesEmptyWord(Span text, int from, int to) {
        boolean alone = !Character.isLetter(text.at(from - 1)) && !Character.isLetter(text.at(to));
        if (symbolLength(text, from) >= to - from) {
            return false;
        }
        if (spells(text.slice(Character.isUpperCase(text.at(from)) ? from + 1 : from, to))) {
            if (alone) {
                note("notation.note.spelled-empty-word", text.slice(from, to).toString());
            }
            return false;
        }
        return alone || !isOpen();
    }

    /** Whether a text spells symbols or the empty word. */
    public boolean isWord(Span text) {
        return spells(text) || isEmptyWord(text);
    }

    public boolean isEmptyWord(Span text) {
        return !text.isEmpty() && emptyWordLength(text, 0) == text.length();
    }

    /** The index behind the quotation that opens here, or -1. A quote that is a symbol opens none. */
    public int quotationEnd(Span text, int index) {
        char c = text.at(index);
        return (c == '"' || c == '\'') && !has(c) ? Quotes.end(text, index) : -1;
    }

    /** Reads a symbol, an escaped symbol, a quotation or the empty word, and returns the index behind it. */
    public int readItem(Span text, int index, IntList into) {
        int empty = emptyWordLength(text, index);
        if (empty > 0) {
            return index + empty;
        }
        int end = quotationEnd(text, index);
        if (end >= 0) {
            readQuoted(Quotes.content(text.slice(index, end)), into);
            return end;
        }
        if (text.at(index) == '\\' && index + 1 < text.length()) {
            boolean letter = Character.isLetterOrDigit(text.at(index + 1));
            if (!letter && (!has('\\') || symbolLength(text, index + 1) > 0)) {
                return readSymbol(text, index + 1, into);
            }
            if (!has('\\')) {
                throw text.slice(index, Math.max(index + 2, text.skipLetters(index + 1)))
                        .fault("notation.unknown-command");
            }
        }
        return readSymbol(text, index, into);
    }

    private void readQuoted(Span content, IntList into) {
        if (content.length() == 1 && isEmptyWord(content)) {
            return;
        }
        for (int i = 0; i < content.length(); ) {
            boolean gap = content.isSpace(i) && content.length() > 1 && symbolLength(content, i) == 0;
            i = gap ? i + 1 : readSymbol(content, i, into);
        }
    }

    /** Reads the longest symbol, and returns the index behind it. */
    public int readSymbol(Span text, int index, IntList into) {
        int symbol = text.symbolAt(index, alphabet);
        if (symbol >= 0) {
            into.add(symbol);
            return index + alphabet.symbol(symbol).length();
        }
        int c = text.codePointAt(index);
        if (collected == null || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
            throw foreign(text, index);
        }
        collected.add(Character.toString(c));
        into.add(0);
        return index + Character.charCount(c);
    }

    /** Symbols, quotations and empty words, with or without spaces between them. */
    public Word word(Span text) {
        IntList symbols = new IntList();
        for (int i = text.skipSpaces(0); i < text.length(); ) {
            i = text.skipSpaces(readItem(text, i, symbols));
        }
        return symbols.toWord();
    }

    public InputException foreign(Span text, int index) {
        int c = text.codePointAt(index);
        String known = Message.excerpt(alphabet.toString());
        int end = Math.max(text.skipLetters(index), index + Character.charCount(c));
        if (end == index + 1 && text.isAny(index, "eE!^_$")) {
            return text.fault(index, "notation.foreign-symbol-or-empty", Character.toString(c), known);
        }
        if (Character.isISOControl(c) || Character.isWhitespace(c) || Character.getType(c) == Character.SURROGATE) {
            return text.fault(index, "notation.foreign-symbol", String.format(Locale.ROOT, "U+%04X", c), known);
        }
        String shown = alphabet.hasLongSymbols() ? text.slice(index, end).excerpt() : Character.toString(c);
        return text.fault(index, "notation.foreign-symbol", shown, known);
    }
}
