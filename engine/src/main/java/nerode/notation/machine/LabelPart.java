package nerode.notation.machine;

import java.util.Set;
import nerode.core.IntList;
import nerode.notation.outline.Decorations;
import nerode.notation.token.Slot;
import nerode.notation.token.Spellings;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;

/** The slots for what stands on an arrow. */
public enum LabelPart implements Slot {
    /** A word, or a list or class of them. */
    READ,
    POP,
    /** What is popped where spaces part the fields, and so without spaces of its own. */
    TOP,
    /** As {@link #POP}, but its symbols may have commas between them. */
    PUSH,
    /** What a triple pushes, without commas. */
    PUSHED,
    /** What stands between two moves on one arrow. */
    NEXT_MOVE,
    /** What is read, or whole moves. */
    LABEL;

    static final Spellings MOVES = new Spellings(values(), """
            READ? , POP? -> PUSH?
            READ? , POP? '/;|' PUSH?
            ( READ? , POP? ) -> PUSH?
            ( READ? , POP? '/;|' PUSH? )
            READ ; POP -> PUSH
            READ ; POP / PUSH
            READ / POP / PUSH
            """);

    /** These look like lists of words, so they are moves only where the rest of the automaton says so. */
    static final Spellings TRIPLES = new Spellings(values(), """
            ( READ , POP , PUSHED )
            READ , POP , PUSHED
            READ ; POP ; PUSHED
            """);

    static final Set<String> OR = Set.of("or", "oder", "ou");

    /** Signs that list words, or that {@link Labels} refuses by name. */
    private static final String BETWEEN_WORDS = ",|+∪;/-";

    @Override
    public void addEnds(Tokens tokens, int from, IntList ends) {
        switch (this) {
            case READ -> addReadEnds(tokens, from, ends);
            case POP, TOP, PUSH, PUSHED -> addStackEnds(tokens, from, ends);
            case NEXT_MOVE -> addSeparatorEnds(tokens, from, ends);
            case LABEL -> {
                addReadEnds(tokens, from, ends);
                MOVES.addEnds(tokens, from, NEXT_MOVE, ends);
                TRIPLES.addEnds(tokens, from, NEXT_MOVE, ends);
            }
        }
    }

    private static void addReadEnds(Tokens tokens, int from, IntList ends) {
        int depth = 0;
        for (int i = from; i < tokens.size(); ) {
            depth += tokens.isFree(i, "([{") ? 1 : tokens.isFree(i, ")]}") ? -1 : 0;
            int next = depth < 0 || (i > from && isApart(tokens, i)) ? i : itemEnd(tokens, i);
            if (next == i) {
                return;
            }
            if (i == from || tokens.mayBeSymbol(i) || !tokens.isAny(i, BETWEEN_WORDS)) {
                ends.add(next);
            }
            i = i == from && !tokens.mayBeSymbol(i) && tokens.isAny(i, BETWEEN_WORDS) ? tokens.size() : next;
        }
    }

    /** Without a task, only a space tells a label from the state behind it. */
    private static boolean isApart(Tokens tokens, int i) {
        boolean listed = tokens.isAny(i, BETWEEN_WORDS) || tokens.isAny(i - 1, BETWEEN_WORDS);
        return tokens.isOpen() && tokens.isSpaced(i) && !tokens.isSymbol(i) && !listed;
    }

    private static int itemEnd(Tokens tokens, int i) {
        if (Words.isItem(tokens, i) && !tokens.isAny(i, "no")) {
            return i + 1;
        }
        Tokens word = tokens.slice(i, tokens.isGlued(i) && tokens.isWordPart(i - 1) ? i : tokens.wordEnd(i));
        if (word.size() > 1 && (Words.standsForEmpty(word) || (OR.contains(word.name()) && !Words.spells(word)))) {
            return i + word.size();
        }
        boolean sign = tokens.isAny(i, BETWEEN_WORDS + "[]{}()*Σ" + Words.STAND_INS) && tokens.arrowEnd(i) < 0;
        return sign || Words.isItem(tokens, i) ? i + 1 : i;
    }

    /** Nearly any sign can be a stack symbol. One that separates must be a symbol of the alphabet too, or be quoted. */
    private void addStackEnds(Tokens tokens, int from, IntList ends) {
        int depth = 0;
        for (int i = from; i < tokens.size() && !endsStackWord(tokens, i, from); i++) {
            depth += tokens.isAny(i, "([{") ? 1 : tokens.isAny(i, ")]}") ? -1 : 0;
            if (depth < 0 && !tokens.mayBeSymbol(i)) {
                return;
            }
            depth = Math.max(depth, 0);
            if (!tokens.is(i, ',') || tokens.isSymbol(i)) {
                ends.add(i + 1);
            }
        }
    }

    private boolean endsStackWord(Tokens tokens, int i, int from) {
        boolean separates = tokens.isAny(i, this == PUSH ? "\n/;|=:∋⊢∪" : "\n,/;|=:∋⊢∪") && !tokens.isSymbol(i);
        boolean nextField = this == TOP && i > from && tokens.isSpaced(i);
        return separates || nextField || tokens.arrowEnd(i) > 0 || Decorations.isRemarkAt(tokens, i);
    }

    private static void addSeparatorEnds(Tokens tokens, int from, IntList ends) {
        int end = from;
        while (tokens.isAny(end, "|;,\n")) {
            ends.add(++end);
        }
        if (end == from && tokens.is(from, '(') && tokens.is(from - 1, ')')) {
            ends.add(from);
        }
    }
}
