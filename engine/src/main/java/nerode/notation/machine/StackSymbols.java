package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Alphabet;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.source.Span;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Tokens;

/** Numbers the stack symbols of a pushdown automaton as they turn up. */
public final class StackSymbols {
    private final Index<String> symbols = new Index<>();
    private NameMatcher declared = new NameMatcher(List.of());

    /** Names that are one symbol each, however long. */
    public void declare(List<String> names, Span place) {
        for (String name : names) {
            if (name.length() > NameMatcher.MAX_LENGTH) {
                throw place.fault(0, "notation.name-too-long", NameMatcher.MAX_LENGTH);
            }
        }
        names.stream().filter(name -> !name.isEmpty()).forEach(symbols::add);
        declared = new NameMatcher(symbols.values());
    }

    int size() {
        return symbols.size();
    }

    Alphabet alphabet() {
        return Alphabet.of(symbols.values());
    }

    /** The index behind the declared symbol here, or the same index. */
    int declaredEnd(Tokens text, int index) {
        return declared.end(text, index);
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
        List<String> names = new ArrayList<>();
        for (int i = 0; i < text.length(); ) {
            int end = Math.max(declared.end(text, i), i + Character.charCount(text.codePointAt(i)));
            names.add(text.slice(i, end).toString());
            i = end;
        }
        return of(names);
    }
}
