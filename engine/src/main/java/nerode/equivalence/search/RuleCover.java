package nerode.equivalence.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;

/** For each rule of a reduced grammar, a shortest word whose derivation uses it. */
final class RuleCover {
    private static final int LONGEST_WORD = 5000;

    /** The shortest words to the left and right of a nonterminal in a form derived from the start. */
    private record Context(int nonterminal, Word before, Word after) {
        int length() {
            return before.length() + after.length();
        }
    }

    private RuleCover() {}

    /** Those of the words that have at least this length. */
    static List<Word> words(Grammar grammar, int leastLength, Budget budget) {
        ShortestWords shortest = new ShortestWords(grammar);
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        List<Word> words = new ArrayList<>();
        BitSet done = new BitSet();
        PriorityQueue<Context> open = new PriorityQueue<>(Comparator.comparingInt(Context::length)
                .thenComparing(Context::before)
                .thenComparing(Context::after));
        open.add(new Context(grammar.start(), Word.EMPTY, Word.EMPTY));
        while (!open.isEmpty()) {
            Context context = open.remove();
            if (done.get(context.nonterminal())) {
                continue;
            }
            done.set(context.nonterminal());
            for (Grammar.Rule rule : byLeft.get(context.nonterminal())) {
                Word right = rule.right();
                if (context.length() + shortest.length(right) > LONGEST_WORD) {
                    continue;
                }
                Word word = context.before().concat(shortest.of(right, budget)).concat(context.after());
                if (word.length() >= leastLength) {
                    words.add(word);
                }
                int from = context.before().length();
                for (int i = 0; i < right.length(); i++) {
                    int to = from + (int) shortest.length(Word.of(right.at(i)));
                    if (Symbols.isNonterminal(right.at(i)) && !done.get(~right.at(i))) {
                        budget.spend(Budget.OBJECT + (long) Integer.BYTES * word.length());
                        open.add(new Context(~right.at(i), word.slice(0, from), word.suffix(to)));
                    }
                    from = to;
                }
                budget.spend((long) Integer.BYTES * word.length());
            }
        }
        return words;
    }
}
