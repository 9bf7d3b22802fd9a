package nerode.equivalence.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.RegularLanguage;

/** Breadth-first search of the lazy product of two automata, which meets words in order of length and alphabet. */
final class ProductSearch {
    // Shares of the budget, as divisors.
    private static final int FOR_EXPLORING = 2;
    private static final int FOR_SPELLING = 4;

    private static final int VISIT_BYTES = 40;
    private static final int FIRST_CAPACITY = 64;

    private final RegularLanguage reference;
    private final RegularLanguage answer;
    private final List<Word> accepted = new ArrayList<>(Comparison.Different.WORDS);
    private final List<Word> rejected = new ArrayList<>(Comparison.Different.WORDS);

    ProductSearch(RegularLanguage reference, RegularLanguage answer) {
        this.reference = reference;
        this.answer = answer;
    }

    /** False if the budget ran out before each side had its least word or was shown to have none. */
    boolean run(Budget budget) {
        accepted.clear();
        rejected.clear();
        Product product;
        boolean hasMore = false;
        boolean hasLess = false;
        boolean finished = true;
        try {
            product = new Product(reference, answer, budget.part(FOR_EXPLORING));
        } catch (BudgetExceededException e) {
            return false;
        }
        try {
            for (int pair = 0; pair < product.size() && !(hasMore && hasLess); pair++) {
                boolean wanted = product.referenceAccepts(pair);
                boolean given = product.answerAccepts(pair);
                hasMore |= given && !wanted;
                hasLess |= wanted && !given;
                product.expand(pair);
            }
        } catch (BudgetExceededException e) {
            finished = false;
        }
        if (!hasMore && !hasLess) {
            return finished;
        }
        // The least words are within the pairs already reached. Further ones are a courtesy that may run out.
        boolean spelt =
                finished && collect(product, Comparison.Different.WORDS, hasMore, hasLess, budget.part(FOR_SPELLING));
        return (spelt || collect(product, 1, hasMore, hasLess, budget)) && finished;
    }

    boolean foundWord() {
        return !accepted.isEmpty() || !rejected.isEmpty();
    }

    Comparison result() {
        return foundWord()
                ? new Comparison.Different(accepted, rejected)
                : new Comparison.Proved(Comparison.Method.PRODUCT);
    }

    /** Lists the k least words of each side that has any. They pass only through the k least into each pair. */
    private boolean collect(Product product, int k, boolean hasMore, boolean hasLess, Budget budget) {
        accepted.clear();
        rejected.clear();
        int open = (hasMore ? k : 0) + (hasLess ? k : 0);
        try {
            Visits visits = new Visits(k, budget);
            for (int at = 0; at < visits.count; at++) {
                int pair = visits.pair(at);
                boolean given = product.answerAccepts(pair);
                List<Word> side = given ? accepted : rejected;
                if (given != product.referenceAccepts(pair) && side.size() < k) {
                    side.add(visits.word(at));
                    if (--open == 0) {
                        break;
                    }
                }
                for (int symbol = 0; symbol < product.symbolCount(); symbol++) {
                    visits.add(product.step(pair, symbol), at, symbol);
                }
            }
            return true;
        } catch (BudgetExceededException e) {
            return false;
        }
    }

    /** The queue. A visit is a pair, the visit before it and the symbol between the two. The first is to pair 0. */
    private static final class Visits {
        private final int mostPerPair;
        private final Budget budget;
        private int[] queue = new int[3 * FIRST_CAPACITY];
        private byte[] perPair = new byte[FIRST_CAPACITY];
        private int count;

        Visits(int mostPerPair, Budget budget) {
            this.mostPerPair = mostPerPair;
            this.budget = budget;
            add(0, -1, -1);
        }

        int pair(int visit) {
            return queue[3 * visit];
        }

        void add(int pair, int previous, int symbol) {
            if (pair >= perPair.length) {
                perPair = Arrays.copyOf(perPair, 2 * pair);
            }
            if (perPair[pair] == mostPerPair) {
                return;
            }
            if (3 * count == queue.length) {
                budget.spend((long) VISIT_BYTES * count);
                queue = Arrays.copyOf(queue, 2 * queue.length);
            }
            perPair[pair]++;
            queue[3 * count] = pair;
            queue[3 * count + 1] = previous;
            queue[3 * count + 2] = symbol;
            count++;
        }

        Word word(int visit) {
            int length = 0;
            for (int at = visit; at > 0; at = queue[3 * at + 1]) {
                length++;
            }
            int[] symbols = new int[length];
            for (int at = visit; at > 0; at = queue[3 * at + 1]) {
                symbols[--length] = queue[3 * at + 2];
            }
            return Word.of(symbols);
        }
    }
}
