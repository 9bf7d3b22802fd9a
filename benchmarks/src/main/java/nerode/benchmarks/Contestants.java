package nerode.benchmarks;

import java.util.Objects;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.IntList;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.notation.DescriptionReader;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.RegexNotation;
import nerode.regular.Nfa;
import nerode.regular.RegularExpression;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.Transition;

/** Each library's way from two regexes to the length of a shortest counterexample, or {@link #EQUAL}. */
final class Contestants {
    static final int EQUAL = -1;

    private static final ReadOptions POSIX = ReadOptions.over(Homework.ALPHABET).with(RegexNotation.POSIX);
    private static final net.automatalib.alphabet.Alphabet<Integer> INPUTS =
            Alphabets.integers(0, Homework.ALPHABET.size() - 1);

    private Contestants() {}

    /** All that grading does: up to three words of each side, each confirmed. */
    static int nerode(Homework.Pair pair) {
        Budget budget = Budget.standard();
        Comparison found = Equivalence.compare(
                Language.of(parse(pair.reference()), budget), Language.of(parse(pair.answer()), budget), budget);
        return found instanceof Comparison.Proved
                ? EQUAL
                : ((Comparison.Different) found).least().length();
    }

    /** AutomataLib has no regexes, so it gets Nerode's parser and Glushkov automaton. */
    static int automataLib(Homework.Pair pair) {
        net.automatalib.word.Word<Integer> word = Automata.findShortestSeparatingWord(
                determinised(pair.reference()), determinised(pair.answer()), INPUTS);
        return word == null ? EQUAL : word.length();
    }

    static int brics(Homework.Pair pair) {
        dk.brics.automaton.Automaton wanted = new dk.brics.automaton.RegExp(pair.reference()).toAutomaton();
        dk.brics.automaton.Automaton given = new dk.brics.automaton.RegExp(pair.answer()).toAutomaton();
        if (wanted.equals(given)) {
            return EQUAL;
        }
        return Stream.of(wanted.minus(given), given.minus(wanted))
                .map(side -> side.getShortestExample(true))
                .filter(Objects::nonNull)
                .mapToInt(String::length)
                .min()
                .orElseThrow();
    }

    static int lucene(Homework.Pair pair) {
        org.apache.lucene.util.automaton.Automaton wanted = luceneDfa(pair.reference());
        org.apache.lucene.util.automaton.Automaton given = luceneDfa(pair.answer());
        if (Operations.sameLanguage(wanted, given)) {
            return EQUAL;
        }
        return Math.min(
                shortest(Operations.minus(wanted, given, Integer.MAX_VALUE)),
                shortest(Operations.minus(given, wanted, Integer.MAX_VALUE)));
    }

    private static RegularExpression parse(String regex) {
        return (RegularExpression) DescriptionReader.readAs(Description.Kind.REGEX, regex, POSIX)
                .get(0)
                .description();
    }

    /** Complete, and not minimised, which would only cost time here. */
    private static CompactDFA<Integer> determinised(String regex) {
        Nfa glushkov = Nfa.of(parse(regex), Budget.standard());
        CompactNFA<Integer> nfa = new CompactNFA<>(INPUTS, glushkov.stateCount());
        for (int state = 0; state < glushkov.stateCount(); state++) {
            nfa.setInitial(nfa.addIntState(glushkov.isAccepting(state)), glushkov.isStart(state));
        }
        for (int state = 0; state < glushkov.stateCount(); state++) {
            for (int edge = glushkov.firstEdge(state); edge < glushkov.firstEdge(state + 1); edge++) {
                nfa.addTransition(state, glushkov.label(edge), glushkov.target(edge));
            }
        }
        return NFAs.determinize(nfa, INPUTS, false, false);
    }

    private static org.apache.lucene.util.automaton.Automaton luceneDfa(String regex) {
        return Operations.removeDeadStates(Operations.determinize(
                new org.apache.lucene.util.automaton.RegExp(regex).toAutomaton(), Integer.MAX_VALUE));
    }

    /** Lucene has no search for a shortest word. */
    private static int shortest(org.apache.lucene.util.automaton.Automaton automaton) {
        int[] depths = new int[automaton.getNumStates()];
        IntList queue = new IntList();
        Transition edge = new Transition();
        if (depths.length > 0) {
            queue.add(0);
        }
        for (int i = 0; i < queue.size(); i++) {
            int state = queue.get(i);
            if (automaton.isAccept(state)) {
                return depths[state];
            }
            for (int left = automaton.initTransition(state, edge); left > 0; left--) {
                automaton.getNextTransition(edge);
                if (edge.dest != 0 && depths[edge.dest] == 0) {
                    depths[edge.dest] = depths[state] + 1;
                    queue.add(edge.dest);
                }
            }
        }
        return Integer.MAX_VALUE;
    }
}
