package nerode.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The symbols of a language, in the order that breaks ties between words. A symbol may have several characters. */
public final class Alphabet {
    private final List<String> symbols;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] asciiIndices = new int[128];
    private final int longest;
    private final boolean hasLongSymbols;

    private Alphabet(List<String> symbols) {
        this.symbols = List.copyOf(symbols);
        Arrays.fill(asciiIndices, -1);
        int most = 0;
        boolean anyLong = false;
        for (String symbol : symbols) {
            if (symbol.isEmpty() || indices.containsKey(symbol)) {
                throw new IllegalArgumentException("empty or repeated symbol: '" + symbol + "'");
            }
            if (symbol.length() == 1 && symbol.charAt(0) < asciiIndices.length) {
                asciiIndices[symbol.charAt(0)] = indices.size();
            }
            indices.put(symbol, indices.size());
            most = Math.max(most, symbol.length());
            anyLong |= symbol.codePointCount(0, symbol.length()) > 1;
        }
        longest = most;
        hasLongSymbols = anyLong;
    }

    public static Alphabet of(List<String> symbols) {
        return new Alphabet(symbols);
    }

    /** One symbol a character. */
    public static Alphabet ofCharacters(String characters) {
        return new Alphabet(
                characters.codePoints().mapToObj(Character::toString).toList());
    }

    /** The symbols of an alphabet that is typed as one text: {@code ab}, or {@code if, then, id}. */
    public static List<String> split(String typed) {
        String text = typed.strip();
        String[] parts = text.split("[,\\s]+", -1);
        return parts.length > 1
                ? List.of(parts)
                : text.codePoints().mapToObj(Character::toString).toList();
    }

    public int size() {
        return symbols.size();
    }

    public List<String> symbols() {
        return symbols;
    }

    public String symbol(int index) {
        return symbols.get(index);
    }

    /** The symbol's index, or -1. */
    public int indexOf(String symbol) {
        return indices.getOrDefault(symbol, -1);
    }

    public int indexOf(char symbol) {
        return symbol < asciiIndices.length ? asciiIndices[symbol] : indexOf(String.valueOf(symbol));
    }

    public boolean contains(String symbol) {
        return indices.containsKey(symbol);
    }

    public boolean hasLongSymbols() {
        return hasLongSymbols;
    }

    /** The index of the longest symbol that stands in the text at this offset, or -1. */
    public int longestAt(String text, int offset) {
        if (longest == 1 && offset < text.length() && text.charAt(offset) < asciiIndices.length) {
            return asciiIndices[text.charAt(offset)];
        }
        for (int end = Math.min(text.length(), offset + longest); end > offset; end--) {
            int index = indexOf(text.substring(offset, end));
            if (index >= 0) {
                return index;
            }
        }
        return -1;
    }

    /** The word as results hold it: nothing for the empty word, and spaces between long symbols. */
    public String spell(Word word) {
        StringJoiner text = new StringJoiner(hasLongSymbols ? " " : "");
        for (int i = 0; i < word.length(); i++) {
            text.add(symbols.get(word.at(i)));
        }
        return text.toString();
    }

    /** The word as people read it, with ε for the empty word. */
    public String show(Word word) {
        if (!word.isEmpty()) {
            return spell(word);
        }
        return contains("ε") ? "\"\"" : "ε";
    }

    /** The word as a sentence holds it: in quotes and cut if very long, or ε. */
    public String quote(Word word) {
        return word.isEmpty() ? show(word) : "\"" + Message.excerpt(spell(word)) + "\"";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Alphabet alphabet && symbols.equals(alphabet.symbols));
    }

    @Override
    public int hashCode() {
        return symbols.hashCode();
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", symbols) + "}";
    }
}
