package nerode.notation.regex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.core.Alphabet;
import nerode.core.IntList;
import nerode.notation.source.Context;
import nerode.notation.source.Span;

/** One of several symbols: {@code [ab]}, {@code [a-c]}, {@code [^a]}, {@code Σ}, {@code \d}. */
public final class SymbolClass {
    private static final int MAX_OPEN_RANGE = 256;

    private SymbolClass() {}

    public static List<Integer> all(Alphabet alphabet) {
        List<Integer> symbols = new ArrayList<>();
        for (int i = 0; i < alphabet.size(); i++) {
            symbols.add(i);
        }
        return List.copyOf(symbols);
    }

    /** The symbols that the text between square brackets lists. */
    public static List<Integer> read(Span inside, Context context) {
        boolean negated = inside.at(0) == '^' && inside.length() > 1;
        Set<Integer> symbols = new LinkedHashSet<>();
        for (int i = inside.skipSpaces(negated ? 1 : 0); i < inside.length(); ) {
            if (inside.at(i) == ',' && !context.has(',')) {
                i = inside.skipSpaces(i + 1);
                continue;
            }
            if (context.emptyWordLength(inside, i) > 0) {
                throw inside.fault(i, "notation.regex.empty-word-in-class");
            }
            IntList item = new IntList();
            int end = context.readItem(inside, i, item);
            if (end == i + 1 && inside.at(end) == '-' && end + 1 < inside.length()) {
                end = context.readSymbol(inside, end + 1, item);
                symbols.addAll(range(inside.slice(i, end), context));
            } else {
                for (int k = 0; k < item.size(); k++) {
                    symbols.add(item.get(k));
                }
            }
            i = inside.skipSpaces(end);
        }
        if (!negated) {
            return List.copyOf(symbols);
        }
        List<Integer> others = new ArrayList<>(all(context.alphabet()));
        others.removeAll(symbols);
        return List.copyOf(others);
    }

    /** The alphabet's symbols within a range such as {@code a-c}. */
    public static List<Integer> range(Span range, Context context) {
        char first = range.at(0);
        char last = range.last();
        if (range.length() != 3 || first > last) {
            throw range.fault("notation.regex.bad-range");
        }
        if (context.isOpen() && last - first < MAX_OPEN_RANGE) {
            for (int c = first; c <= last; c++) {
                context.readSymbol(range.rewritten(Character.toString(c), 0), 0, new IntList());
            }
        }
        List<Integer> symbols = new ArrayList<>();
        for (int i = 0; i < context.alphabet().size(); i++) {
            String symbol = context.alphabet().symbol(i);
            if (symbol.length() == 1 && symbol.charAt(0) >= first && symbol.charAt(0) <= last) {
                symbols.add(i);
            }
        }
        return symbols;
    }

    /** The alphabet's digits for {@code \d}, and its letters, digits and underscore for {@code \w}. */
    static List<Integer> shorthand(Span escape, Context context) {
        List<Integer> symbols = new ArrayList<>();
        for (String range : escape.last() == 'd' ? List.of("0-9") : List.of("0-9", "A-Z", "_-_", "a-z")) {
            symbols.addAll(range(escape.rewritten(range, 0), context));
        }
        if (symbols.isEmpty() && !context.isOpen()) {
            throw escape.fault("notation.regex.empty-shorthand");
        }
        return List.copyOf(symbols);
    }
}
