package nerode.equivalence.regular;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import nerode.core.Budget;
import nerode.equivalence.language.RegularLanguage;
import nerode.regular.BitNfa;
import nerode.regular.Deterministic;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.regular.Subsets;
import org.jspecify.annotations.Nullable;

/** The product of two subset automata, built as far as it is walked. Pairs are numbered as they are reached. */
final class Product {
    /** What a pair takes at worst while the tables grow, beside its row. */
    private static final int PAIR_BYTES = 96;

    private static final int FIRST_CAPACITY = 32;

    /** A deterministic view of a language. Its state is a set of NFA states as bits, or a DFA's state. */
    private record Side(@Nullable BitNfa bits, @Nullable Deterministic table) {
        long start() {
            return bits != null ? bits.start() : 0;
        }

        void stepAll(long state, long[] next) {
            if (bits != null) {
                bits.stepAll(state, next);
            } else {
                Arrays.setAll(next, symbol -> Objects.requireNonNull(table).step((int) state, symbol));
            }
        }

        boolean accepts(long state) {
            return bits != null
                    ? bits.accepts(state)
                    : Objects.requireNonNull(table).isAccepting((int) state);
        }
    }

    private final Side reference;
    private final Side answer;
    private final int symbols;
    private final Budget budget;
    private long[] pairs = new long[2 * FIRST_CAPACITY];

    // Both tables hold a pair's number plus one, so that 0 is a free slot or an edge not yet followed.
    private int[] slots = new int[2 * FIRST_CAPACITY];
    private int[] edges;
    private int size;
    private final long[] lefts;
    private final long[] rights;

    Product(RegularLanguage reference, RegularLanguage answer, Budget budget) {
        BitNfa bits = reference.nfa().bits();
        Optional<Dfa> compiled = bits == null ? reference.smallDfa() : Optional.empty();
        this.reference = compiled.isPresent() ? new Side(null, compiled.get()) : subsets(reference.nfa(), budget);
        this.answer = subsets(answer.nfa(), budget);
        this.symbols = reference.alphabet().size();
        this.budget = budget;
        edges = new int[FIRST_CAPACITY * symbols];
        lefts = new long[symbols];
        rights = new long[symbols];
        number(this.reference.start(), this.answer.start());
    }

    /** How many pairs have been reached. */
    int size() {
        return size;
    }

    int symbolCount() {
        return symbols;
    }

    boolean referenceAccepts(int pair) {
        return reference.accepts(pairs[2 * pair]);
    }

    boolean answerAccepts(int pair) {
        return answer.accepts(pairs[2 * pair + 1]);
    }

    int step(int pair, int symbol) {
        if (edges[pair * symbols + symbol] == 0) {
            expand(pair);
        }
        return edges[pair * symbols + symbol] - 1;
    }

    /** Follows all edges from a pair. */
    void expand(int pair) {
        reference.stepAll(pairs[2 * pair], lefts);
        answer.stepAll(pairs[2 * pair + 1], rights);
        for (int symbol = 0; symbol < symbols; symbol++) {
            int next = number(lefts[symbol], rights[symbol]);
            edges[pair * symbols + symbol] = next + 1;
        }
    }

    private static Side subsets(Nfa nfa, Budget budget) {
        BitNfa bits = nfa.bits();
        return bits != null ? new Side(bits, null) : new Side(null, Subsets.of(nfa, budget));
    }

    private int number(long left, long right) {
        int slot = slotOf(left, right);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (2 * size == pairs.length) {
            grow();
            slot = slotOf(left, right);
        }
        pairs[2 * size] = left;
        pairs[2 * size + 1] = right;
        slots[slot] = ++size;
        return size - 1;
    }

    private int slotOf(long left, long right) {
        int mask = slots.length - 1;
        long mixed = (left ^ (left >>> 31)) * 0xC2B2AE3D27D4EB4FL + right;
        int slot = (int) (((mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && (pairs[2 * slots[slot] - 2] != left || pairs[2 * slots[slot] - 1] != right)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        budget.spend(size * (PAIR_BYTES + 16L * symbols));
        pairs = Arrays.copyOf(pairs, 4 * size);
        edges = Arrays.copyOf(edges, 2 * size * symbols);
        slots = new int[4 * size];
        for (int pair = 0; pair < size; pair++) {
            slots[slotOf(pairs[2 * pair], pairs[2 * pair + 1])] = pair + 1;
        }
    }
}
