package nerode.feedback.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.syntax.Condition;

/** Tuples of numbers that a condition is wanted for: true of those inside, and false of those outside. */
record Samples(int dimension, List<int[]> inside, List<int[]> outside) {
    private static final int LEAST_INSIDE = 3;
    private static final int MOST_ATOMS = 4;
    private static final int LARGEST_CONSTANT = 5;
    private static final int LARGEST_MODULUS = 4;

    /** The largest weight that is tried, by the dimension. */
    private static final List<Integer> HEAVIEST = List.of(1, 1, 4, 2, 1);

    /** Whether there are enough to go by, and some so large that the language may go on. */
    boolean areTelling() {
        return inside.size() >= LEAST_INSIDE
                && inside.stream().anyMatch(tuple -> 2 * Arrays.stream(tuple).sum() > ShortWords.LONGEST);
    }

    /** The atoms with small numbers that hold for all inside, the simplest first. */
    List<Atom> atoms(Budget budget) {
        List<Atom> atoms = new ArrayList<>();
        for (Word weights : weights()) {
            budget.spend((long) dimension * inside.size());
            TreeSet<Integer> sums = new TreeSet<>();
            inside.forEach(tuple -> sums.add(Atom.sum(weights, tuple)));
            if (sums.size() == 1) {
                atoms.add(new Atom(weights, Condition.Relation.EQUAL, sums.first(), 0));
                continue;
            }
            atoms.add(new Atom(weights, Condition.Relation.AT_LEAST, sums.first(), 0));
            atoms.add(new Atom(weights, Condition.Relation.AT_MOST, sums.last(), 0));
            for (int gap = Math.max(sums.first(), -LARGEST_CONSTANT);
                    gap < Math.min(sums.last(), LARGEST_CONSTANT);
                    gap++) {
                if (!sums.contains(gap)) {
                    atoms.add(new Atom(weights, Condition.Relation.UNEQUAL, gap, 0));
                }
            }
            addRemainders(weights, sums, atoms);
        }
        atoms.removeIf(atom -> Math.abs(atom.constant()) > LARGEST_CONSTANT);
        return atoms;
    }

    private static void addRemainders(Word weights, TreeSet<Integer> sums, List<Atom> atoms) {
        if (weights.stream().allMatch(weight -> Math.abs(weight) <= 1)) {
            IntStream.rangeClosed(2, LARGEST_MODULUS)
                    .filter(modulus -> sums.stream().allMatch(sum -> (sum - sums.first()) % modulus == 0))
                    .forEach(modulus -> atoms.add(new Atom(
                            weights, Condition.Relation.EQUAL, Math.floorMod(sums.first(), modulus), modulus)));
        }
    }

    /** With no common divisor and the first one positive, the lightest first. */
    private List<Word> weights() {
        int most = HEAVIEST.get(dimension);
        List<Word> all = List.of(Word.EMPTY);
        for (int i = 0; i < dimension; i++) {
            all = all.stream()
                    .flatMap(start -> IntStream.rangeClosed(-most, most).mapToObj(weight -> start.append(-weight)))
                    .toList();
        }
        return all.stream()
                .filter(weights -> weights.stream()
                                .filter(weight -> weight != 0)
                                .findFirst()
                                .orElse(0)
                        > 0)
                .filter(weights -> IntStream.rangeClosed(2, most)
                        .noneMatch(divisor -> weights.stream().allMatch(weight -> weight % divisor == 0)))
                .sorted(Comparator.comparingInt(
                        weights -> weights.stream().map(Math::abs).sum()))
                .toList();
    }

    /** A few atoms that between them shut out all outside. Each is the one that shuts out most of what is left. */
    Optional<List<Atom>> cover(List<Atom> atoms, Budget budget) {
        List<Atom> chosen = new ArrayList<>();
        List<int[]> left = new ArrayList<>(outside);
        while (!left.isEmpty()) {
            budget.spend((long) dimension * atoms.size() * left.size());
            Atom best = null;
            long most = 0;
            for (Atom atom : atoms) {
                long shutOut = left.stream().filter(tuple -> !atom.holds(tuple)).count();
                if (shutOut > most) {
                    best = atom;
                    most = shutOut;
                }
            }
            if (best == null || chosen.size() == MOST_ATOMS) {
                return Optional.empty();
            }
            chosen.add(best);
            left.removeIf(Predicate.not(best::holds));
        }
        for (Atom atom : List.copyOf(chosen)) {
            if (outside.stream()
                    .allMatch(tuple -> chosen.stream().anyMatch(other -> !other.equals(atom) && !other.holds(tuple)))) {
                chosen.remove(atom);
            }
        }
        return Optional.of(chosen);
    }
}
