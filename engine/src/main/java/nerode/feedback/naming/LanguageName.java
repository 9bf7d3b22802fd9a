package nerode.feedback.naming;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.feedback.measure.Agreement;
import nerode.notation.DescriptionReader;
import nerode.notation.source.ReadOptions;

/** The hint that says which language a wrong answer has. */
public final class LanguageName {
    /** All that the hint may take. It is far less than a comparison that grades, so hard proofs give way to a bound. */
    public static final long STEPS = 60_000_000;

    /** The share of that, as a divisor, for the guess and for compiling it. */
    private static final int FOR_GUESSING = 20;

    private static final int CHECKED_LENGTH = 20;

    private LanguageName() {}

    /** Empty unless a set is proved to be the answer's language, or agrees with it up to a length that the hint names. */
    public static Optional<Message> of(
            Description answer, Language language, Comparison.Different words, Budget budget) {
        if (answer.kind() == Description.Kind.SET || !language.isListable()) {
            return Optional.empty();
        }
        List<String> guesses = budget.attempt(FOR_GUESSING, part -> {
                    Guesses guesser = new Guesses(new ShortWords(language, part), language.alphabet(), part);
                    return Stream.concat(guesser.byBlocks().stream(), guesser.byCounts().stream())
                            .toList();
                })
                .orElse(List.of());
        for (String guess : guesses) {
            Optional<Agreement> agreement = read(guess, language.alphabet())
                    .flatMap(set ->
                            budget.attempt(FOR_GUESSING, part -> withTheWords(Language.of(set, part), words, part)))
                    .flatMap(named -> named)
                    .flatMap(named ->
                            Agreement.of(Equivalence.compare(named, language, OptionalInt.of(CHECKED_LENGTH), budget)));
            if (agreement.isPresent()) {
                return Optional.of(
                        agreement.get().qualify(Message.of("feedback.hint.name." + Keywords.of(answer.kind()), guess)));
            }
        }
        return Optional.empty();
    }

    /** Symbols may be such that the text does not read back. */
    private static Optional<Description> read(String guess, Alphabet alphabet) {
        try {
            return Optional.of(DescriptionReader.readAs(Description.Kind.SET, guess, ReadOptions.over(alphabet))
                    .get(0)
                    .description());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** For an answer that goes wrong only in long words, the guess would be the reference itself. */
    private static Optional<Language> withTheWords(Language named, Comparison.Different words, Budget budget) {
        boolean agrees = words.wronglyAccepted().stream().allMatch(word -> named.contains(word, budget))
                && words.wronglyRejected().stream().noneMatch(word -> named.contains(word, budget));
        return agrees ? Optional.of(named) : Optional.empty();
    }
}
