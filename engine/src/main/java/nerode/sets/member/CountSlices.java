package nerode.sets.member;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Regex;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.SetDescription;
import nerode.sets.syntax.Term;

/** The slices of a set that looks only at how often each symbol occurs. One word is tested for all its permutations. */
final class CountSlices implements Slices {
    private final int symbols;
    private final Predicate<Word> member;
    private final FiniteLanguages sets;
    private final Budget budget;

    /** For each sorted word of the latest length, its permutations. */
    private Map<Word, Integer> permutations = Map.of();

    CountSlices(int symbols, Predicate<Word> member, FiniteLanguages sets, Budget budget) {
        this.symbols = symbols;
        this.member = member;
        this.sets = sets;
        this.budget = budget;
    }

    static boolean fits(SetDescription.Clause clause) {
        return clause.pattern().lone().isPresent() && onlyCounts(clause.condition());
    }

    private static boolean onlyCounts(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts().stream().allMatch(CountSlices::onlyCounts);
        }
        if (condition instanceof Condition.Any any) {
            return any.parts().stream().allMatch(CountSlices::onlyCounts);
        }
        if (condition instanceof Condition.Compare compare) {
            return onlyCounts(compare.left()) && onlyCounts(compare.right());
        }
        if (condition instanceof Condition.Matches matches) {
            return matches.regex() instanceof Regex.Repeat star
                    && star.min() == 0
                    && !star.isBounded()
                    && Regex.isOneSymbol(star.body());
        }
        return condition instanceof Condition.Not not
                ? onlyCounts(not.inner())
                : condition instanceof Condition.Prime prime && onlyCounts(prime.number());
    }

    private static boolean onlyCounts(Term term) {
        if (term instanceof Term.Operation operation) {
            return onlyCounts(operation.left()) && onlyCounts(operation.right());
        }
        if (term instanceof Term.Count count) {
            return count.part().length() <= 1 && count.word().lone().isPresent();
        }
        return term instanceof Term.Absolute absolute ? onlyCounts(absolute.inner()) : !(term instanceof Term.Binary);
    }

    @Override
    public int next() {
        permutations = permutations.isEmpty() ? Map.of(Word.EMPTY, FiniteLanguages.EPSILON) : longer();
        int slice = FiniteLanguages.NONE;
        for (Map.Entry<Word, Integer> entry : permutations.entrySet()) {
            slice = member.test(entry.getKey()) ? sets.union(slice, entry.getValue()) : slice;
        }
        return slice;
    }

    private Map<Word, Integer> longer() {
        Map<Word, Integer> longer = new LinkedHashMap<>();
        permutations.forEach((word, node) -> {
            for (int symbol = 0; symbol < symbols; symbol++) {
                budget.spend(Budget.OBJECT + (long) Integer.BYTES * word.length());
                Word sorted = Word.of(word.append(symbol).stream().sorted().toArray());
                longer.merge(sorted, sets.concat(sets.of(Word.of(symbol)), node), sets::union);
            }
        });
        return longer;
    }
}
