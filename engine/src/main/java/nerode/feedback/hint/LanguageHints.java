package nerode.feedback.hint;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.RegularLanguage;
import nerode.feedback.measure.Agreement;
import nerode.feedback.measure.ProductDfa;
import nerode.feedback.measure.Side;
import nerode.feedback.measure.Trivial;
import nerode.feedback.measure.WordCounts;
import nerode.feedback.measure.WordsByLength;
import nerode.feedback.repair.WrongAnswer;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.task.BudgetShare;

/**
 * Says how an answer's language differs from the reference. Each statement is decided on a product of two DFAs: those of
 * the languages themselves or, where there are none, those of their words up to a length, which the hint then names.
 */
public final class LanguageHints {
    private static final int USUAL_LENGTH = 12;
    private static final int MARGIN = 4;
    private static final int MOST_LISTED = 3;
    private static final int ONE_HINT_SHARE = 4;

    private final WrongAnswer answer;
    private final ProductDfa product;
    private final Agreement basis;
    private final Budget budget;
    private final Alphabet alphabet;

    private final List<Word> missed;
    private final List<Word> extra;

    private LanguageHints(
            WrongAnswer answer, Comparison.Different words, ProductDfa product, Agreement basis, Budget budget) {
        this.answer = answer;
        this.product = product;
        this.basis = basis;
        this.budget = budget;
        alphabet = answer.languageTask().task().alphabet();

        missed = least(Side.MISSED, words.wronglyRejected());
        extra = least(Side.EXTRA, words.wronglyAccepted());
    }

    public static List<Message> of(WrongAnswer answer, Comparison.Different words, Budget budget) {
        Optional<Message> trivial = answer.trivial().map(kind -> trivial(answer, kind));
        if (trivial.isPresent()) {
            return List.of(trivial.get());
        }

        return budget.attempt(
                        BudgetShare.WHOLE, part -> prepare(answer, words, part).map(LanguageHints::hints))
                .flatMap(hints -> hints)
                .orElse(List.of());
    }

    /** To describe what such an answer gets wrong would be to describe the reference. */
    private static Message trivial(WrongAnswer answer, Trivial kind) {
        if (kind == Trivial.NOTHING) {
            return Message.of("feedback.hint.nothing");
        }
        return Message.of(
                answer.language().orElseThrow() instanceof RegularLanguage
                        ? "feedback.hint.everything"
                        : "feedback.hint.everything-tried");
    }

    private static Optional<LanguageHints> prepare(WrongAnswer answer, Comparison.Different words, Budget budget) {
        Optional<ProductDfa> exact = answer.product();
        if (exact.isPresent()) {
            return Optional.of(new LanguageHints(answer, words, exact.get(), Agreement.PROVED, budget));
        }

        int longest = Stream.concat(words.wronglyAccepted().stream(), words.wronglyRejected().stream())
                .mapToInt(Word::length)
                .max()
                .orElseThrow();
        int length =
                Math.min(answer.counts().map(WordCounts::length).orElse(-1), Math.max(USUAL_LENGTH, longest + MARGIN));
        if (length < words.least().length() + MARGIN) {
            return Optional.empty();
        }

        return answer.language()
                .filter(language -> length <= Equivalence.MAX_LENGTH)
                .map(language ->
                        new WordsByLength(language, answer.languageTask().reference(), budget).product(length + 1))
                .map(cut -> new LanguageHints(answer, words, cut, Agreement.upTo(length), budget));
    }

    /** A claim about short words would mislead if a longer word is known to go against it, so those count too. */
    private List<Word> least(Side side, List<Word> known) {
        return Stream.concat(product.least(side, MOST_LISTED + 1, budget).stream(), known.stream())
                .distinct()
                .sorted()
                .toList();
    }

