package nerode.equivalence.proof.parikh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.Transduction;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.regular.RegularComparison;
import nerode.equivalence.search.Sampler;
import nerode.regular.Dfa;

/**
 * Decides languages inside w₁*…wₖ* (Ginsburg and Spanier 1964). Two such are equal exactly if they allow the same
 * exponents. Those form semilinear sets, which are compared as finite automata over binary digits.
 */
public final class ParikhProver {
    private static final int MOST_BLOCKS = 6;
    private static final int SAMPLE_LENGTH = 30;
    private static final int LONGEST_WORD = 2000;

    private ParikhProver() {}

    /** A word of the subset that the superset lacks, however long. Empty unless blocks are found that hold the subset. */
    public static Optional<Word> refute(Claim claim, Budget budget) {
        Cnf subset = Cnf.of(claim.subset(), budget);
        return findBlocks(subset, budget).flatMap(blocks -> {
            Semilinear outer = exponents(Cnf.of(claim.superset(), budget), blocks, budget);
            Semilinear both = outer.union(exponents(subset, blocks, budget), budget);
            return compare(outer, both, blocks, budget) instanceof Comparison.Different digits
                    ? spell(digits.least(), blocks)
                    : Optional.empty();
        });
    }

    /** Needs blocks only around the subset, as the superset's other words do not matter. */
    public static Optional<Argument> prove(Claim claim, Budget budget) {
        Cnf subset = Cnf.of(claim.subset(), budget);
        return findBlocks(subset, budget).flatMap(blocks -> {
            Semilinear inner = exponents(subset, blocks, budget);
            Semilinear outer = exponents(Cnf.of(claim.superset(), budget), blocks, budget);
            return compare(outer, outer.union(inner, budget), blocks, budget) instanceof Comparison.Proved
                    ? Optional.of(new Argument(
                            Comparison.Method.PARIKH, () -> ExponentLemmas.of(claim, blocks, inner, outer)))
                    : Optional.empty();
        });
    }

    /** Long samples suggest the blocks; words that the product construction finds outside them add more. */
    private static Optional<Blocks> findBlocks(Cnf grammar, Budget budget) {
        int symbols = grammar.alphabet().size();
        Blocks blocks = new Blocks(List.of());
        Sampler sampler = new Sampler(grammar, SAMPLE_LENGTH, budget);
        for (int length = SAMPLE_LENGTH; length > 0 && blocks.words().size() <= MOST_BLOCKS; length--) {
            blocks = sampler.hasWordOf(length) ? blocks.covering(sampler.draw(length), symbols, budget) : blocks;
        }
        while (blocks.words().size() <= MOST_BLOCKS) {
            Dfa outside = Dfa.minimalOf(blocks.toNfa(symbols, budget), budget).complement();
            Grammar stray = Transduction.intersection(grammar, outside, budget);
            if (stray.rules().isEmpty()) {
                return Optional.of(blocks);
            }
            Word word = new ShortestWords(stray).of(Word.of(~stray.start()), budget);
            blocks = blocks.covering(word, symbols, budget);
        }
        return Optional.empty();
    }

    /** All ways to write the grammar's words in the blocks. */
    private static Semilinear exponents(Cnf grammar, Blocks blocks, Budget budget) {
        return ParikhImage.of(Inlining.of(Transduction.image(grammar, blocks.counter(), budget), budget), budget);
    }

    private static Comparison compare(Semilinear first, Semilinear second, Blocks blocks, Budget budget) {
        int dimension = blocks.words().size();
        Alphabet digits = Alphabet.of(
                IntStream.range(0, 1 << dimension).mapToObj(Integer::toString).toList());
        return RegularComparison.compare(
                new RegularLanguage(digits, first.toNfa(dimension, budget)),
                new RegularLanguage(digits, second.toNfa(dimension, budget)),
                budget);
    }

    /** The word with the exponents that these binary digits give, unless it is too long to confirm. */
    private static Optional<Word> spell(Word digits, Blocks blocks) {
        IntList word = new IntList();
        for (int block = 0; block < blocks.words().size(); block++) {
            int exponent = 0;
            for (int i = digits.length() - 1; i >= 0 && exponent <= LONGEST_WORD; i--) {
                exponent = 2 * exponent + ((digits.at(i) >> block) & 1);
            }
            for (int copy = 0; copy < exponent; copy++) {
                blocks.words().get(block).stream().forEach(word::add);
            }
        }
        return word.size() > LONGEST_WORD ? Optional.empty() : Optional.of(word.toWord());
    }
}
