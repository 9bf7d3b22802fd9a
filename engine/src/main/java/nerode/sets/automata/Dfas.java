package nerode.sets.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.regular.Hopcroft;

/** Builds and combines DFAs. Every result is minimal, so equal languages are equal objects. */
public record Dfas(Budget budget) {
    /** The DFA whose states are the values that a step reaches. */
    public <S> Dfa explore(int symbols, S start, BiFunction<S, Integer, S> step, Predicate<S> accepts) {
        Index<S> states = new Index<>();
        states.add(start);
        IntList table = new IntList();
        BitSet accepting = new BitSet();
        for (int state = 0; state < states.size(); state++) {
            budget.spend(Budget.OBJECT + (long) Budget.OBJECT / 2 * symbols);
            accepting.set(state, accepts.test(states.get(state)));
            for (int symbol = 0; symbol < symbols; symbol++) {
                table.add(states.add(step.apply(states.get(state), symbol)));
            }
        }
        return Hopcroft.minimise(Dfa.of(symbols, states.size(), table.toArray(), accepting), budget);
    }

    public Dfa everything(int symbols) {
        return explore(symbols, 0, (state, symbol) -> 0, state -> true);
    }

    public Dfa intersection(Dfa left, Dfa right) {
        return explore(
                left.symbolCount(),
                Word.of(0, 0),
                (pair, symbol) -> Word.of(left.step(pair.at(0), symbol), right.step(pair.at(1), symbol)),
                pair -> left.isAccepting(pair.at(0)) && right.isAccepting(pair.at(1)));
    }

    public Dfa union(Dfa left, Dfa right) {
        return intersection(left.complement(), right.complement()).complement();
    }

    /** The words that lead from a state to one of some others. */
    public Dfa between(Dfa dfa, int from, IntPredicate to) {
        return explore(dfa.symbolCount(), from, dfa::step, to::test);
    }

    public Dfa reverse(Dfa dfa) {
        return explore(
                dfa.symbolCount(),
                accepting(dfa),
                (states, symbol) -> before(dfa, states, symbol),
                states -> states.get(0));
    }

    /** The states from which a symbol leads to one of these. */
    public BitSet before(Dfa dfa, BitSet states, int symbol) {
        budget.spend(dfa.stateCount());
        BitSet before = new BitSet();
        for (int state = 0; state < dfa.stateCount(); state++) {
            before.set(state, states.get(dfa.step(state, symbol)));
        }
        return before;
    }

    public static BitSet accepting(Dfa dfa) {
        BitSet accepting = new BitSet();
        IntStream.range(0, dfa.stateCount()).filter(dfa::isAccepting).forEach(accepting::set);
        return accepting;
    }

    public static int run(Dfa dfa, int from, Word word) {
        return word.stream().reduce(from, dfa::step);
    }

    /** In a minimal DFA, whether no word is accepted from a state. */
    public static boolean isDead(Dfa dfa, int state) {
        for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
            if (dfa.step(state, symbol) != state) {
                return false;
            }
        }
        return !dfa.isAccepting(state);
    }

    /** Whether a minimal DFA accepts finitely many words. */
    public boolean isFinite(Dfa dfa) {
        return Double.isFinite(new WeightedDfa(dfa, Map.of(Word.EMPTY, 1L), budget).most());
    }

    /** A minimal DFA's words, whole lengths at a time, until there are at least so many or no more. */
    public List<Word> words(Dfa dfa, int enough) {
        List<Word> words = new ArrayList<>();
        FiniteLanguages sets = new FiniteLanguages(dfa.symbolCount(), budget);
        Slices slices = Slices.of(dfa, sets, budget);
        int longest = isFinite(dfa) ? dfa.stateCount() : Integer.MAX_VALUE;
        for (int length = 0; length < longest && words.size() < enough; length++) {
            sets.forEach(slices.next(), word -> {
                budget.spend(Budget.OBJECT + (long) Integer.BYTES * word.length());
                return words.add(word);
            });
        }
        return words;
    }
}
