package nerode.feedback.repair;

import java.util.List;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Which substrings of a short word each nonterminal derives. It needs no normal form and no set-up, so it suits many
 * grammars that are each tried on a few words.
 */
final class ParseChart {
    private final WordPositions places;
    private final int width;

    /** For a nonterminal and a place, the places at which a substring that it derives from there can end. */
    private final long[] ends;

    ParseChart(int nonterminals, List<Grammar.Rule> rules, Word word, Budget budget) {
        places = new WordPositions(word);
        width = word.length() + 1;
        budget.spend((long) nonterminals * width);
        ends = new long[nonterminals * width];
        long size = 0;
        for (Grammar.Rule rule : rules) {
            size += 1 + rule.right().length() / 8;
        }
        for (int from = word.length(); from >= 0; from--) {
            boolean grew = true;
            while (grew) {
                grew = false;
                budget.spend((8L + word.length() - from) * size);
                for (Grammar.Rule rule : rules) {
                    int cell = rule.left() * width + from;
                    long found = after(1L << from, rule.right()) & ~ends[cell];
                    ends[cell] |= found;
                    grew |= found != 0;
                }
            }
        }
    }

    static boolean derives(Grammar grammar, Word word, Budget budget) {
        return word.length() > WordPositions.LONGEST
                ? Earley.parse(grammar, word, budget).accepts()
                : new ParseChart(grammar.nonterminalCount(), grammar.rules(), word, budget).isWord(grammar.start());
    }

    boolean isWord(int start) {
        return (ends[start * width] & places.end()) != 0;
    }

    long everywhere() {
        return places.all();
    }

    long after(long from, Word form) {
        long now = from;
        for (int i = 0; i < form.length() && now != 0; i++) {
            now = after(now, form.at(i));
        }
        return now;
    }

    long after(long from, int symbol) {
        if (Symbols.isTerminal(symbol)) {
            return places.after(from, symbol);
        }
        long next = 0;
        for (long rest = from; rest != 0; rest &= rest - 1) {
            next |= ends[~symbol * width + Long.numberOfTrailingZeros(rest)];
        }
        return next;
    }
}
