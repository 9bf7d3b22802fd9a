package nerode.contextfree.words;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;

/** The short words of grammars over one alphabet, for guessing which inclusions hold. */
public final class ShortWords {
    /** The length is the least at which there are so many words, within the bounds below. */
    private static final int ENOUGH_WORDS = 16_000;

    private static final int LEAST_LENGTH = 6;
    private static final int GREATEST_LENGTH = 14;

    private final FiniteLanguages sets;
    private final int longest;
    private final Budget budget;

    public ShortWords(Alphabet alphabet, Budget budget) {
        this.budget = budget;
        sets = new FiniteLanguages(alphabet.size(), budget);
        int length = 0;
        for (long words = 1; length < GREATEST_LENGTH && words < ENOUGH_WORDS; words *= alphabet.size()) {
            length++;
        }
        longest = Math.max(LEAST_LENGTH, length);
    }

    /** A set of words for each length. Equal lists stand for the same words. */
    public Word of(Grammar grammar) {
        Slices slices = Slices.of(Cnf.of(grammar, budget), sets, budget);
        return Word.of(IntStream.generate(slices::next).limit(longest + 1L).toArray());
    }

    /** The same for each nonterminal. */
    public List<Word> ofEach(Grammar grammar) {
        return IntStream.range(0, grammar.nonterminalCount())
                .mapToObj(n -> of(Reduction.from(grammar, n)))
                .toList();
    }

    /** Whether each of the words is in one of the others. */
    public boolean areAmong(Word words, Collection<Word> others) {
        for (int length = 0; length <= longest; length++) {
            int rest = words.at(length);
            for (Word other : others) {
                rest = sets.difference(rest, other.at(length));
            }
            if (rest != FiniteLanguages.NONE) {
                return false;
            }
        }
        return true;
    }

    public boolean overlap(Word words, Word others) {
        return IntStream.rangeClosed(0, longest)
                .anyMatch(length -> sets.intersection(words.at(length), others.at(length)) != FiniteLanguages.NONE);
    }
}
