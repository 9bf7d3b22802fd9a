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

    /** Empty unless blocks are found that provably hold both languages. */
    public static Optional<Comparison> decide(Grammar reference, Grammar answer, Budget budget) {
        List<Cnf> grammars = List.of(Cnf.of(reference, budget), Cnf.of(answer, budget));
        return findBlocks(grammars, budget).flatMap(blocks -> {
            RegularLanguage wanted = exponents(grammars.get(0), blocks, budget);
            RegularLanguage given = exponents(grammars.get(1), blocks, budget);
            Comparison found = RegularComparison.compare(wanted, given, budget);
            if (found instanceof Comparison.Different digits) {
                boolean answerAccepts = digits.wronglyAccepted().contains(digits.least());
                return spell(digits.least(), blocks).map(word -> Comparison.Different.by(word, answerAccepts));
            }
            return found instanceof Comparison.Proved
                    ? Optional.of(new Comparison.Proved(Comparison.Method.PARIKH))
                    : Optional.empty();
        });
    }

    /** Long samples suggest the blocks; words that the product construction finds outside them add more. */
    private static Optional<Blocks> findBlocks(List<Cnf> grammars, Budget budget) {
        int symbols = grammars.get(0).alphabet().size();
        Blocks blocks = new Blocks(List.of());
        Sampler sampler = new Sampler(grammars.get(0), SAMPLE_LENGTH, budget);
        for (int length = SAMPLE_LENGTH; length > 0 && blocks.words().size() <= MOST_BLOCKS; length--) {
            blocks = sampler.hasWordOf(length) ? blocks.covering(sampler.draw(length), symbols, budget) : blocks;
        }
        while (blocks.words().size() <= MOST_BLOCKS) {
            Dfa outside = Dfa.minimalOf(blocks.toNfa(symbols, budget), budget).complement();
            Optional<Grammar> stray = grammars.stream()
                    .map(grammar -> Transduction.intersection(grammar, outside, budget))
                    .filter(grammar -> !grammar.rules().isEmpty())
                    .findFirst();
            if (stray.isEmpty()) {
                return Optional.of(blocks);
            }
            Word word = new ShortestWords(stray.get()).of(Word.of(~stray.get().start()), budget);
            blocks = blocks.covering(word, symbols, budget);
        }
        return Optional.empty();
    }

    private static RegularLanguage exponents(Cnf grammar, Blocks blocks, Budget budget) {
        int dimension = blocks.words().size();
        Grammar counted = Inlining.of(Transduction.image(grammar, blocks.counter(), budget), budget);
        List<String> digits =
                IntStream.range(0, 1 << dimension).mapToObj(Integer::toString).toList();
        return new RegularLanguage(
                Alphabet.of(digits), ParikhImage.of(counted, budget).toNfa(dimension, budget));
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
