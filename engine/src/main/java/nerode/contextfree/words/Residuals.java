package nerode.contextfree.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.regular.Hopcroft;

/**
 * A guess at the beginning of a language's minimal automaton, which may be infinite. Two prefixes share a node if the same
 * short suffixes complete them. Node 0 is the start.
 */
public final class Residuals {
    /** In place of a node: no suffix completes the prefix. */
    public static final int NOTHING = -1;

    /** In place of a node: every suffix does. */
    public static final int EVERYTHING = -2;

    private static final int MOST_NODES = 80;
    private static final int LONGEST_PREFIX = 8;

    /** Of the length that was reached, one part in this many is for the prefixes. */
    private static final int PREFIX_SHARE = 3;

    /** No further length is begun once this part of the budget is spent, as each costs more than the one before. */
    private static final int SLICE_SHARE = 3;

    private final int symbols;
    private final Index<Word> signatures = new Index<>();
    private final IntList parents = new IntList();

    /** The successors of the first so many nodes. The others' are not known. */
    private final List<int[]> successors = new ArrayList<>();

    /** Looks at the words up to a length, or as far as the budget reaches. */
    public Residuals(Grammar grammar, int longest, Budget budget) {
        symbols = grammar.alphabet().size();
        FiniteLanguages sets = new FiniteLanguages(symbols, budget);
        Slices slices = Slices.of(Cnf.of(grammar, budget), sets, budget);
        int letters =
                IntStream.range(0, symbols).map(s -> sets.of(Word.of(s))).reduce(FiniteLanguages.NONE, sets::union);
        Word language = Word.of(slices.next());
        Word everything = Word.of(FiniteLanguages.EPSILON);
        while (language.length() <= longest && budget.spent() < budget.size() / SLICE_SHARE) {
            language = language.append(slices.next());
            everything = everything.append(sets.concat(letters, everything.at(everything.length() - 1)));
        }
        explore(
                sets,
                language,
                everything.slice(0, language.length() - Math.min(LONGEST_PREFIX, language.length() / PREFIX_SHARE)));
    }

    public int count() {
        return signatures.size();
    }

    public int symbols() {
        return symbols;
    }

    /** Whether the node's successors are known. */
    public boolean isExplored(int node) {
        return node < successors.size();
    }

    /** A node, {@link #NOTHING} or {@link #EVERYTHING}. */
    public int next(int node, int symbol) {
        return successors.get(node)[symbol];
    }

    /** The node from which this one was first reached; negative for the start. */
    public int parent(int node) {
        return parents.get(node);
    }

    /** A minimal DFA, if the language looks regular. */
    public Optional<Dfa> toDfa(Budget budget) {
        if (successors.size() < count()) {
            return Optional.empty();
        }
        // The two states that are no nodes come last.
        int states = count() + 2;
        int[] table = new int[states * symbols];
        BitSet accepting = new BitSet();
        accepting.set(states + EVERYTHING);
        for (int state = 0; state < states; state++) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                table[state * symbols + symbol] = state < count() ? Math.floorMod(next(state, symbol), states) : state;
            }
        }
        IntStream.range(0, count())
                .filter(node -> signatures.get(node).at(0) == FiniteLanguages.EPSILON)
                .forEach(accepting::set);
        return Optional.of(Hopcroft.minimise(Dfa.of(symbols, states, table, accepting), budget));
    }

    /** A residual is a list of its words by length. Each letter read makes the list one shorter. */
    private void explore(FiniteLanguages sets, Word language, Word everything) {
        int horizon = everything.length();
        Word nothing = Word.of(new int[horizon]);
        List<Word> residuals = new ArrayList<>(List.of(language));
        signatures.add(language.slice(0, horizon));
        parents.add(NOTHING);
        for (int node = 0;
                node < count() && count() < MOST_NODES && residuals.get(node).length() > horizon;
                node++) {
            int[] row = new int[symbols];
            for (int symbol = 0; symbol < symbols; symbol++) {
                int read = symbol;
                Word residual = residuals.get(node).suffix(1).map(set -> sets.child(set, read));
                Word signature = residual.slice(0, horizon);
                if (signature.equals(nothing) || signature.equals(everything)) {
                    row[symbol] = signature.equals(nothing) ? NOTHING : EVERYTHING;
                } else {
                    row[symbol] = signatures.add(signature);
                }
                if (row[symbol] == residuals.size()) {
                    residuals.add(residual);
                    parents.add(node);
                }
            }
            successors.add(row);
        }
    }
}
