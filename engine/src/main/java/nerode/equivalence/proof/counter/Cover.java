package nerode.equivalence.proof.counter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Antichain;

/**
 * An inclusion of two NFAs over paths through {@link Levels}: whatever one {@link Splitter} possibly accepts, another
 * certainly does. Each word with a total of those levels has a path, so the inclusion carries over to words.
 */
final class Cover {
    /** After some prefix: its level, its last letter, and one state of the first automaton. */
    private record Place(int level, int last, long state) {}

    /** With all states that the second automaton can be in. */
    private static final class Pair {
        final Place place;
        final long[] states;

        Pair(Place place, long[] states) {
            this.place = place;
            this.states = states;
        }
    }

    private final Splitter possible;
    private final Splitter certain;
    private final Levels levels;
    private final int[] weights;
    private final Budget budget;
    private final Map<Place, Antichain> seen = new HashMap<>();

    /** Small sets first: they make the most others needless. */
    private final Queue<Pair> open = new PriorityQueue<>(Comparator.comparingInt(pair -> pair.states.length));

    Cover(Splitter possible, Splitter certain, Levels levels, int[] weights, Budget budget) {
        this.possible = possible;
        this.certain = certain;
        this.levels = levels;
        this.weights = weights;
        this.budget = budget;
    }

    boolean holds(List<Word> forms, List<Word> covering) {
        long[] atStart = certain.start(covering);
        for (long state : possible.start(forms)) {
            // No piece has begun, so nothing looks at the last letter.
            visit(new Place(levels.start(), 0, state), atStart);
        }
        while (!open.isEmpty()) {
            Pair pair = open.remove();
            if (antichain(pair.place).holds(pair.states) && !follow(pair)) {
                return false;
            }
        }
        return true;
    }

    /** False if a path ends here that only the first automaton accepts. */
    private boolean follow(Pair pair) {
        Place at = pair.place;
        long[] own = {at.state()};
        for (long letters = possible.letters(at.state(), at.level()); letters != 0; letters &= letters - 1) {
            int letter = Long.numberOfTrailingZeros(letters);
            for (int to : levels.after(at.level(), weights[letter])) {
                Splitter.Move move = new Splitter.Move(at.level(), at.last(), letter, to);
                long[] next = possible.read(own, move);
                long[] states = next.length == 0 ? next : certain.read(pair.states, move);
                for (long state : next) {
                    if (state != Splitter.DONE) {
                        visit(new Place(to, letter, state), states);
                    } else if (to == levels.end() && Arrays.binarySearch(states, Splitter.DONE) < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void visit(Place place, long[] states) {
        if (antichain(place).add(states)) {
            open.add(new Pair(place, states));
        }
    }

    private Antichain antichain(Place place) {
        budget.spend(Budget.OBJECT / 4);
        return seen.computeIfAbsent(place, key -> new Antichain(budget));
    }
}
