package nerode.contextfree.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.contextfree.Grammar;
import nerode.contextfree.NormalForms;
import nerode.contextfree.Reduction;
import nerode.contextfree.Symbols;
import nerode.contextfree.words.FiniteLanguages;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Searches, length by length, for the least word with two parse trees. For each nonterminal it keeps the set of words with
 * a tree and the set with at least two.
 */
public final class Ambiguity {
    private final Grammar binary;
    private final List<List<Grammar.Rule>> byLeft;
    private final FiniteLanguages sets;
    private final Budget budget;
    private final List<int[]> once = new ArrayList<>();
    private final List<int[]> twice = new ArrayList<>();

    public Ambiguity(Grammar grammar, Budget budget) {
        this.binary = NormalForms.binarise(Reduction.of(grammar), budget);
        this.byLeft = binary.rulesByLeft();
        this.sets = new FiniteLanguages(grammar.alphabet().size(), budget);
        this.budget = budget;
    }

    /** The least ambiguous word of the next length, from 0 on. */
    public Optional<Word> next() {
        int length = once.size();
        once.add(new int[byLeft.size()]);
        twice.add(new int[byLeft.size()]);
        // Chain rules and ε-rules make the sets of one length depend on each other.
        boolean grew = true;
        while (grew) {
            grew = false;
            budget.spend(8L * binary.rules().size() * (length + 1));
            for (int nonterminal = byLeft.size() - 1; nonterminal >= 0; nonterminal--) {
                grew |= update(nonterminal, length);
            }
        }
        return sets.least(twice.get(length)[binary.start()], 1).stream().findFirst();
    }

    private boolean update(int nonterminal, int length) {
        int some = FiniteLanguages.NONE;
        int several = FiniteLanguages.NONE;
        for (Grammar.Rule rule : byLeft.get(nonterminal)) {
            for (int split = 0; split <= length; split++) {
                int first = words(once, rule.right(), 0, split);
                int second = words(once, rule.right(), 1, length - split);
                int these = sets.concat(first, second);
                several = sets.union(several, sets.intersection(some, these));
                several = sets.union(several, sets.concat(ambiguous(rule.right(), 0, split), second));
                several = sets.union(several, sets.concat(first, ambiguous(rule.right(), 1, length - split)));
                some = sets.union(some, these);
            }
        }
        boolean grew = once.get(length)[nonterminal] != some || twice.get(length)[nonterminal] != several;
        once.get(length)[nonterminal] = some;
        twice.get(length)[nonterminal] = several;
        return grew;
    }

    private int ambiguous(Word right, int place, int length) {
        boolean isNonterminal = place < right.length() && Symbols.isNonterminal(right.at(place));
        return isNonterminal ? words(twice, right, place, length) : FiniteLanguages.NONE;
    }

    /** The words of one place in a right side; a place past its end holds the empty word. */
    private int words(List<int[]> table, Word right, int place, int length) {
        if (place >= right.length()) {
            return length == 0 ? FiniteLanguages.EPSILON : FiniteLanguages.NONE;
        }
        if (Symbols.isTerminal(right.at(place))) {
            return length == 1 ? sets.of(Word.of(right.at(place))) : FiniteLanguages.NONE;
        }
        return table.get(length)[~right.at(place)];
    }
}
