package nerode.equivalence.proof.parikh;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/**
 * The letter counts of a grammar's words, by Newton's method. Over a commutative idempotent semiring it reaches the least
 * solution of n equations after n steps (Hopkins and Kozen 1999; Esparza, Kiefer and Luttenberger 2010).
 */
final class ParikhImage {
    private final int dimension;
    private final Budget budget;
    private final List<List<Grammar.Rule>> byLeft;
    private final Semilinear[] values;

    private ParikhImage(Grammar grammar, Budget budget) {
        this.dimension = grammar.alphabet().size();
        this.budget = budget;
        byLeft = grammar.rulesByLeft();
        values = new Semilinear[byLeft.size()];
        Arrays.fill(values, Semilinear.EMPTY);
    }

    static Semilinear of(Grammar grammar, Budget budget) {
        ParikhImage image = new ParikhImage(grammar, budget);
        int[] component = StronglyConnected.components(SymbolSets.dependencies(grammar));
        IntStream.range(0, component.length)
                .boxed()
                .collect(Collectors.groupingBy(n -> component[n], TreeMap::new, Collectors.toList()))
                .values()
                .forEach(image::solve);
        return image.values[grammar.start()];
    }

    /** The first step, from the empty sets, already solves a component whose rules each recur at most once. */
    private void solve(List<Integer> component) {
        budget.spend((long) Budget.OBJECT * component.size() * component.size());
        boolean linear = component.stream()
                .flatMap(n -> byLeft.get(n).stream())
                .allMatch(rule -> rule.right().stream()
                                .filter(s -> component.contains(~s))
                                .count()
                        <= 1);
        for (int step = 0; step < (linear ? 1 : component.size() + 1); step++) {
            Semilinear[][] system = linearise(component);
            eliminate(system);
            for (int i = 0; i < component.size(); i++) {
                values[component.get(i)] = system[i][component.size()];
            }
        }
    }

    /** The system X = Df(v)·X + f(0), one row an equation, with the constant in the last column. */
    private Semilinear[][] linearise(List<Integer> component) {
        int size = component.size();
        Semilinear[][] system = new Semilinear[size][size + 1];
        for (int i = 0; i < size; i++) {
            Semilinear[] row = system[i];
            Arrays.fill(row, Semilinear.EMPTY);
            for (Grammar.Rule rule : byLeft.get(component.get(i))) {
                Word right = rule.right();
                boolean recurs = false;
                for (int at = 0; at < right.length(); at++) {
                    int j = component.indexOf(~right.at(at));
                    if (j >= 0) {
                        recurs = true;
                        row[j] = row[j].union(valueOf(right.replace(at, at + 1, Word.EMPTY)), budget);
                    }
                }
                if (!recurs) {
                    row[size] = row[size].union(valueOf(right), budget);
                }
            }
        }
        return system;
    }

    /** Gauss-Jordan elimination with Arden's rule; it leaves the solution in the last column. */
    private void eliminate(Semilinear[][] system) {
        int size = system.length;
        for (int pivot = 0; pivot < size; pivot++) {
            budget.spend(32L * size * size);
            Semilinear loops = system[pivot][pivot].star(dimension, budget);
            for (int j = pivot + 1; j <= size; j++) {
                system[pivot][j] = loops.plus(system[pivot][j], budget);
                for (int i = 0; i < size; i++) {
                    if (i != pivot) {
                        system[i][j] = system[i][j].union(system[i][pivot].plus(system[pivot][j], budget), budget);
                    }
                }
            }
        }
    }

    private Semilinear valueOf(Word form) {
        int[] counts = new int[dimension];
        form.stream().filter(Symbols::isTerminal).forEach(terminal -> counts[terminal]++);
        Semilinear value = Semilinear.of(Word.of(counts));
        for (int symbol : form.toArray()) {
            value = Symbols.isTerminal(symbol) ? value : value.plus(values[~symbol], budget);
        }
        return value;
    }
}
