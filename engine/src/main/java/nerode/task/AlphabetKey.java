package nerode.task;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Alphabet;
import nerode.task.yaml.Field;

/** Reads {@code alphabet}: a list, or one text such as {@code ab} or {@code a, b}. Both may hold {@link SymbolRanges}. */
public final class AlphabetKey {
    private static final int MOST_SYMBOLS = 1000;
    private static final int LONGEST_SYMBOL = 64;

    /** A set or a class as a sheet has it, {@code Σ = {a, b}} or {@code [a-z]}, where YAML took it for one text. */
    private static final Pattern BRACKETED =
            Pattern.compile("(?:(?:Σ|Sigma) *= *)?(?:\\{ *([^,\\s].*[^,\\s]) *\\}|\\[ *([^,\\s].*[^,\\s]) *\\])");

    /** A symbol and where it stands. In a list, quotes keep it from being shorthand. */
    private record Typed(String symbol, Field place, boolean literal) {}

    private AlphabetKey() {}

    public static Alphabet read(Field field) {
        Set<String> symbols = new LinkedHashSet<>();
        for (Typed typed : withoutShorthand(typed(field))) {
            String symbol = typed.symbol();
            if (symbol.isEmpty() || symbol.length() > LONGEST_SYMBOL) {
                throw typed.place().fault("task.alphabet.length", LONGEST_SYMBOL);
            }
            if (symbol.length() > 1 && symbol.chars().anyMatch(Character::isWhitespace)) {
                throw typed.place().fault("task.alphabet.space", symbol);
            }
            if (!symbols.add(Normalizer.normalize(symbol, Normalizer.Form.NFC))) {
                throw typed.place().fault("task.alphabet.repeated", symbol);
            }
        }
        if (symbols.isEmpty()) {
            throw field.fault("task.alphabet.size", MOST_SYMBOLS);
        }
        return Alphabet.of(List.copyOf(symbols));
    }

    private static List<Typed> typed(Field field) {
        if (!field.isScalar()) {
            return field.items().stream()
                    .map(item -> new Typed(item.text(), item, item.isQuoted()))
                    .toList();
        }
        String text = withoutBrackets(field.text().strip());
        List<String> symbols = SymbolRanges.expand(text).orElseGet(() -> Alphabet.split(text));
        return symbols.stream().map(symbol -> new Typed(symbol, field, false)).toList();
    }

    /** Around a mere string of characters, as in {@code [()]}, brackets are symbols themselves. */
    private static String withoutBrackets(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (!bracketed.matches()) {
            return text;
        }
        String inside = Objects.requireNonNullElse(bracketed.group(1), bracketed.group(2));
        return inside.contains(",") || SymbolRanges.expand(inside).isPresent() ? inside : text;
    }

    private static List<Typed> withoutShorthand(List<Typed> typed) {
        List<Typed> symbols = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            Typed item = typed.get(i);
            boolean bridges = i > 0 && i + 1 < typed.size() && SymbolRanges.isEllipsis(item.symbol());
            Optional<List<String>> run = bridges
                    ? SymbolRanges.between(
                                    typed.get(i - 1).symbol(), typed.get(i + 1).symbol())
                            .map(all -> all.subList(1, all.size() - 1))
                    : SymbolRanges.expand(item.symbol());
            run.filter(all -> !item.literal())
                    .orElse(List.of(item.symbol()))
                    .forEach(symbol -> symbols.add(new Typed(symbol, item.place(), true)));
            if (symbols.size() > MOST_SYMBOLS) {
                throw item.place().fault("task.alphabet.size", MOST_SYMBOLS);
            }
        }
        return symbols;
    }
}
