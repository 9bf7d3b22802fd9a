package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.Residuals;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Dfa;

/** Guesses from a language's short words how it counts. No proof rests on a guess. */
public final class Counters {
    private static final int MOST_STATES = 14;
    private static final int MOST_CONTROLS = 2;
    private static final int MOST_LETTER_WEIGHTINGS = 3;

    /** A node is merged with each of its ancestors, if it is among the first so many. */
    private static final int EARLY_NODES = 24;

    private static final int SAMPLE_LENGTH = 28;
    private static final int SHORT_SAMPLE_LENGTH = 9;

    /** A guess gets this part of the budget. */
    private static final int SHARE = 80;

    private Counters() {}

    /** The cheapest first. Never throws for want of budget. */
    public static List<Counter> guess(Grammar grammar, Budget budget) {
        return budget.attempt(SHARE, part -> search(grammar, part)).orElse(List.of());
    }

    /** Letter weights that account for all short words, if there are any. Far cheaper than {@link #guess}. */
    public static Optional<Counter> obvious(Grammar grammar, Budget budget) {
        int symbols = grammar.alphabet().size();
        if (symbols == 0 || symbols > Box.MOST_LETTERS) {
            return Optional.empty();
        }
        Weights weights =
                new Weights(new Residuals(grammar, SHORT_SAMPLE_LENGTH, budget), Word.of(new int[symbols]), budget);
        return weights.candidates().stream()
                .filter(weights::explains)
                .findFirst()
                .map(Counter::ofLetters);
    }

    private static List<Counter> search(Grammar grammar, Budget budget) {
        int symbols = grammar.alphabet().size();
        if (symbols == 0 || symbols > Box.MOST_LETTERS) {
            return List.of();
        }
        Residuals residuals = new Residuals(grammar, SAMPLE_LENGTH, budget);
        Word oneState = Word.of(new int[symbols]);
        Optional<Dfa> regular = residuals.toDfa(budget).filter(dfa -> dfa.stateCount() <= MOST_STATES);
        List<Counter> explaining =
                new ArrayList<>(regular.map(Counter::weightless).stream().toList());
        for (Word table : regular.isPresent() ? Set.<Word>of() : controls(residuals, oneState, budget)) {
            Weights weights = new Weights(residuals, table, budget);
            weights.candidates().stream()
                    .filter(weights::explains)
                    .findFirst()
                    .ifPresent(found -> explaining.add(Counter.of(symbols, table.toArray(), found)));
            if (explaining.size() == (table.equals(oneState) ? 1 : MOST_CONTROLS)) {
                break;
            }
        }
        // Boxes know of first, last and neighbouring letters themselves, so they may need no control even so.
        Stream<Counter> plain = new Weights(residuals, oneState, budget)
                .candidates().stream().limit(MOST_LETTER_WEIGHTINGS).map(Counter::ofLetters);
        return Stream.concat(explaining.stream(), plain)
                .distinct()
                .sorted(Comparator.comparingInt(counter -> counter.control().stateCount()))
                .toList();
    }

    /** The smallest first. */
    private static NavigableSet<Word> controls(Residuals residuals, Word oneState, Budget budget) {
        NavigableSet<Word> tables = new TreeSet<>(List.of(oneState));
        List<Folding> foldings = new ArrayList<>(List.of(new Folding(residuals)));
        for (int node = 1; node < Math.min(EARLY_NODES, residuals.count()); node++) {
            for (int above = residuals.parent(node); above >= 0; above = residuals.parent(above)) {
                budget.spend(32L * residuals.count() * residuals.symbols());
                foldings.add(new Folding(residuals).merging(above, node));
            }
        }
        foldings.stream().filter(Folding::isClosed).map(Folding::table).forEach(tables::add);
        tables.removeIf(table -> table.length() > MOST_STATES * residuals.symbols());
        return tables;
    }
}
