package nerode.equivalence.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nerode.contextfree.Cnf;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;

/** The language of a reduced context-free grammar. */
public final class ContextFreeLanguage implements Language {
    private record Work(Class<?> kind, long steps) {}

    private final Grammar grammar;
    private final Map<Work, Optional<?>> results = new HashMap<>();

    public ContextFreeLanguage(Grammar grammar) {
        this.grammar = grammar;
    }

    public Grammar grammar() {
        return grammar;
    }

    /**
     * The result of some work that depends on this language alone. It is done once for each kind and size of budget, on a
     * budget of its own, so that a comparison's outcome does not depend on whether an earlier one paid for it.
     */
    public synchronized <T> Optional<T> shared(Class<T> kind, long steps, Function<Budget, Optional<T>> work) {
        return results.computeIfAbsent(new Work(kind, steps), key -> work.apply(Budget.of(steps)))
                .map(kind::cast);
    }

    @Override
    public Alphabet alphabet() {
        return grammar.alphabet();
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return Earley.parse(grammar, word, budget).accepts();
    }

    @Override
    public Slices slices(FiniteLanguages sets, Budget budget) {
        return Slices.of(Cnf.of(grammar, budget), sets, budget);
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
        return Optional.of(grammar);
    }
}
