package nerode.equivalence.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import nerode.contextfree.Cnf;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Polynomial identity testing of two grammars. Each pair of a position and a symbol has a seeded weight modulo 2⁶¹ − 1,
 * and CYK's recurrence sums the weights of all derivations of a length. Equal sums mean, but for a chance of n / 2⁶¹, that
 * every word of length n has equally many derivations in both.
 */
final class Fingerprints {
    private static final long PRIME = (1L << 61) - 1;
    private static final long SEED = 0x4E65726F6465L;
    private static final int ANY = -1;

    private final Cnf reference;
    private final Cnf answer;
    private final Budget budget;
    private final long[][] weights;

    Fingerprints(Cnf reference, Cnf answer, int maxLength, Budget budget) {
        this.reference = reference;
        this.answer = answer;
        this.budget = budget;
        // Random's nextLong() is specified bit for bit, so the weights are the same on every JVM.
        Random random = new Random(SEED);
        weights = new long[maxLength][reference.alphabet().size()];
        for (long[] row : weights) {
            Arrays.setAll(row, symbol -> 1 + Long.remainderUnsigned(random.nextLong(), PRIME - 1));
        }
    }

    /**
     * The least non-empty word with different numbers of derivations. It is a counterexample, or shows only that one
     * grammar is the more ambiguous.
     */
    Optional<Word> leastUnequalWord() {
        // Ambiguity mostly shows in short words, where looking is cheap.
        int length = firstUnequalLength(weights.length / 4);
        length = length >= 0 ? length : firstUnequalLength(weights.length);
        if (length < 0) {
            return Optional.empty();
        }
        Table wanted = new Table(reference, length);
        Table given = new Table(answer, length);
        Word word = Word.EMPTY;
        int lastSymbol = reference.alphabet().size() - 1;
        while (word.length() < length) {
            int symbol = 0;
            while (symbol < lastSymbol && wanted.sum(word.append(symbol)) == given.sum(word.append(symbol))) {
                symbol++;
            }
            word = word.append(symbol);
        }
        return Optional.of(word);
    }

    private int firstUnequalLength(int maxLength) {
        return Arrays.mismatch(new Table(reference, maxLength).sums(), new Table(answer, maxLength).sums());
    }

    /** For each nonterminal and span, the sum over its derivations. */
    private final class Table {
        private final Cnf grammar;
        private final int side;
        private final long[][] cells;

        Table(Cnf grammar, int length) {
            this.grammar = grammar;
            side = length + 1;
            budget.spend((long) Long.BYTES * grammar.nonterminalCount() * side * side);
            cells = new long[grammar.nonterminalCount()][side * side];
            for (int from = length - 1; from >= 0; from--) {
                fillRow(from, ANY);
            }
        }

        /** The start symbol's, by length. */
        long[] sums() {
            return Arrays.copyOf(cells[0], side);
        }

        /** Over the words of full length with this prefix. Spans after it are kept, so prefixes must not get shorter. */
        long sum(Word prefix) {
            for (int from = prefix.length() - 1; from >= 0; from--) {
                fillRow(from, prefix.at(from));
            }
            return cells[0][side - 1];
        }

        /** The spans that start here. A finished cell passes its share on to the longer ones. */
        private void fillRow(int from, int symbol) {
            budget.spend((cells.length + grammar.pairCount()) * (side - from));
            int row = from * side;
            for (int a = 0; a < cells.length; a++) {
                Arrays.fill(cells[a], row + from, row + side, 0);
                for (int terminal : grammar.terminals().get(a)) {
                    if (symbol == ANY || symbol == terminal) {
                        cells[a][row + from + 1] = add(cells[a][row + from + 1], weights[from][terminal]);
                    }
                }
            }
            for (int split = from + 1; split < side - 1; split++) {
                for (int a = 0; a < cells.length; a++) {
                    for (Cnf.Pair pair : grammar.pairs().get(a)) {
                        long first = cells[pair.first()][row + split];
                        if (first != 0) {
                            addMultiple(cells[a], row, first, pair.second(), split);
                        }
                    }
                }
            }
        }

        private void addMultiple(long[] target, int row, long factor, int second, int split) {
            int end = grammar.pairs().get(second).isEmpty() ? split + 2 : side;
            budget.spend(end - split);
            for (int to = split + 1; to < end; to++) {
                target[row + to] = add(target[row + to], multiply(factor, cells[second][split * side + to]));
            }
        }
    }

    private static long add(long a, long b) {
        return a + b >= PRIME ? a + b - PRIME : a + b;
    }

    static long multiply(long a, long b) {
        long low = a * b;
        return add(low & PRIME, (Math.multiplyHigh(a, b) << 3) | (low >>> 61));
    }
}
