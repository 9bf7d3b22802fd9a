package nerode.feedback.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.equivalence.language.Language;

/** A language's short words, as long as they are blocks or closed under permutation. Most languages soon are neither. */
final class ShortWords {
    static final int LONGEST = 14;
    private static final int MOST_BLOCKS = 4;
    private static final int MOST_COUNTED_SYMBOLS = 3;

    private final int symbols;
    private final FiniteLanguages sets;
    private final Budget budget;
    private final IntList slices = new IntList();
    private final Set<Integer> commuting = new HashSet<>();
    private final Set<Word> shapes = new TreeSet<>();
    private boolean inBlocks = true;
    private boolean commutative;

    ShortWords(Language language, Budget budget) {
        this.symbols = language.alphabet().size();
        this.sets = new FiniteLanguages(symbols, budget);
        this.budget = budget;
        commutative = symbols <= MOST_COUNTED_SYMBOLS;
        Slices source = language.slices(sets, budget);
        for (int length = 0; length <= LONGEST && (inBlocks || commutative); length++) {
            slices.add(source.next());
            inBlocks = inBlocks && sets.forEach(slices.get(length), this::addShape);
            commutative = commutative && commutes(slices.get(length));
        }
    }

    private boolean addShape(Word word) {
        budget.spend(Budget.OBJECT);
        Word shape = Word.of(IntStream.range(0, word.length())
                .filter(i -> i == 0 || word.at(i) != word.at(i - 1))
                .map(word::at)
                .toArray());
        shapes.add(shape);
        return shape.length() <= MOST_BLOCKS;
    }

    /** Whether swapping two neighbours in a word of the set keeps it there. */
    private boolean commutes(int node) {
        if (node <= FiniteLanguages.EPSILON || !commuting.add(node)) {
            return true;
        }
        budget.spend(Budget.OBJECT);
        for (int a = 0; a < symbols; a++) {
            for (int b = 0; b < a; b++) {
                if (sets.child(sets.child(node, a), b) != sets.child(sets.child(node, b), a)) {
                    return false;
                }
            }
        }
        return IntStream.range(0, symbols).allMatch(symbol -> commutes(sets.child(node, symbol)));
    }

    /** The symbols of the blocks that every word is made of. */
    Optional<Word> blocks() {
        return shapes.stream()
                .max(Comparator.naturalOrder())
                .filter(longest ->
                        inBlocks && !longest.isEmpty() && shapes.stream().allMatch(shape -> fits(shape, longest)));
    }

    private static boolean fits(Word shape, Word blocks) {
        return blocks.stream()
                        .reduce(
                                0,
                                (done, symbol) -> done < shape.length() && shape.at(done) == symbol ? done + 1 : done)
                == shape.length();
    }

    /** Each symbol once, if only their numbers matter. */
    Optional<Word> counted() {
        return commutative ? Optional.of(Word.of(IntStream.range(0, symbols).toArray())) : Optional.empty();
    }

    /** The exponents of these blocks, by whether they spell a word of the language. */
    Samples samples(Word blocks) {
        Samples samples = new Samples(blocks.length(), new ArrayList<>(), new ArrayList<>());
        add(blocks, new int[blocks.length()], 0, Word.EMPTY, samples);
        return samples;
    }

    private void add(Word blocks, int[] exponents, int block, Word word, Samples samples) {
        if (block == blocks.length()) {
            budget.spend(Budget.OBJECT);
            boolean inside = word.stream().reduce(slices.get(word.length()), sets::child) == FiniteLanguages.EPSILON;
            (inside ? samples.inside() : samples.outside()).add(exponents.clone());
            return;
        }
        // Without the block between them, two blocks of one symbol cannot be told apart.
        boolean parts = block > 0 && block + 1 < blocks.length() && blocks.at(block - 1) == blocks.at(block + 1);
        for (int count = parts ? 1 : 0; word.length() + count <= LONGEST; count++) {
            exponents[block] = count;
            add(
                    blocks,
                    exponents,
                    block + 1,
                    word.concat(Word.of(blocks.at(block)).repeat(count)),
                    samples);
        }
    }
}