    private List<Message> hints() {
        List<Word> onlyEmptyWord = List.of(Word.EMPTY);
        if (missed.equals(onlyEmptyWord) && extra.isEmpty()) {
            return List.of(basis.qualify(Message.of("feedback.hint.only-empty-word-missed")));
        }
        if (extra.equals(onlyEmptyWord) && missed.isEmpty()) {
            return List.of(basis.qualify(Message.of("feedback.hint.only-empty-word-extra")));
        }
        if (isComplement()) {
            return List.of(basis.qualify(Message.of("feedback.hint.complement")));
        }
        if (budget.attempt(ONE_HINT_SHARE, this::isReverse).orElse(false)) {
            return List.of(basis.qualify(Message.of("feedback.hint.reverse")));
        }
        List<Message> hints = new ArrayList<>();
        // That it errs both ways, the counterexamples have said.
        if (missed.isEmpty() || extra.isEmpty()) {
            hints.add(Message.of(missed.isEmpty() ? "feedback.hint.too-much" : "feedback.hint.too-little"));
        }
        describe(Side.MISSED, missed, Side.BOTH).ifPresent(hints::add);
        describe(Side.EXTRA, extra, Side.NEITHER).ifPresent(hints::add);
        // Claims that share a bound are one hint, which names it once.
        return basis.upTo().isEmpty()
                ? hints
                : hints.stream()
                        .reduce((first, next) -> Message.of("feedback.then", first, next))
                        .map(basis::qualify)
                        .stream()
                        .toList();
    }

    private boolean isComplement() {
        List<Word> neither = product.least(Side.NEITHER, 1, budget);
        return product.least(Side.BOTH, 1, budget).isEmpty()
                && (neither.isEmpty() || neither.get(0).length() > basis.upTo().orElse(Integer.MAX_VALUE));
    }

    private boolean isReverse(Budget part) {
        Dfa given = product.answer();
        if (!missed.stream().allMatch(word -> given.accepts(word.reverse()))
                || extra.stream().anyMatch(word -> given.accepts(word.reverse()))) {
            return false;
        }
        Nfa.Builder reversed = new Nfa.Builder(given.symbolCount(), part);
        for (int state = 0; state < given.stateCount(); state++) {
            reversed.addState(given.isAccepting(state), state == 0);
            for (int symbol = 0; symbol < given.symbolCount(); symbol++) {
                reversed.addEdge(given.step(state, symbol), symbol, state);
            }
        }
        return Dfa.minimalOf(reversed.build(), part).equals(product.reference());
    }

    /**
     * Keeps silent unless the answer gets a good many words of the {@code counterpart} right. Else the missed words would
     * be the reference in all but name, or the extra ones its complement.
     */
    private Optional<Message> describe(Side side, List<Word> least, Side counterpart) {
        String key = "feedback.hint." + Keywords.of(side);

        if (least.isEmpty()) {
            return Optional.empty();
        }
        if (least.size() <= MOST_LISTED) {
            boolean isMost = product.least(counterpart, least.size(), budget).size() < least.size();
            // Words near the bound suggest that the list goes on beyond it.
            boolean mayGoOn =
                    least.get(least.size() - 1).length() > basis.upTo().orElse(Integer.MAX_VALUE) / 2;
            return isMost || mayGoOn
                    ? Optional.empty()
                    : Optional.of(Message.of(
                            key + "-listed", least.stream().map(alphabet::quote).toList()));
        }
        if (answer.counts().filter(counts -> counts.hasLongWords(counterpart)).isEmpty()) {
            return Optional.empty();
        }
        List<WordPattern> patterns = WordPattern.around(least.get(0), alphabet);
        Optional<Message> exactly = basis.upTo().isPresent()
                ? Optional.empty()
                : first(patterns, side, EnumSet.allOf(Side.class), key + "-exactly");
        return exactly.or(() -> product.least(Side.BOTH, 1, budget).isEmpty()
                ? Optional.empty()
                : first(patterns, side, EnumSet.of(side, Side.BOTH), key + "-among"));
    }

    private Optional<Message> first(List<WordPattern> patterns, Side side, Set<Side> among, String key) {
        return budget.attempt(
                        ONE_HINT_SHARE,
                        part -> patterns.stream()
                                .filter(pattern -> pattern.singlesOut(side, among, product, part))
                                .findFirst())
                .flatMap(found -> found)
                .map(pattern -> Message.of(key, pattern.phrase()));
    }
}
