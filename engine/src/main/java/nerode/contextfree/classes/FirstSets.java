package nerode.contextfree.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;

/** FIRSTₖ: the first k symbols of the words that a form derives. A shorter word stands for itself. */
public final class FirstSets {
    private final int k;
    private final Budget budget;
    private final List<Set<Word>> ofNonterminals = new ArrayList<>();

    public FirstSets(Grammar grammar, int k, Budget budget) {
        this.k = k;
        this.budget = budget;
        for (int n = 0; n < grammar.nonterminalCount(); n++) {
            ofNonterminals.add(new TreeSet<>());
        }
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Grammar.Rule rule : grammar.rules()) {
                grew |= ofNonterminals.get(rule.left()).addAll(of(rule.right(), Set.of(Word.EMPTY)));
            }
        }
    }

    /** FIRSTₖ of a form followed by any one of some words, in order. */
    public SortedSet<Word> of(Word form, Set<Word> following) {
        SortedSet<Word> first = new TreeSet<>(Set.of(Word.EMPTY));
        for (int i = 0; i < form.length(); i++) {
            int symbol = form.at(i);
            first = concat(first, Symbols.isTerminal(symbol) ? Set.of(Word.of(symbol)) : ofNonterminals.get(~symbol));
        }
        return concat(first, following);
    }

    private SortedSet<Word> concat(Set<Word> heads, Set<Word> tails) {
        SortedSet<Word> result = new TreeSet<>();
        for (Word head : heads) {
            budget.spend(Budget.OBJECT / 2 * (head.length() == k ? 1L : 1L + tails.size()));
            if (head.length() == k && !tails.isEmpty()) {
                result.add(head);
                continue;
            }
            for (Word tail : tails) {
                result.add(head.concat(tail.slice(0, Math.min(tail.length(), k - head.length()))));
            }
        }
        return result;
    }
}
