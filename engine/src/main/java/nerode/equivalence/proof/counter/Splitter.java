package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Antichain;
import nerode.equivalence.proof.argument.Lists;
import org.jspecify.annotations.Nullable;

/**
 * An automaton that splits a word as a sentential form: into the form's letters, and for each nonterminal a word of its box.
 * It sees only the {@link Levels} of the word's heights, so it comes in two kinds. One takes the splits that are
 * <em>possible</em> for some heights at those levels, the other those that are <em>certain</em> for all.
 *
 * <p>A state is a pair: the form that remains, and the piece that is being read.
 */
final class Splitter {
    private static final int BETWEEN_PIECES = -1;

    /** The state in which the whole form is read. */
    static final long DONE = LongIndex.pair(Lists.EMPTY, BETWEEN_PIECES);

    /** Unfolding stops where a form would be longer than the longest right side by this much. */
    private static final int UNFOLDING_ROOM = 3;

    /**
     * A part of the word that is to lie in a box, once its first letter is read.
     *
     * @param letters for each level, the letters that may be read there
     * @param ends the levels at which the part may end
     */
    private record Piece(int nonterminal, List<Long> letters, BitSet ends) {}

    /** Where a piece begins, and whether it is the last of its form. */
    private record Opening(int nonterminal, int level, boolean last) {}

    /** Reading a letter after another, from one level to the next. */
    record Move(int from, int previous, int letter, int to) {}

    private final BoxedGrammar grammar;
    private final List<Box> boxes;
    private final BitSet boxed;
    private final boolean certain;
    private final Levels levels;
    private final Budget budget;
    private final Lists forms;
    private final Index<Piece> pieces = new Index<>();
    private final Map<Opening, int[]> openings = new HashMap<>();
    private final List<int @Nullable []> unfoldings = new ArrayList<>();
    private final Antichain.Collector collector = new Antichain.Collector();

    private Splitter(
            BoxedGrammar grammar, List<Box> boxes, BitSet boxed, boolean certain, Levels levels, Budget budget) {
        this.grammar = grammar;
        this.boxes = boxes;
        this.boxed = boxed;
        this.certain = certain;
        this.levels = levels;
        this.budget = budget;
        forms = new Lists(budget);
    }

    /** Accepts only what splits. Nonterminals that are not {@code boxed} are unfolded as well, if that does not go too far. */
    static Splitter certain(BoxedGrammar grammar, List<Box> boxes, BitSet boxed, Levels levels, Budget budget) {
        return new Splitter(grammar, boxes, boxed, true, levels, budget);
    }

    /** Accepts all that splits. Where unfolding goes too far it falls back on the box, so each box must hold its language. */
    static Splitter possible(BoxedGrammar grammar, List<Box> boxes, BitSet boxed, Levels levels, Budget budget) {
        return new Splitter(grammar, boxes, boxed, false, levels, budget);
    }

    long[] start(List<Word> alternatives) {
        alternatives.forEach(form -> collectBetween(forms.prepend(form, Lists.EMPTY)));
        return collector.take(budget);
    }

    long[] read(long[] states, Move move) {
        budget.spend(4L * states.length);
        for (long state : states) {
            int form = LongIndex.first(state);
            int piece = LongIndex.second(state);
            if (piece != BETWEEN_PIECES) {
                Piece part = pieces.get(piece);
                long after =
                        boxes.get(part.nonterminal()).inner().get(move.letter()).after();
                if (Box.has(after, move.previous()) && Box.has(part.letters().get(move.from()), move.letter())) {
                    collectWithin(form, piece, move);
                }
            } else if (form != Lists.EMPTY) {
                begin(form, move);
            }
        }
        return collector.take(budget);
    }

    /** The letters that a state may be able to read. */
    long letters(long state, int level) {
        int form = LongIndex.first(state);
        if (LongIndex.second(state) != BETWEEN_PIECES) {
            return pieces.get(LongIndex.second(state)).letters().get(level);
        }
        if (form == Lists.EMPTY) {
            return 0;
        }
        return Symbols.isTerminal(forms.head(form))
                ? 1L << forms.head(form)
                : boxes.get(~forms.head(form)).first();
    }

