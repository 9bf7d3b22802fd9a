package nerode.equivalence.language;

import java.util.Optional;
import nerode.contextfree.Cnf;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;

/** The language of a reduced context-free grammar. */
public record ContextFreeLanguage(Grammar grammar) implements Language {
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
