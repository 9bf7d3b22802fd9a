package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Lists;

/**
 * The moves of a nondeterministic top-down parser whose stack is bounded. A stack is a list of frames, and a frame is what
 * remains of one right side. Every move from stack γ to stack δ on a word w is a leftmost derivation γ ⇒* wδ. The bound
 * only takes moves away.
 */
final class TopDownParser {
    /** How far a stack may outgrow the bound on the way down to the next letter. */
    private static final int HEADROOM = 4;

    private final Grammar grammar;
    private final int mostFrames;
    private final Budget budget;
    private final Lists frames;
    private final Lists stacks;
    private final int[][] rights;
    private final BitSet nullable;
    private final BitSet irregular;
    private final int longestFrame;

    private final LongIndex movesAsked = new LongIndex();
    private final List<int[]> moves = new ArrayList<>();

    TopDownParser(Grammar grammar, int mostFrames, Budget budget) {
        this.grammar = grammar;
        this.mostFrames = mostFrames;
        this.budget = budget;
        frames = new Lists(budget);
        stacks = new Lists(budget);
        nullable = SymbolSets.nullable(grammar);
        irregular = SelfEmbedding.reaching(grammar);
        longestFrame = grammar.rules().stream()
                .mapToInt(rule -> rule.right().length())
                .max()
                .orElse(0);
        rights = grammar.rulesByLeft().stream()
                .map(rules -> rules.stream()
                        .mapToInt(rule -> frames.prepend(rule.right(), Lists.EMPTY))
                        .toArray())
                .toArray(int[][]::new);
    }

    int start() {
        return push(frames.prepend(~grammar.start(), Lists.EMPTY), Lists.EMPTY);
    }

    /** The stacks after a letter. The caller must not change the array. */
    int[] read(int stack, int letter) {
        int asked = movesAsked.add(LongIndex.pair(stack, letter));
        if (asked == moves.size()) {
            moves.add(findMoves(stack, letter));
        }
        return moves.get(asked);
    }

    /** The stack without its first symbol if that derives ε, else -1. */
    int skipNullable(int stack) {
        if (stack == Lists.EMPTY) {
            return -1;
        }
        int symbol = frames.head(stacks.head(stack));
        return Symbols.isNonterminal(symbol) && nullable.get(~symbol) ? pop(stack) : -1;
    }

    int height(int stack) {
        return stacks.length(stack);
    }

    private boolean fits(int stack) {
        return stacks.length(stack) <= mostFrames;
    }

    /** The upper frames of a stack. */
    int top(int stack, int count) {
        return stack == Lists.EMPTY || count == 0
                ? Lists.EMPTY
                : stacks.prepend(stacks.head(stack), top(stacks.tail(stack), count - 1));
    }

    /** What lies below {@link #top}. */
    int below(int stack, int count) {
        return stack == Lists.EMPTY || count == 0 ? stack : below(stacks.tail(stack), count - 1);
    }

    /** One stack on another, or -1 if that is too high. */
    int onto(int upper, int lower) {
        if (stacks.length(upper) + stacks.length(lower) > mostFrames) {
            return -1;
        }
        return upper == Lists.EMPTY ? lower : push(stacks.head(upper), onto(stacks.tail(upper), lower));
    }

    /** The sentential form that a stack stands for. */
    Word form(int stack) {
        return stacks.items(stack).stream().mapToObj(frames::items).reduce(Word.EMPTY, Word::concat);
    }

    private int[] findMoves(int stack, int letter) {
        LongIndex predicted = new LongIndex();
        IntList found = new IntList();
        predicted.add(stack);
        for (int i = 0; i < predicted.size(); i++) {
            int current = (int) predicted.key(i);
            budget.spend(LongIndex.ENTRY_BYTES);
            if (current == Lists.EMPTY || stacks.length(current) > mostFrames + HEADROOM) {
                continue;
            }
            int symbol = frames.head(stacks.head(current));
            if (Symbols.isNonterminal(symbol)) {
                int rest = pop(current);
                budget.spend(rights[~symbol].length);
                for (int right : rights[~symbol]) {
                    if (right == Lists.EMPTY
                            || frames.head(right) == letter
                            || Symbols.isNonterminal(frames.head(right))) {
                        predicted.add(push(right, rest));
                    }
                }
            } else if (symbol == letter && fits(pop(current))) {
                found.add(pop(current));
            }
        }
        return found.toArray();
    }

    /**
     * A finished frame leaves at once, so right recursion does not grow the stack. A regular nonterminal that is left alone
     * joins the frame below, so a finite automaton runs in place.
     */
    private int push(int frame, int stack) {
        if (frame == Lists.EMPTY) {
            return stack;
        }
        int symbol = frames.head(frame);
        boolean runsInPlace = frames.length(frame) == 1 && Symbols.isNonterminal(symbol) && !irregular.get(~symbol);
        return runsInPlace && stack != Lists.EMPTY && frames.length(stacks.head(stack)) < longestFrame
                ? stacks.prepend(frames.prepend(symbol, stacks.head(stack)), stacks.tail(stack))
                : stacks.prepend(frame, stack);
    }

    private int pop(int stack) {
        return push(frames.tail(stacks.head(stack)), stacks.tail(stack));
    }
}
