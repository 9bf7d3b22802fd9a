package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nerode.core.Word;
import nerode.notation.regex.SymbolClass;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;

/** The words that an arrow reads: {@code a, b}, {@code ab|ε}, {@code [0-9]} or {@code Σ}. */
public final class EdgeWords {
    private final Context context;
    private final List<Word> words = new ArrayList<>();

    private EdgeWords(Context context) {
        this.context = context;
    }

    /** No tokens are the empty word. */
    public static List<Word> of(Tokens label, Context context) {
        if (label.size() == 1 && label.isSymbol(0)) {
            return List.of(Word.of(label.at(0).symbol()));
        }
        boolean wrapped =
                label.size() > 2 && label.isGroup("{(") && !label.isSymbol(0) && !(label.isOpen() && label.is(0, '('));
        EdgeWords reader = new EdgeWords(context);
        reader.list(wrapped ? label.inner() : label);
        return reader.words;
    }

    private void list(Tokens list) {
        boolean commas = list.size() > 1 && list.contains(",") && !context.has(',');
        int start = 0;
        for (int i = 0; i <= list.size(); ) {
            int next = i == list.size() ? i + 1 : separatorEnd(list, i, commas);
            if (next > i && i == start && !list.isEmpty()) {
                throw list.fault("notation.machine.gap-in-list");
            }
            if (next > i) {
                item(list.slice(start, i), start > 0 || i < list.size());
                Limits.check(words.size(), list.place(0));
                start = next;
            }
            i = next > i ? next : list.is(i, '[') && !list.isSymbol(i) ? list.skip(i) : i + 1;
        }
    }

    /** The index behind the separator here, or the same index. */
    private int separatorEnd(Tokens list, int i, boolean commas) {
        boolean inside = i > 0 && i + 1 < list.size();
        if (list.isSymbol(i)) {
            return inside && isCommaOfList(list, i) ? i + 1 : i;
        }
        if (list.isSpaced(i) && inside && LabelPart.OR.contains(list.word(i))) {
            return list.wordEnd(i);
        }
        boolean mayBeSymbol = list.isOpen() && (commas || !inside);
        return list.size() > 1 && list.isAny(i, mayBeSymbol ? ",\n" : ",\n|+∪;") ? i + 1 : i;
    }

    /** Where a comma is a symbol, it may still separate if it is set as in a list. */
    private boolean isCommaOfList(Tokens list, int i) {
        boolean listed = list.is(i, ',') && !list.is(i - 1, ',') && list.isGlued(i) && list.isSpaced(i + 1);
        return listed && context.doubt("notation.note.comma-separates", list.excerpt());
    }

    private void item(Tokens item, boolean listed) {
        boolean range = item.size() == 3 && item.is(1, '-') && !item.isSymbol(1);
        if (item.isOnly("Σ") && !item.isSymbol(0)) {
            addSingles(SymbolClass.all(context.alphabet()));
        } else if (range || (item.size() > 2 && item.isGroup("[") && !item.isSymbol(0))) {
            addSingles(SymbolClass.read(range ? item : item.inner(), context));
        } else if (Words.standsForEmpty(item)) {
            context.note("notation.note.read-as-empty", item.excerpt());
            words.add(Word.EMPTY);
        } else {
            word(item, listed);
        }
    }

    private void word(Tokens item, boolean listed) {
        int sign = item.find("*/", 1);
        if (sign > 0 && !item.isSymbol(sign)) {
            throw item.fault(item.is(sign, '*') ? "notation.machine.regex-label" : "notation.machine.output-label");
        }
        Word word = Words.of(item, context);
        if (!isSpacedOut(item)) {
            words.add(word);
        } else if (!listed && context.doubt("notation.note.spaced-list", item.excerpt())) {
            IntStream.range(0, item.size()).forEach(i -> words.add(Words.of(item.slice(i, i + 1), context)));
        } else {
            // Within a list, it is rather the end of one transition and the start of the next.
            if (listed && context.isUnopposed()) {
                context.object(item.fault("notation.note.spaced-label"));
            }
            context.note("notation.note.spaced-label", item.excerpt());
            words.add(word);
        }
    }

    private boolean isSpacedOut(Tokens item) {
        return item.size() > 1
                && !context.alphabet().hasLongSymbols()
                && IntStream.range(1, item.size()).allMatch(item::isSpaced);
    }

    private void addSingles(List<Integer> symbols) {
        symbols.forEach(symbol -> words.add(Word.of(symbol)));
    }
}
