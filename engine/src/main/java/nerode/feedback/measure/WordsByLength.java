package nerode.feedback.measure;

import java.util.Optional;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.regular.Dfa;
import nerode.regular.Nfa;

/** The words of an answer and of a reference, one length after another. */
public final class WordsByLength {
    private final int symbols;
    private final Budget budget;
    private final FiniteLanguages sets;
    private final Slices answer;
    private final Slices reference;
    private int given;
    private int wanted;

    public WordsByLength(Language answer, Language reference, Budget budget) {
        this.symbols = answer.alphabet().size();
        this.budget = budget;
        this.sets = new FiniteLanguages(symbols, budget);
        this.answer = answer.slices(sets, budget);
        this.reference = reference.slices(sets, budget);
    }

    /** Goes on to the next length; at first, to 0. */
    void advance() {
        given = answer.next();
        wanted = reference.next();
    }

    int symbolCount() {
        return symbols;
    }

    FiniteLanguages sets() {
        return sets;
    }

    int given() {
        return given;
    }

    int wanted() {
        return wanted;
    }

    /** The words of the first length at which the languages differ, if that is one of the next {@code lengths}. */
    public Optional<Comparison.Different> firstDifference(int lengths) {
        for (int i = 0; i < lengths; i++) {
            advance();
            if (given != wanted) {
                return Optional.of(new Comparison.Different(
                        sets.least(sets.difference(given, wanted), 1), sets.least(sets.difference(wanted, given), 1)));
            }
        }
        return Optional.empty();
    }

    /** The two finite languages of the next {@code lengths} lengths. */
    public ProductDfa product(int lengths) {
        IntList givenSets = new IntList();
        IntList wantedSets = new IntList();
        for (int i = 0; i < lengths; i++) {
            advance();
            givenSets.add(given);
            wantedSets.add(wanted);
        }
        return new ProductDfa(union(givenSets), 0, union(wantedSets), 0, budget);
    }

    private Dfa union(IntList roots) {
        LongIndex nodes = new LongIndex();
        for (int i = 0; i < roots.size(); i++) {
            nodes.add(roots.get(i));
        }
        int starts = nodes.size();
        Nfa.Builder builder = new Nfa.Builder(symbols, budget);
        for (int state = 0; state < nodes.size(); state++) {
            int node = (int) nodes.key(state);
            builder.addState(state < starts, node == FiniteLanguages.EPSILON);
            for (int symbol = 0; symbol < symbols; symbol++) {
                if (sets.child(node, symbol) != FiniteLanguages.NONE) {
                    builder.addEdge(state, symbol, nodes.add(sets.child(node, symbol)));
                }
            }
        }
        return Dfa.minimalOf(builder.build(), budget);
    }
}
