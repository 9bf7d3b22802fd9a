package nerode.notation.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nerode.core.InputException;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;

/** A place in the tokens of a set, and the variables met so far. Line breaks count as spaces. */
final class Cursor {
    /** Letters that are taken for words where nothing else tells: without an alphabet, and before their first use. */
    static final String WORD_LETTERS = "uvwxyz";

    static final int MOST_VARIABLES = 16;
    static final int DEEPEST = 40;

    /** A variable's sort, and the index of its first use. */
    record Use(boolean isWord, int index) {}

    final Tokens text;
    final Context context;
    Map<String, Use> variables = new LinkedHashMap<>();

    /** The names that "every prefix" binds here, each with its name in the tree. */
    final Map<String, String> prefixes = new HashMap<>();

    /** Whether the text has shown itself to be a set, and no regex. */
    boolean evident;

    /** Without a task, the tokens taken as symbols. They join the alphabet late, as a way to read them may be given up. */
    private List<Integer> uncollected = new ArrayList<>();

    private int index;
    private int depth;

    Cursor(Tokens text, Context context) {
        this.text = text;
        this.context = context;
    }

    int index() {
        return index;
    }

    void moveTo(int next) {
        text.spend(1, index);
        index = next;
        while (text.is(index, '\n')) {
            index++;
        }
    }

    boolean atEnd() {
        return index >= text.size();
    }

    boolean sees(String signs) {
        return text.isAny(index, signs);
    }

    boolean sees(Keyword keyword) {
        return keyword.end(text, index) > 0;
    }

    /** Whether a keyword that is a word stands here, and so no symbols or variables. */
    boolean seesWord() {
        boolean inWord = text.isGlued(index) && text.is(index - 1, Token.Kind.LETTER);
        return text.is(index, Token.Kind.LETTER)
                && !inWord
                && Arrays.stream(Keyword.values()).anyMatch(this::sees);
    }

    boolean takes(String signs) {
        return takesUpTo(sees(signs) ? index + 1 : -1);
    }

    boolean takes(Keyword keyword) {
        return takesUpTo(keyword.end(text, index));
    }

    boolean takesCommand(String command) {
        return takesUpTo(
                text.is(index, Token.Kind.COMMAND) && text.at(index).text().equals(command) ? index + 1 : -1);
    }

    private boolean takesUpTo(int end) {
        if (end > 0) {
            moveTo(end);
        }
        return end > 0;
    }

    void expect(String signs) {
        if (!takes(signs)) {
            throw expected(Message.of("set.sign", signs.substring(0, 1)));
        }
    }

    InputException expected(String what) {
        return expected(Message.of("set.what." + what));
    }

    private InputException expected(Message what) {
        return atEnd()
                ? text.fault(index, "set.expected-at-end", what)
                : text.fault(
                        index,
                        "set.expected",
                        what,
                        text.slice(index, Math.max(index + 1, text.wordEnd(index)))
                                .excerpt());
    }

    <T> T nested(Supplier<T> part) {
        if (depth == DEEPEST) {
            throw text.fault(index, "set.too-deep", DEEPEST);
        }
        depth++;
        try {
            return part.get();
        } finally {
            depth--;
        }
    }

    /** The first way to read on that works. If neither does, the fault of the one that came further. */
    <T> T either(Supplier<T> first, Supplier<T> second) {
        Runnable back = mark();
        try {
            return first.get();
        } catch (InputException fault) {
            int reached = index;
            List<Integer> symbols = uncollected;
            back.run();
            try {
                return second.get();
            } catch (InputException other) {
                boolean further = index > reached;
                index = Math.max(index, reached);
                uncollected = further ? uncollected : symbols;
                throw further ? other : fault;
            }
        }
    }

    /** What goes back to this place. */
    Runnable mark() {
        int start = index;
        Map<String, Use> known = new LinkedHashMap<>(variables);
        List<Integer> symbols = new ArrayList<>(uncollected);
        return () -> {
            uncollected = symbols;
            index = start;
            variables = known;
        };
    }

    /** The index behind the name here: one letter, perhaps with an index and primes. */
    int nameEnd() {
        int end = index + 1;
        if (text.is(end, '_') && text.is(end + 1, Trait.LOWERED)) {
            do {
                end++;
            } while (text.is(end, Trait.LOWERED));
        }
        while (text.is(end, '\'') && text.isGlued(end)) {
            end++;
        }
        return end;
    }

    String name() {
        return text.slice(index, nameEnd()).name();
    }

    boolean seesVariable(boolean word) {
        Use use = variables.get(name());
        return prefixes.containsKey(name()) ? word : use != null && use.isWord == word;
    }

    /** Takes the name here as a variable of one sort. */
    String variable(boolean word) {
        String name = name();
        if (seesVariable(!word)) {
            throw text.fault(index, "set.two-sorts", name);
        }
        if (!prefixes.containsKey(name)) {
            variables.putIfAbsent(name, new Use(word, index));
        }
        if (variables.size() > MOST_VARIABLES) {
            throw text.fault(index, "set.too-many-variables", MOST_VARIABLES);
        }
        moveTo(nameEnd());
        return prefixes.getOrDefault(name, name);
    }

    /** Takes one token as symbols. One that is lowered has lost its index in the alphabet. */
    Word symbols() {
        IntList word = new IntList();
        int lowered = text.is(index, Trait.LOWERED)
                ? context.alphabet().indexOf(text.at(index).text())
                : -1;
        if (lowered >= 0) {
            word.add(lowered);
        } else if (context.isOpen()) {
            Words.add(text, index, word, context.trial());
            uncollected.add(index);
        } else {
            Words.add(text, index, word, context);
        }
        moveTo(index + 1);
        return word.toWord();
    }

    /** Adds the symbols that were taken to an open alphabet. */
    void collectSymbols() {
        uncollected.forEach(symbol -> Words.add(text, symbol, new IntList(), context));
    }
}
