package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;

/**
 * The languages that an inductive proof may speak of: each symbol of a grammar, and each factor of a right side, all less the empty word.
 */
final class NamedForms {
    /** Of longer forms only the prefixes and suffixes are named. */
    private static final int LONGEST_FULLY_NAMED = 5;

    private final Grammar grammar;
    private final BitSet nullable;
    private final Budget budget;
    private final Index<Word> forms = new Index<>();
    private final List<List<Word>> variants = new ArrayList<>();

    NamedForms(Grammar grammar, Budget budget) {
        this.grammar = grammar;
        this.nullable = SymbolSets.nullable(grammar);
        this.budget = budget;
        for (int n = 0; n < grammar.nonterminalCount(); n++) {
            forms.add(Word.of(~n));
        }
        grammar.rules().forEach(rule -> nameFactors(rule.right()));
    }

    int count() {
        return forms.size();
    }

    Word form(int number) {
        return forms.get(number);
    }

    int numberOf(int symbol) {
        return forms.find(Word.of(symbol));
    }

    /** Forms that together have a named language's words, if each of their nonterminals is taken less the empty word. */
    List<Word> variants(int number) {
        while (variants.size() <= number) {
            variants.add(NormalForms.nonEmptyVariants(forms.get(variants.size()), nullable, budget));
        }
        return variants.get(number);
    }

    /** What holds by the rules and by the meaning of concatenation. */
    Inclusions definitions() {
        Inclusions facts = new Inclusions(count(), budget);
        for (Grammar.Rule rule : grammar.rules()) {
            if (!rule.right().isEmpty()) {
                facts.add(forms.find(rule.right()), Inclusions.ALONE, numberOf(~rule.left()));
            }
        }
        for (int whole = 0; whole < count(); whole++) {
            Word form = forms.get(whole);
            for (int split = 1; split < form.length(); split++) {
                int first = forms.find(form.slice(0, split));
                int second = forms.find(form.suffix(split));
                if (first >= 0 && second >= 0) {
                    facts.add(first, second, whole);
                    if (isNullable(second)) {
                        facts.add(first, Inclusions.ALONE, whole);
                    }
                    if (isNullable(first)) {
                        facts.add(second, Inclusions.ALONE, whole);
                    }
                }
            }
        }
        return facts;
    }

    private void nameFactors(Word form) {
        budget.spend((long) Budget.OBJECT * form.length() * form.length());
        for (int length = 1; length <= form.length(); length++) {
            for (int from = 0; from + length <= form.length(); from++) {
                boolean atAnEnd = from == 0 || from + length == form.length();
                if (length == 1 || atAnEnd || form.length() <= LONGEST_FULLY_NAMED) {
                    forms.add(form.slice(from, from + length));
                }
            }
        }
    }

    private boolean isNullable(int number) {
        return forms.get(number).stream().allMatch(symbol -> Symbols.isNonterminal(symbol) && nullable.get(~symbol));
    }
}
