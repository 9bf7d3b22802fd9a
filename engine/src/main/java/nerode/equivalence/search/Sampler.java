package nerode.equivalence.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import nerode.contextfree.Cnf;
import nerode.core.Budget;
import nerode.core.Word;

/** Draws seeded random words of a given length from a grammar. */
public final class Sampler {
    private static final long SEED = 0x53616D706C65L;

    private final Cnf grammar;
    private final Budget budget;
    private final Random random = new Random(SEED);

    /** For each length, the nonterminals that have a word of it. */
    private final List<BitSet> feasible = new ArrayList<>();

    private record Choice(Cnf.Pair pair, int split) {}

    public Sampler(Cnf grammar, int maxLength, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        for (int length = 0; length <= maxLength; length++) {
            BitSet row = new BitSet();
            for (int a = 0; a < grammar.nonterminalCount(); a++) {
                boolean byTerminal = length == 1 && !grammar.terminals().get(a).isEmpty();
                row.set(a, byTerminal || !choices(a, length).isEmpty());
            }
            feasible.add(row);
        }
    }

    /** Whether there is a non-empty word of this length. */
    public boolean hasWordOf(int length) {
        return feasible.get(length).get(0);
    }

    public Word draw(int length) {
        return draw(0, length);
    }

    /** The word with one symbol changed, dropped, or swapped with its neighbour. */
    Word nearMiss(Word word) {
        int at = random.nextInt(word.length());
        int end = Math.min(at + 2, word.length());
        return switch (random.nextInt(3)) {
            case 0 ->
                word.replace(
                        at, at + 1, Word.of(random.nextInt(grammar.alphabet().size())));
            case 1 -> word.replace(at, at + 1, Word.EMPTY);
            default -> word.replace(at, end, word.slice(at, end).reverse());
        };
    }

    private Word draw(int nonterminal, int length) {
        if (length == 1) {
            return Word.of(pick(grammar.terminals().get(nonterminal)));
        }
        Choice choice = pick(choices(nonterminal, length));
        return draw(choice.pair().first(), choice.split())
                .concat(draw(choice.pair().second(), length - choice.split()));
    }

    private List<Choice> choices(int nonterminal, int length) {
        List<Choice> choices = new ArrayList<>();
        for (Cnf.Pair pair : grammar.pairs().get(nonterminal)) {
            budget.spend(2L * length);
            for (int split = 1; split < length; split++) {
                if (feasible.get(split).get(pair.first())
                        && feasible.get(length - split).get(pair.second())) {
                    choices.add(new Choice(pair, split));
                }
            }
        }
        return choices;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
