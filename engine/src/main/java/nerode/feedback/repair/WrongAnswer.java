package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nerode.core.Description;
import nerode.equivalence.language.Language;
import nerode.feedback.measure.Canonical;
import nerode.feedback.measure.Checker;
import nerode.feedback.measure.Overlay;
import nerode.feedback.measure.Trivial;
import nerode.feedback.measure.WordCounts;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.task.Reference;
import nerode.task.Task;

/** One reading of a wrong answer, and what has been found out about it. Each fact is worked out when first needed. */
public final class WrongAnswer {
    private static final long STEPS = 100_000_000;
    private static final long SLICE_STEPS = 40_000_000;

    private final Checker checker;
    private final Reading reading;
    private final RegexNotation notation;
    private final Optional<Canonical> canonical;
    private final Optional<Language> language;
    private final Supplier<Optional<Overlay>> overlay = once(this::findOverlay);
    private final Supplier<Optional<WordCounts>> counts = once(this::count);
    private final Supplier<Optional<Trivial>> trivial = once(this::findTrivial);
    private final Supplier<Boolean> meetsForm = once(this::checkForm);

    public WrongAnswer(Checker checker, Reading reading, String text) {
        this.checker = checker;
        this.reading = reading;
        Task task = checker.task();
        notation = notationOf(text, reading, task.reading());
        canonical = checker.budget(STEPS).attempt(1, budget -> Canonical.of(reading.description(), budget));
        Description ordered = canonical.map(Canonical::description).orElse(reading.description());
        language = task.budget().attempt(6, budget -> Language.of(ordered, budget));
    }

    public Checker checker() {
        return checker;
    }

    public Reading reading() {
        return reading;
    }

    /** The notation that the student wrote a regex in. */
    public RegexNotation notation() {
        return notation;
    }

    public Optional<Language> language() {
        return language;
    }

    public Optional<Overlay> overlay() {
        return overlay.get();
    }

    public Optional<WordCounts> counts() {
        return counts.get();
    }

    public Optional<Trivial> trivial() {
        return trivial.get();
    }

    public boolean meetsForm() {
        return meetsForm.get();
    }

    public Optional<Repair> repair(int mostEdits) {
        return canonical.flatMap(ordered -> RepairSearch.find(checker, ordered, meetsForm(), notation, mostEdits));
    }

    /** {@code AUTO} writes union as a bar and one or more as {@code ^+}, which every notation reads. */
    private static RegexNotation notationOf(String text, Reading reading, ReadOptions options) {
        RegexNotation read = reading.notation() == RegexNotation.AUTO ? options.notation() : reading.notation();
        boolean bar = Reference.writesUnionAsBar(text, options.alphabet());
        if (read == RegexNotation.TEXTBOOK) {
            return bar ? RegexNotation.AUTO : read;
        }
        return text.contains("+") && !text.contains("^+") ? RegexNotation.POSIX : RegexNotation.AUTO;
    }

    private Optional<Overlay> findOverlay() {
        return language.flatMap(given -> Overlay.of(given, checker.reference(), checker.budget(STEPS / 2)));
    }

    private Optional<WordCounts> count() {
        return overlay()
                .map(product -> WordCounts.of(product, checker.budget(STEPS)))
                .filter(WordCounts::isTelling)
                .or(() -> language.filter(given ->
                                given.isListable() && checker.reference().isListable())
                        .map(given -> WordCounts.of(given, checker.reference(), checker.budget(SLICE_STEPS))));
    }

    private Optional<Trivial> findTrivial() {
        return language.flatMap(given -> Trivial.of(given, checker.budget(STEPS)));
    }

    private boolean checkForm() {
        Description ordered = canonical.map(Canonical::description).orElse(reading.description());
        return checker.meetsForm(ordered, checker.task().budget());
    }

    private static <T> Supplier<T> once(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        return () -> {
            if (result.isEmpty()) {
                result.add(work.get());
            }
            return result.get(0);
        };
    }
}
