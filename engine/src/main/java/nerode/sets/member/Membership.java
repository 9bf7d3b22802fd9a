package nerode.sets.member;

import java.util.List;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.SetDescription;

/** Decides and lists the words of a set from its definition alone. */
public final class Membership {
    private final SetDescription set;
    private final Valuation values;
    private final Solver solver;

    public Membership(SetDescription set, Budget budget) {
        this.set = set;
        this.values = new Valuation(set.alphabet(), budget);
        this.solver = new Solver(values);
    }

    /** The truth of a condition that has no variables. */
    public static boolean holds(Condition condition, Alphabet alphabet, Budget budget) {
        return new Solver(new Valuation(alphabet, budget)).canMeet(List.of(condition), List.of());
    }

    public boolean contains(Word word) {
        return set.clauses().stream().anyMatch(clause -> contains(clause, word));
    }

    private boolean contains(SetDescription.Clause clause, Word word) {
        return Speller.of(word, values)
                .anyWay(clause.pattern(), goals -> solver.canMeet(goals, List.of(clause.condition())));
    }

    public Slices slices(FiniteLanguages sets) {
        List<Slices> clauses = set.clauses().stream()
                .map(clause -> CountSlices.fits(clause)
                        ? new CountSlices(set.alphabet().size(), word -> contains(clause, word), sets, values.budget)
                        : spelled(clause, sets))
                .toList();
        return () -> clauses.stream().mapToInt(Slices::next).reduce(FiniteLanguages.NONE, sets::union);
    }

    /** Only what the pattern spells is tried, which for blocks is a tiny part of all words. */
    private Slices spelled(SetDescription.Clause clause, FiniteLanguages sets) {
        return new Slices() {
            private int length;
            private int slice;

            @Override
            public int next() {
                Speller speller = Speller.ofLength(length++, values);
                slice = FiniteLanguages.NONE;
                speller.anyWay(clause.pattern(), goals -> {
                    if (solver.canMeet(goals, List.of(clause.condition()))) {
                        slice = sets.union(slice, sets.of(speller.word()));
                    }
                    return false;
                });
                return slice;
            }
        };
    }
}
