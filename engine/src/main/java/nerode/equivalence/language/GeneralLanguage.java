package nerode.equivalence.language;

import java.util.Optional;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.SententialForms;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;

/** The language of a grammar that is not context-free. */
public record GeneralLanguage(GeneralGrammar grammar) implements Language {
    @Override
    public Alphabet alphabet() {
        return grammar.alphabet();
    }

    @Override
    public boolean isListable() {
        return grammar.contractingRule().isEmpty();
    }

    /** A contracting grammar may need forms of any length, so only the budget or the last form ends its search. */
    @Override
    public boolean contains(Word word, Budget budget) {
        SententialForms forms = new SententialForms(grammar, budget);
        int longestForm = isListable() ? word.length() : Integer.MAX_VALUE;
        Optional<Word> found;
        do {
            found = forms.nextWord(longestForm);
        } while (found.isPresent() && !found.get().equals(word));
        return found.isPresent();
    }

    @Override
    public Slices slices(FiniteLanguages sets, Budget budget) {
        return new SententialForms(grammar, budget).slices(sets);
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
        return Optional.empty();
    }
}
