package nerode.task;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.core.Alphabet;
import nerode.task.yaml.Field;

/** Reads {@code alphabet}: a list, or one text such as {@code ab} or {@code a, b}. */
public final class AlphabetKey {
    private static final int MOST_SYMBOLS = 1000;
    private static final int LONGEST_SYMBOL = 64;

    private AlphabetKey() {}

    public static Alphabet read(Field field) {
        Set<String> symbols = new LinkedHashSet<>();
        for (Field item : field.items()) {
            for (String symbol : field.isScalar() ? Alphabet.split(item.text()) : List.of(item.text())) {
                if (symbol.isEmpty() || symbol.length() > LONGEST_SYMBOL) {
                    throw item.fault("task.alphabet.length", LONGEST_SYMBOL);
                }
                if (symbol.length() > 1 && symbol.chars().anyMatch(Character::isWhitespace)) {
                    throw item.fault("task.alphabet.space", symbol);
                }
                if (!symbols.add(Normalizer.normalize(symbol, Normalizer.Form.NFC))) {
                    throw item.fault("task.alphabet.repeated", symbol);
                }
            }
        }
        if (symbols.isEmpty() || symbols.size() > MOST_SYMBOLS) {
            throw field.fault("task.alphabet.size", MOST_SYMBOLS);
        }
        return Alphabet.of(List.copyOf(symbols));
    }
}
