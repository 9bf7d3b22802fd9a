package nerode.notation.machine;

import java.util.List;
import nerode.core.Alphabet;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.NameMatcher;

/** Numbers the stack symbols of a pushdown automaton as they turn up. */
public final class StackSymbols {
    private final Context context;
    private final Index<String> symbols = new Index<>();
    private NameMatcher declared = new NameMatcher(List.of());

    StackSymbols(Context context) {
        this.context = context;
    }

    /** Names that are one symbol each, however long. */
    public void declare(List<String> names, Span place) {
        for (String name : names) {
            if (name.length() > NameMatcher.MAX_LENGTH) {
                throw place.fault(0, "notation.name-too-long", NameMatcher.MAX_LENGTH);
            }
            if (!name.isEmpty()) {
                symbols.add(name);
            }
        }
        declared = new NameMatcher(symbols.values());
    }

    Alphabet alphabet() {
        return Alphabet.of(symbols.values());
    }

    boolean spells(Word word, String... names) {
        return word.stream().mapToObj(symbols::get).toList().equals(List.of(names));
    }

    /** A word of symbols that a file lists one by one. */
    public Word of(List<String> names) {
        IntList word = new IntList();
        for (String name : names) {
            if (!name.isEmpty()) {
                word.add(symbols.add(name));
            }
        }
        return word.toWord();
    }

    /** A word in which no character has a special meaning. */
    public Word literal(Span text) {
        IntList word = new IntList();
        for (int i = 0; i < text.length(); ) {
            i = symbol(text, i, word);
        }
        return word.toWord();
    }

    /** A word as people type it. */
    Word typed(Span text) {
        boolean special = text.length() < Limits.MAX_NAME && !declared.contains(text.toString());
        if (special && (context.isEmptyWord(text) || text.is("eps") || text.is("epsilon") || text.is("lambda"))) {
            return Word.EMPTY;
        }
        if (special && text.length() == 1 && text.isAny(0, "e_-^!∅") && !context.has(text.at(0))) {
            context.note("notation.note.stack-symbol-not-empty", text.toString());
        }
        if (special && isVerb(text)) {
            throw text.fault("notation.machine.stack-verb");
        }
        IntList word = new IntList();
        for (int i = 0; i < text.length(); ) {
            i = text.skipSpaces(item(text, i, word));
            Limits.check(symbols.size(), text);
        }
        return word.toWord();
    }

    private static boolean isVerb(Span text) {
        return text.is("pop") || text.has(0, "pop ") || text.has(0, "push");
    }

    private int item(Span text, int i, IntList word) {
        int end = text.isAny(i, "\"'") ? Fields.skipQuoted(text, i) : i;
        if (end > i + 1) {
            String name = Quotes.unquoted(text.slice(i, end));
            if (!name.isEmpty()) {
                word.add(symbols.add(name));
            }
            return end;
        }
        int known = declared.longest(text, i);
        boolean bottom = known < 2 && (text.has(i, "Z0") || text.has(i, "Z_0"));
        if (bottom && !(declared.contains("Z") && declared.contains("0"))) {
            word.add(symbols.add("Z0"));
            return i + (text.at(i + 1) == '_' ? 3 : 2);
        }
        return known > 0 ? symbol(text, i, word) : undeclared(text, i, word);
    }

    private int undeclared(Span text, int i, IntList word) {
        if (Fields.arrowLength(text, i) > 0) {
            throw text.fault(i, "notation.machine.second-arrow");
        }
        boolean special = !context.has(text.at(i));
        if (special && text.isAny(i, "|/;") && text.length() > 1) {
            throw text.fault(i, "notation.machine.stack-sign", text.at(i));
        }
        if (special && text.at(i) == ',') {
            context.note(
                    "notation.note.stack-commas",
                    text.slice(0, Math.min(text.length(), Limits.MAX_NAME)).excerpt());
        }
        if (special && text.isAny(i, "ελΛ,·")) {
            return i + 1;
        }
        return symbol(text, text.at(i) == '\\' && i + 1 < text.length() ? escaped(text, i) : i, word);
    }

    private static int escaped(Span text, int i) {
        if (Character.isLetter(text.at(i + 1))) {
            throw text.slice(i, text.skipLetters(i + 1)).fault("notation.unknown-command");
        }
        return i + 1;
    }

    private int symbol(Span text, int i, IntList word) {
        int known = declared.longest(text, i);
        String name = known > 0 ? text.slice(i, i + known).toString() : Character.toString(text.codePointAt(i));
        word.add(symbols.add(name));
        return i + name.length();
    }
}
