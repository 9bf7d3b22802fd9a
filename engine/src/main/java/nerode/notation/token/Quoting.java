package nerode.notation.token;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;

/** Spells symbols, words and names so that the readers take them for what they are. */
public final class Quoting {
    private static final String SAFE_SIGNS = "!@%~";

    private final Alphabet alphabet;

    public Quoting(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    public String emptyWord() {
        for (String sign : List.of("ε", "λ")) {
            if (alphabet.longestAt(sign, 0) < 0) {
                return sign;
            }
        }
        return quoted("");
    }

    /** A symbol: bare if it is made of letters, digits and the given signs, else quoted. */
    public String symbol(int index, String signs) {
        String symbol = alphabet.symbol(index);
        if (isPlain(symbol, SAFE_SIGNS + (symbol.length() == 1 ? signs : ""))) {
            return symbol;
        }
        return quoted(symbol);
    }

    /** In the first kind of quotes that is no symbol. */
    public String quoted(String text) {
        return Quotes.quote(text, !alphabet.contains("\"") ? '"' : !alphabet.contains("'") ? '\'' : '«');
    }

    public String word(Word word) {
        String signs = word.length() == 1 ? "()+*" : "()";
        StringJoiner text = new StringJoiner(alphabet.hasLongSymbols() ? " " : "").setEmptyValue(emptyWord());
        for (int i = 0; i < word.length(); i++) {
            text.add(symbol(word.at(i), signs));
        }
        return text.toString();
    }

    /** The heading without which a reader that has no task would take long symbols apart. */
    public String heading() {
        if (!alphabet.hasLongSymbols()) {
            return "";
        }
        StringJoiner heading = new StringJoiner(" ", "alphabet: ", "\n");
        for (String symbol : alphabet.symbols()) {
            heading.add(isAscii(symbol, "") ? symbol : quoted(symbol));
        }
        return heading.toString();
    }

    private static boolean isPlain(String text, String signs) {
        return text.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || signs.indexOf(c) >= 0);
    }

    /** Whether a name has only ASCII letters, digits and the given signs, which no reader rewrites. */
    public static boolean isAscii(String name, String signs) {
        return !name.isEmpty()
                && name.chars().allMatch(c -> (c < 128 && Character.isLetterOrDigit(c)) || signs.indexOf(c) >= 0);
    }

    /** The names on one line each and of bounded length, with a number behind any that repeats an earlier one. */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Set<String> used = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        int number = 1;
        for (String original : names) {
            StringBuilder clean = new StringBuilder();
            original.codePoints()
                    .limit(4L * Limits.MAX_NAME)
                    .forEach(c -> clean.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
            String name = clean.toString();
            while (name.isBlank() || used.contains(name) || (!name.equals(original) && taken.contains(name))) {
                name = clean + "_" + ++number;
            }
            used.add(name);
            distinct.add(name);
        }
        return distinct;
    }
}
