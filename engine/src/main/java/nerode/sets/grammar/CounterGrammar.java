package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.automata.Constraint;
import nerode.sets.automata.WeightedDfa;

/**
 * An automaton with one counter, and its grammar. A word is a path of heights. Those near the start and the range's ends
 * have nonterminals of their own; beyond them a path either comes back, or stays away for good.
 */
final class CounterGrammar {
    /** Writes a form, and changes the height by -1, 0 or 1. */
    private record Move(Word form, int change, int to) {}

    /** The accepted paths from a state at a height. */
    private record From(CounterGrammar owner, int state, long height) {}

    /** The paths between two states that end with their first step from a side past the starting height. */
    private record Back(CounterGrammar owner, int from, int to, int side) {}

    /** The paths to an accepting state that keep to one side of the starting height, or on it. */
    private record Away(CounterGrammar owner, int state, int side) {}

    private final Rules rules;
    private final Budget budget;
    private final Constraint total;
    private final Constraint prefixes;
    private final List<List<Move>> moves = new ArrayList<>();
    private final long lowest;
    private final long highest;

    /** The states in which what has been appended ends. */
    private Set<Integer> ends = new TreeSet<>();

    /** The ranges hold for the last height, and for every height. */
    CounterGrammar(Constraint total, Constraint prefixes, Rules rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        this.total = total;
        this.prefixes = prefixes;
        long[] marks = Stream.of(0.0, total.least(), total.most(), prefixes.least(), prefixes.most())
                .filter(Double::isFinite)
                .mapToLong(Double::longValue)
                .sorted()
                .toArray();
        lowest = marks[0];
        highest = marks[marks.length - 1];
    }

    private int newState() {
        budget.spend(Budget.OBJECT);
        moves.add(new ArrayList<>());
        return moves.size() - 1;
    }

    /** Appends a form that is not counted, and then a piece that is. */
    void append(Word before, Piece piece, WeightedDfa dfa) {
        int first = moves.size();
        IntStream.range(0, dfa.stateCount()).forEach(state -> newState());
        ends.forEach(end -> moves.get(end).add(new Move(before, 0, first)));
        ends = new TreeSet<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
                if (dfa.target(state, symbol) != WeightedDfa.NONE) {
                    addPath(
                            first + state,
                            piece.spell(symbol),
                            dfa.weight(state, symbol),
                            first + dfa.target(state, symbol));
                }
            }
            if (dfa.isAccepting(state)) {
                ends.add(first + state);
            }
        }
    }

    private void addPath(int from, Word form, long change, int to) {
        int next = to;
        for (long left = Math.abs(change); left > 1; left--) {
            int state = newState();
            moves.get(state).add(new Move(Word.EMPTY, Long.signum(change), next));
            next = state;
        }
        moves.get(from).add(new Move(form, Long.signum(change), next));
    }

    Word form() {
        return from(0, 0);
    }

    private Word from(int state, long height) {
        return rules.nonterminal(new From(this, state, height), () -> {
            List<Word> forms = new ArrayList<>();
            if (!prefixes.allows((double) height)) {
                return forms;
            }
            for (Move move : moves.get(state)) {
                long next = height + move.change;
                if (next >= lowest && next <= highest) {
                    forms.add(move.form.concat(from(move.to, next)));
                } else if (prefixes.allows((double) next)) {
                    addExcursions(move, end -> from(end, height), forms);
                    if (total.allows((double) next)) {
                        forms.add(move.form.concat(away(move.to, move.change)));
                    }
                }
            }
            if (ends.contains(state) && total.allows((double) height)) {
                forms.add(Word.EMPTY);
            }
            return forms;
        });
    }

    /** A move, the way back to the height before it, and what follows from there. */
    private void addExcursions(Move move, IntFunction<Word> then, List<Word> forms) {
        for (int end = 0; end < moves.size(); end++) {
            forms.add(move.form.concat(back(move.to, end, move.change)).concat(then.apply(end)));
        }
    }

    private Word back(int from, int to, int side) {
        return rules.nonterminal(new Back(this, from, to, side), () -> {
            List<Word> forms = new ArrayList<>();
            for (Move move : moves.get(from)) {
                if (move.change == 0) {
                    forms.add(move.form.concat(back(move.to, to, side)));
                } else if (move.change == side) {
                    addExcursions(move, end -> back(end, to, side), forms);
                } else if (move.to == to) {
                    forms.add(move.form);
                }
            }
            return forms;
        });
    }

    private Word away(int state, int side) {
        return rules.nonterminal(new Away(this, state, side), () -> {
            List<Word> forms = new ArrayList<>();
            for (Move move : moves.get(state)) {
                if (move.change != -side) {
                    forms.add(move.form.concat(away(move.to, side)));
                }
                if (move.change == side) {
                    addExcursions(move, end -> away(end, side), forms);
                }
            }
            if (ends.contains(state)) {
                forms.add(Word.EMPTY);
            }
            return forms;
        });
    }
}
