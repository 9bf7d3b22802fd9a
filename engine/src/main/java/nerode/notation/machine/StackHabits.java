package nerode.notation.machine;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import nerode.contextfree.Pda;
import nerode.core.Alphabet;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** What the moves of a pushdown automaton show of its author's conventions. */
public final class StackHabits {
    /** The usual symbols for the bottom of the stack. */
    public static final List<String> BOTTOMS = List.of("Z0", "z0", "Z", "$", "#", "⊥", "z");

    private final List<Pda.Move> moves;
    private final Alphabet symbols;
    private final Context context;
    private final BitSet popped = new BitSet();

    /** The symbols that moves pop, but that none puts on the stack unless it was there. */
    private final BitSet unplaced = new BitSet();

    StackHabits(List<Pda.Move> moves, Alphabet symbols, Context context) {
        this.moves = moves;
        this.symbols = symbols;
        this.context = context;
        moves.forEach(move -> move.pop().stream().forEach(popped::set));
        unplaced.or(popped);
        for (Pda.Move move : moves) {
            BitSet own = new BitSet();
            move.pop().stream().forEach(own::set);
            move.push().stream().filter(symbol -> !own.get(symbol)).forEach(unplaced::clear);
        }
    }

    /** What the stack starts with: as stated, or else what the moves test for and never put there. */
    Word initialStack(@Nullable Word stated, Span whole) {
        Word start = stated == null ? Word.EMPTY : stated;
        start.stream().forEach(unplaced::clear);
        Word bottom = moves.stream()
                .map(move -> fromFirstUnplaced(move.pop()))
                .filter(word -> !word.isEmpty())
                .min(Comparator.comparing((Word word) -> !isUsual(word)).thenComparing(Word::length))
                .orElse(Word.EMPTY);
        String shown = Message.excerpt(symbols.spell(bottom));
        boolean needed = moves.stream().noneMatch(move -> move.pop().isEmpty());
        if (!bottom.isEmpty() && (stated == null ? needed || mayBeBottom(bottom) : isRespelled(stated, bottom))) {
            boolean likely = stated == null && (needed || isUsual(bottom));
            if (context.doubt("bottom") != likely) {
                context.note("notation.note.bottom-assumed", shown);
                objectToSecond(bottom, whole);
                return bottom;
            }
        }
        noteNeverThere(shown);
        return start;
    }

    /** A symbol that stands for one of the input is rather never pushed by mistake. */
    private boolean mayBeBottom(Word bottom) {
        String name = symbols.symbol(bottom.at(0));
        return isUsual(bottom)
                || !(context.alphabet().contains(name) || context.alphabet().contains(name.toLowerCase(Locale.ROOT)));
    }

    /** As with {@code stack: Z0} and moves that pop only Z. */
    private boolean isRespelled(Word stated, Word bottom) {
        boolean unused = stated.length() == 1 && !popped.get(stated.at(0));
        return unused
                && isUsual(stated)
                && isUsual(bottom)
                && symbols.symbol(stated.at(0)).regionMatches(true, 0, symbols.symbol(bottom.at(0)), 0, 1);
    }

    private void objectToSecond(Word bottom, Span whole) {
        unplaced.stream()
                .filter(symbol -> symbol != bottom.at(0) && isUsual(Word.of(symbol)))
                .findFirst()
                .ifPresent(symbol ->
                        context.object(whole.fault(0, "notation.note.never-on-stack", symbols.symbol(symbol))));
    }

    private void noteNeverThere(String symbol) {
        if (!symbol.isEmpty()) {
            context.note("notation.note.never-on-stack", symbol);
        }
    }

    private boolean isUsual(Word bottom) {
        return BOTTOMS.contains(symbols.symbol(bottom.at(0)));
    }

    /** The part of a popped word that may be the bottom. Small letters stay together, as in {@code bot}. */
    private Word fromFirstUnplaced(Word pop) {
        int first = 0;
        while (first < pop.length() && !unplaced.get(pop.at(first))) {
            first++;
        }
        boolean word = pop.length() > 2
                && pop.stream()
                        .allMatch(s -> Character.isLowerCase(symbols.symbol(s).charAt(0)));
        return word && first < pop.length() ? pop : pop.suffix(first);
    }

    void noteOtherThanZ() {
        Word bottom = Word.of(symbols.indexOf("Z"));
        Word indexed = Word.of(symbols.indexOf("Z"), symbols.indexOf("0"));
        if (moves.stream().noneMatch(move -> move.pop().equals(bottom))) {
            BOTTOMS.stream()
                    .filter(name -> !name.equals("Z") && symbols.contains(name) && unplaced.get(symbols.indexOf(name)))
                    .findFirst()
                    .or(() -> moves.stream()
                            .filter(move -> move.pop().equals(indexed))
                            .findFirst()
                            .map(move -> "Z0"))
                    .ifPresent(name -> context.note("notation.note.jflap-bottom", name));
        }
    }

    /** Notes other courses' conventions, under which the moves would mean something else. */
    void note(Word start) {
        boolean onTop = false;
        boolean below = false;
        for (Pda.Move move : moves) {
            Word push = move.push();
            if (start.length() == 1 && move.pop().equals(start) && push.length() > 1) {
                onTop |= push.occursAt(0, start);
                below |= push.occursAt(push.length() - 1, start);
            }
            if (move.pop().equals(Word.of(symbols.indexOf("*"))) && !context.has('*')) {
                context.note("notation.note.no-wildcard");
            }
        }
        if (onTop && !below) {
            context.note("notation.note.top-is-left");
        }
        if (symbols.contains("E") && !popped.get(symbols.indexOf("E"))) {
            context.note("notation.note.stack-symbol-not-empty", "E");
        }
    }
}
