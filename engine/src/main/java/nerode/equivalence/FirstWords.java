package nerode.equivalence;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Language;

/** The least words inside and outside a language, among those that a short search reaches. */
public record FirstWords(List<Word> inside, List<Word> outside) {
    private static final int LONGEST = 64;

    /** Up to {@code most} of each. An unrestricted grammar has none, as its words cannot be listed in order. */
    public static FirstWords of(Language language, int most, Budget budget) {
        List<Word> inside = new ArrayList<>();
        List<Word> outside = new ArrayList<>();
        if (language.isListable()) {
            // Running out of budget leaves the words found so far.
            budget.attempt(1, part -> collect(language, most, inside, outside, part));
        }
        return new FirstWords(List.copyOf(inside), List.copyOf(outside));
    }

    private static boolean collect(Language language, int most, List<Word> inside, List<Word> outside, Budget budget) {
        FiniteLanguages sets = new FiniteLanguages(language.alphabet().size(), budget);
        Slices slices = language.slices(sets, budget);
        int anySymbol = FiniteLanguages.NONE;
        for (int symbol = 0; symbol < language.alphabet().size(); symbol++) {
            anySymbol = sets.union(anySymbol, sets.of(Word.of(symbol)));
        }
        int all = FiniteLanguages.EPSILON;
        for (int length = 0; length <= LONGEST && inside.size() + outside.size() < 2 * most; length++) {
            int slice = slices.next();
            inside.addAll(sets.least(slice, most - inside.size()));
            outside.addAll(sets.least(sets.difference(all, slice), most - outside.size()));
            all = sets.concat(anySymbol, all);
        }
        return true;
    }
}
