package nerode.notation.regex;

import java.util.ArrayList;
import java.util.List;
import nerode.core.IntList;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.regular.Regex;
import org.jspecify.annotations.Nullable;

/** The leaves of a regex. Equal leaves share one node, which keeps a long regex small. */
final class RegexAtoms {
    private final Span text;
    private final Context context;
    private final RegexStack stack;
    private final @Nullable Regex[] symbols;
    private @Nullable Regex any;
    private long listed;

    RegexAtoms(Span text, Context context, RegexStack stack) {
        this.text = text;
        this.context = context;
        this.stack = stack;
        this.symbols = new Regex[context.alphabet().size() + 1];
    }

    /** Reads the leaf here, and returns the index behind it. */
    int read(int i) {
        char c = text.at(i);
        if (c != '\\' && context.symbolLength(text, i) > 0 && context.emptyWordLength(text, i) == 0) {
            return symbol(i);
        }
        return switch (c) {
            case 'Σ' -> anySymbol(i);
            case '∅' -> push(Regex.EMPTY, i, i + 1);
            case '0', '1' -> digit(i);
            case '\\' -> escape(i);
            default -> item(i);
        };
    }

    /** Whether a digit or small letter stands here that can only be itself, as most characters of most regexes do. */
    boolean isPlainSymbol(int i) {
        char c = text.at(i);
        boolean plain = (c >= 'a' && c <= 'z') ? (c != 'e' && c != 'l' && c != 'v') : (c >= '0' && c <= '9');
        return plain && context.has(c) && !context.alphabet().hasLongSymbols();
    }

    /** Reads a run of plain symbols, and returns the index behind it. */
    int symbols(int from) {
        int i = from;
        do {
            stack.push(node(context.alphabet().indexOf(text.at(i))), 1, i);
        } while (isPlainSymbol(++i));
        return i;
    }

    int symbol(int i) {
        int symbol = text.symbolAt(i, context.alphabet());
        return push(node(symbol), i, i + context.alphabet().symbol(symbol).length());
    }

    int anySymbol(int i) {
        if (any == null) {
            any = new Regex.AnyOf(SymbolClass.all(context.alphabet()));
        }
        return push(any, i, i + 1);
    }

    int anyOf(List<Integer> members, int i, int end) {
        listed += members.size();
        Limits.checkWork(listed, text);
        return push(members.isEmpty() ? Regex.EMPTY : new Regex.AnyOf(members), i, end);
    }

    private int digit(int i) {
        if (context.isOpen() || context.has('0') || context.has('1')) {
            return item(i);
        }
        context.note("notation.note.zero-one");
        return push(text.at(i) == '1' ? Regex.EPSILON : Regex.EMPTY, i, i + 1);
    }

    private int escape(int i) {
        if (context.has('\\')) {
            return item(i);
        }
        if (text.isAny(i + 1, "123456789") || text.has(i + 1, "k<")) {
            throw text.fault(i, "notation.regex.back-reference");
        }
        if (text.isAny(i + 1, "dw") && (text.skipLetters(i + 1) == i + 2 || context.symbolLength(text, i + 2) > 0)) {
            return anyOf(SymbolClass.shorthand(text.slice(i, i + 2), context), i, i + 2);
        }
        boolean anchor = i == 0 ? text.at(1) == 'A' : i + 2 == text.length() && text.isAny(i + 1, "zZ");
        return anchor ? i + 2 : item(i);
    }

    private int item(int i) {
        IntList word = new IntList();
        int end = context.readItem(text, i, word);
        List<Regex> factors = new ArrayList<>();
        for (int k = 0; k < word.size(); k++) {
            factors.add(node(word.get(k)));
        }
        stack.push(Regex.concat(factors), factors.size() > 1 ? 2 : 1, i);
        return end;
    }

    private Regex node(int symbol) {
        Regex node = symbols[symbol];
        if (node == null) {
            node = new Regex.Symbol(symbol);
            symbols[symbol] = node;
        }
        return node;
    }

    private int push(Regex leaf, int i, int end) {
        stack.push(leaf, 1, i);
        return end;
    }
}
