package nerode.equivalence.search;

import java.util.Optional;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.words.SententialForms;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.GeneralLanguage;
import nerode.equivalence.language.Language;

/**
 * Where a grammar has contracting rules, no search can show that it lacks a word. All that can be found is a word that it
 * derives and the other language lacks.
 */
public final class UnrestrictedSearch {
    /** The share of the budget, as a divisor. */
    private static final int FOR_DERIVING = 8;

    private UnrestrictedSearch() {}

    public static Comparison compare(Language reference, Language answer, Budget budget) {
        boolean answerIsUnrestricted = !answer.isListable();
        GeneralGrammar grammar = ((GeneralLanguage) (answerIsUnrestricted ? answer : reference)).grammar();
        Language other = answerIsUnrestricted ? reference : answer;
        Message reason = answerIsUnrestricted
                ? Message.of(
                        "verdict.undecided.unrestricted",
                        grammar.show(grammar.contractingRule().orElseThrow()))
                : Message.of("verdict.undecided.unrestricted-reference");
        return budget.attempt(
                        FOR_DERIVING,
                        part -> other.isListable() ? wordOutside(grammar, other, part) : Optional.<Word>empty())
                .flatMap(word -> word)
                .<Comparison>map(word -> Comparison.Different.by(word, answerIsUnrestricted))
                .orElseGet(() -> new Comparison.Undecided(reason));
    }

    private static Optional<Word> wordOutside(GeneralGrammar grammar, Language other, Budget budget) {
        SententialForms forms = new SententialForms(grammar, budget);
        Optional<Word> word;
        do {
            word = forms.nextWord(Integer.MAX_VALUE);
        } while (word.isPresent() && other.contains(word.get(), budget));
        return word;
    }
}