    private void begin(int form, Move move) {
        int symbol = forms.head(form);
        int rest = forms.tail(form);
        if (symbol == move.letter()) {
            collectBetween(rest);
        } else if (Symbols.isNonterminal(symbol) && Box.has(boxes.get(~symbol).first(), move.letter())) {
            for (int piece :
                    openings.computeIfAbsent(new Opening(~symbol, move.from(), rest == Lists.EMPTY), this::pieces)) {
                collectWithin(rest, piece, move);
            }
        }
    }

    private void collectWithin(int rest, int piece, Move move) {
        Piece part = pieces.get(piece);
        if (part.letters().get(move.to()) != 0) {
            collector.add(LongIndex.pair(rest, piece));
        }
        if (part.ends().get(move.to()) && Box.has(boxes.get(part.nonterminal()).last(), move.letter())) {
            collectBetween(rest);
        }
    }

    private void collectBetween(int form) {
        while (unfoldings.size() <= form) {
            unfoldings.add(null);
        }
        int[] ready = unfoldings.get(form);
        if (ready == null) {
            ready = unfold(form);
            unfoldings.set(form, ready);
        }
        for (int unfolded : ready) {
            collector.add(LongIndex.pair(unfolded, BETWEEN_PIECES));
        }
    }

    /** The forms that this one derives which are empty, or begin with a letter or a nonterminal whose box is to be used. */
    private int[] unfold(int form) {
        LongIndex reached = new LongIndex();
        IntList ready = new IntList();
        reached.add(form);
        for (int i = 0; i < reached.size(); i++) {
            budget.spend(LongIndex.ENTRY_BYTES);
            int current = (int) reached.key(i);
            if (current == Lists.EMPTY || Symbols.isTerminal(forms.head(current)) || boxed.get(~forms.head(current))) {
                ready.add(current);
                continue;
            }
            boolean tooFar = false;
            for (Word right : grammar.rights(~forms.head(current))) {
                budget.spend(right.length());
                if (forms.length(current) - 1 + right.length() <= grammar.longestRule() + UNFOLDING_ROOM) {
                    reached.add(forms.prepend(right, forms.tail(current)));
                } else {
                    tooFar = true;
                }
            }
            if (certain ? !boxes.get(~forms.head(current)).isEmpty() : tooFar) {
                ready.add(current);
            }
        }
        return ready.toArray();
    }

    /** The ways in which a word of a nonterminal's box can lie. Ends that allow the same letters share a piece. */
    private int[] pieces(Opening opening) {
        Box box = boxes.get(opening.nonterminal());
        Map<List<Long>, BitSet> endsByLetters = new LinkedHashMap<>();
        for (int end = 0; end < levels.count(); end++) {
            Interval total = levels.rise(opening.level(), end);
            boolean totalFits =
                    certain ? box.totals().includes(total) : box.totals().meets(total);
            if (totalFits && (!opening.last() || end == levels.end())) {
                budget.spend((long) (Long.BYTES + box.inner().size()) * levels.count());
                List<Long> letters = new ArrayList<>();
                for (int level = 0; level < levels.count(); level++) {
                    letters.add(allowed(box, levels.rise(opening.level(), level), levels.rise(level, end)));
                }
                endsByLetters.computeIfAbsent(letters, key -> new BitSet()).set(end);
            }
        }
        IntList found = new IntList();
        endsByLetters.forEach(
                (letters, ends) -> found.add(pieces.add(new Piece(opening.nonterminal(), letters, ends))));
        return found.toArray();
    }

    private long allowed(Box box, Interval prefix, Interval suffix) {
        long letters = 0;
        for (int letter = 0; letter < box.inner().size(); letter++) {
            Box.Place place = box.inner().get(letter);
            if (fits(prefix, place.prefix()) && fits(suffix, place.suffix())) {
                letters |= 1L << letter;
            }
        }
        return letters;
    }

    private boolean fits(Interval weights, Interval bounds) {
        return certain ? bounds.includes(weights) : bounds.meets(weights);
    }
}
