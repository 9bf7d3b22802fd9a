package nerode.equivalence.proof.parikh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Nfa;

/** A finite union of linear sets of vectors. A vector is a {@link Word} of counts. */
record Semilinear(List<Linear> parts) {
    static final Semilinear EMPTY = new Semilinear(List.of());

    /** Counts past this end the attempt, long before an int could overflow. */
    private static final int LARGEST_COUNT = 2000;

    /** The base plus any sum of periods. No period is zero. */
    record Linear(Word base, List<Word> periods) {}

    static Semilinear of(Word vector) {
        return new Semilinear(List.of(new Linear(vector, List.of())));
    }

    Semilinear union(Semilinear other, Budget budget) {
        List<Linear> kept = new ArrayList<>(parts);
        other.parts.forEach(part -> insert(kept, part, budget));
        return new Semilinear(kept);
    }

    /** All sums of a vector from this set and one from the other. */
    Semilinear plus(Semilinear other, Budget budget) {
        List<Linear> kept = new ArrayList<>();
        for (Linear a : parts) {
            for (Linear b : other.parts) {
                insert(kept, linear(add(a.base(), b.base(), 1), a.periods(), b.periods(), budget), budget);
            }
        }
        return new Semilinear(kept);
    }

    /** All finite sums of this set's vectors. Since sums commute, the star of a union is the sum of the stars. */
    Semilinear star(int dimension, Budget budget) {
        Word zero = Word.of(new int[dimension]);
        Semilinear star = of(zero);
        for (Linear part : parts) {
            Word base = part.periods().isEmpty() ? zero : part.base();
            List<Word> again = part.base().equals(zero) ? List.of() : List.of(part.base());
            Semilinear repeated = new Semilinear(List.of(linear(base, part.periods(), again, budget)));
            star = star.plus(of(zero).union(repeated, budget), budget);
        }
        return star;
    }

    /**
     * An NFA for the vectors written in binary, lowest bits first, with any number of leading zeros; a symbol holds one
     * bit of each count. It guesses the periods' multipliers bit by bit and keeps the carries in its state.
     */
    Nfa toNfa(int dimension, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(1 << dimension, budget);
        Word zero = Word.of(new int[dimension]);
        int offset = 0;
        for (Linear part : parts) {
            Index<Word> choices = new Index<>();
            choices.add(zero);
            for (Word period : part.periods()) {
                budget.spend((long) Budget.OBJECT * choices.size());
                List.copyOf(choices.values()).forEach(sum -> choices.add(add(sum, period, 1)));
            }
            Index<Word> carries = new Index<>();
            carries.add(part.base());
            for (int state = 0; state < carries.size(); state++) {
                budget.spend((long) Budget.OBJECT * choices.size());
                nfa.addState(state == 0, carries.get(state).equals(zero));
                for (Word choice : choices.values()) {
                    Word sum = add(carries.get(state), choice, 1);
                    int bits = IntStream.range(0, dimension)
                            .map(i -> (sum.at(i) & 1) << i)
                            .sum();
                    nfa.addEdge(offset + state, bits, offset + carries.add(sum.map(count -> count >> 1)));
                }
            }
            offset += carries.size();
        }
        return nfa.build();
    }

    /** Leaves out the periods that are sums of others. */
    private static Linear linear(Word base, List<Word> some, List<Word> more, Budget budget) {
        List<Word> periods = new ArrayList<>();
        // A period's summands come before it in this order.
        for (Word period : Stream.concat(some.stream(), more.stream()).sorted().toList()) {
            if (!isSum(period, periods, budget)) {
                periods.add(period);
            }
        }
        return new Linear(base, periods);
    }

    private static void insert(List<Linear> kept, Linear part, Budget budget) {
        if (kept.stream().noneMatch(old -> includes(old, part, budget))) {
            kept.removeIf(old -> includes(part, old, budget));
            kept.add(part);
        }
    }

    /** A sufficient test, which only serves to keep the unions short. */
    private static boolean includes(Linear outer, Linear inner, Budget budget) {
        return isSum(add(inner.base(), outer.base(), -1), outer.periods(), budget)
                && inner.periods().stream().allMatch(period -> isSum(period, outer.periods(), budget));
    }

    private static boolean isSum(Word vector, List<Word> periods, Budget budget) {
        Index<Word> rests = new Index<>();
        rests.add(vector);
        for (int i = 0; i < rests.size(); i++) {
            Word rest = rests.get(i);
            budget.spend(Budget.OBJECT);
            if (rest.stream().allMatch(count -> count == 0)) {
                return true;
            }
            if (rest.stream().allMatch(count -> count >= 0)) {
                periods.forEach(period -> rests.add(add(rest, period, -1)));
            }
        }
        return false;
    }

    private static Word add(Word a, Word b, int factor) {
        int[] sum = new int[a.length()];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a.at(i) + factor * b.at(i);
            if (sum[i] > LARGEST_COUNT) {
                throw new BudgetExceededException();
            }
        }
        return Word.of(sum);
    }
}
