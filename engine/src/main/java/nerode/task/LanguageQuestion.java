package nerode.task;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Position;
import nerode.core.Word;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.form.Form;

/**
 * "Describe this language."
 *
 * @param given at most one description, which students see and work from
 * @param maxLength where no proof is found, every word up to this length must be compared
 */
public record LanguageQuestion(
        Reference reference,
        List<Given> given,
        Form form,
        OptionalInt maxLength,
        List<Example> examples,
        List<KnownMistake> mistakes)
        implements Question {

    @Override
    public Optional<Description> material() {
        return Optional.of(reference.description());
    }

    @Override
    public Optional<Language> language() {
        return Optional.of(reference.language());
    }

    @Override
    public Optional<Form> answerForm() {
        return Optional.of(form);
    }

    /** A word that the task's author says is in the language, or is not. */
    public record Example(Word word, boolean accepted, Position position) {}

    /** A wrong language that the teacher expects, with what to tell and give those who hand it in. */
    public record KnownMistake(Language language, String message, Optional<BigDecimal> points, Position position) {}

    /** Compares an answer with the reference. Never throws for want of budget. */
    public Comparison compare(Description answer, Budget budget) {
        return budget.attempt(BudgetShare.ONE_DESCRIPTION, part -> Language.of(answer, part))
                .map(language -> Equivalence.compare(reference.language(), language, maxLength, budget))
                .orElseGet(Comparison.Undecided::outOfBudget);
    }
}
