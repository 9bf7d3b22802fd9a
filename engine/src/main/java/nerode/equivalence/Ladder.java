package nerode.equivalence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.Provers;
import nerode.equivalence.search.ExhaustiveSearch;
import nerode.equivalence.search.Screen;
import nerode.equivalence.search.WordByWord;

/**
 * Compares languages whose equality is undecidable: short words, then proofs, then all words as deep as the budget
 * reaches, then tests of longer ones. Each rung has its own part of the budget, so none can starve the next.
 */
final class Ladder {
    /** Most wrong answers show by this length, at almost no cost. */
    private static final int QUICK_LENGTH = 8;

    private static final int DEEP_LENGTH = 64;
    private static final int SCREENED_LENGTH = 100;

    /** With less than this checked, only agreeing fingerprints make a bounded result worth a mark. */
    private static final int LEAST_CHECKED_LENGTH = 10;

    // Shares of the budget, as divisors.
    private static final int FOR_SEARCH = 6;

    private static final int KEPT_FROM_PROVERS = 3;
    private static final int FOR_NORMAL_FORMS = 20;

    private final Language reference;
    private final Language answer;
    private final OptionalInt maxLength;
    private final Budget budget;

    Ladder(Language reference, Language answer, OptionalInt maxLength, Budget budget) {
        this.reference = reference;
        this.answer = answer;
        this.maxLength = maxLength;
        this.budget = budget;
    }

    Comparison climb() {
        ExhaustiveSearch search = new ExhaustiveSearch(reference, answer, budget.part(FOR_SEARCH));
        int depth = maxLength.orElse(DEEP_LENGTH);
        int quick = Math.min(QUICK_LENGTH, depth);
        Optional<Comparison> early = search.runTo(quick).or(() -> wordByWord(search.checkedLength() + 1, quick));
        if (early.isPresent()) {
            return early.get();
        }
        Optional<Comparison> byProver = Provers.decide(
                        reference, answer, steps -> search.runTo(depth, steps), budget.keepingBack(KEPT_FROM_PROVERS))
                .map(Provers.Finding::comparison);
        if (byProver.isPresent() && byProver.get() instanceof Comparison.Proved) {
            return byProver.get();
        }
        // A prover's word need not be the least, so the search has its turn first.
        Optional<Comparison> different = search.runTo(depth).or(() -> byProver);
        search.close();
        return different.orElseGet(() -> judge(screen(search.checkedLength()), maxLength));
    }

    /** For the short lengths that the search could not afford, if there are any. */
    private Optional<Comparison> wordByWord(int from, int to) {
        return budget.attempt(FOR_SEARCH, part -> WordByWord.search(reference, answer, from, to, part))
                .flatMap(found -> found);
    }

    private Comparison screen(int checked) {
        Comparison unscreened = new Comparison.Bounded(checked, checked, Comparison.Screening.NONE);
        Optional<List<Grammar>> grammars = budget.attempt(
                FOR_NORMAL_FORMS,
                part -> Stream.of(reference, answer)
                        .flatMap(language -> language.toGrammar(part).stream())
                        .toList());
        if (grammars.isEmpty() || grammars.get().size() < 2) {
            return unscreened;
        }
        Grammar left = grammars.get().get(0);
        Grammar right = grammars.get().get(1);
        return budget.attempt(
                        FOR_NORMAL_FORMS,
                        part -> new Screen(left, right, checked, Math.max(checked, SCREENED_LENGTH), part))
                .map(screen -> screen.run(budget))
                .orElse(unscreened);
    }

    /** A bound that is too low for a mark becomes undecided. */
    static Comparison judge(Comparison screened, OptionalInt maxLength) {
        if (!(screened instanceof Comparison.Bounded bounded)) {
            return screened;
        }
        if (bounded.checkedLength() < 0) {
            return Comparison.Undecided.outOfBudget();
        }
        if (maxLength.isPresent()) {
            return bounded.checkedLength() >= maxLength.getAsInt()
                    ? bounded
                    : new Comparison.Undecided(
                            Message.of("verdict.undecided.max-length", bounded.checkedLength(), maxLength.getAsInt()));
        }
        return bounded.checkedLength() >= LEAST_CHECKED_LENGTH
                        || bounded.screening() == Comparison.Screening.FINGERPRINTS
                ? bounded
                : new Comparison.Undecided(Message.of("verdict.undecided.shallow", bounded.checkedLength()));
    }
}
