package nerode.feedback;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Description;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.feedback.credit.GivenBack;
import nerode.feedback.credit.KnownMistakes;
import nerode.feedback.credit.PartialCredit;
import nerode.feedback.hint.LanguageHints;
import nerode.feedback.hint.StructureHints;
import nerode.feedback.measure.Agreement;
import nerode.feedback.measure.LanguageTask;
import nerode.feedback.naming.LanguageName;
import nerode.feedback.repair.Edit;
import nerode.feedback.repair.Repair;
import nerode.feedback.repair.RepairSearch;
import nerode.feedback.repair.WrongAnswer;
import nerode.form.FormViolation;
import nerode.notation.DescriptionReader;
import nerode.notation.TextWriter;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.task.BudgetShare;
import nerode.task.LanguageQuestion;
import nerode.task.Marking;
import nerode.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * All that a wrong answer gets beyond its counterexample, as far as its task asks for it. No failure in here reaches the
 * caller: a hint is then left out, and points are left to a teacher.
 */
public final class Review {
    private static final long HINT_STEPS = 40_000_000;
    private static final Comparison.Different NO_WORDS = new Comparison.Different(List.of(), List.of());

    private final LanguageTask languageTask;
    private final Marking marking;
    private final String text;
    private final Comparison.Different words;
    private final List<WrongAnswer> readings = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final List<Message> hints = new ArrayList<>();
    private @Nullable BigDecimal points;
    private @Nullable Message reason;
    private @Nullable String comment;
    private @Nullable Mended mended;
    private Feedback.@Nullable Mend mend;
    private List<FormViolation> violations = List.of();
    private boolean searched;
    private boolean earnsNothingAsTrivial;

    /** {@code points} is null if they could not be worked out; a note then says so. */
    public record Outcome(
            @Nullable BigDecimal points, List<FormViolation> violations, Feedback feedback, List<Message> notes) {}

    private record Mended(WrongAnswer answer, Repair repair) {}

    private Review(LanguageTask languageTask, String text, Comparison.Different words) {
        this.languageTask = languageTask;
        this.marking = languageTask.task().marking();
        this.text = text;
        this.words = words;
    }

    /**
     * Reviews a wrong answer.
     *
     * @param readings the ways to read the text, all wrong; {@code words} are about the first
     */
    public static Outcome of(
            Task task, LanguageQuestion question, String text, List<Reading> readings, Comparison.Different words) {
        return new Review(new LanguageTask(task, question), text, words).run(readings);
    }

    private Outcome run(List<Reading> given) {
        boolean read = succeeds(() -> given.forEach(each -> readings.add(new WrongAnswer(languageTask, each, text))));
        boolean marked = read && succeeds(this::mark);
        boolean pointsAtStake = marking.scoring() == Marking.Scoring.PARTIAL
                || languageTask.question().mistakes().stream()
                        .anyMatch(mistake -> mistake.points().isPresent());
        if (!marked && !pointsAtStake) {
            points = BigDecimal.ZERO;
        }
        if (points == null) {
            notes.add(Message.of("feedback.points.open"));
        }
        if (read) {
            succeeds(this::checkForm);
        }
        if (read && marking.tells(Marking.Level.HINTS)) {
            hint();
        }
        return new Outcome(
                points, violations, new Feedback(List.copyOf(hints), mend, reason, comment), List.copyOf(notes));
    }

    private void mark() {
        matchMistake();
        if (readings.stream().anyMatch(each -> GivenBack.is(each.reading().description(), languageTask.task()))) {
            give(PartialCredit.GIVEN_BACK);
        } else if (points == null && marking.scoring() == Marking.Scoring.ALL_OR_NOTHING) {
            points = BigDecimal.ZERO;
        } else if (points == null) {
            // (a+b)* must not earn points by being read as POSIX.
            Optional<PartialCredit> trivial = readings.stream()
                    .flatMap(reading -> PartialCredit.ofTrivial(reading).stream())
                    .findFirst();
            earnsNothingAsTrivial = trivial.isPresent();
            trivial.or(() -> mended().map(found -> PartialCredit.of(found.answer(), Optional.of(found.repair())))
                            .orElseGet(() -> PartialCredit.of(readings.get(0), Optional.empty())))
                    .ifPresent(this::give);
        }
    }

    private void give(PartialCredit credit) {
        points = credit.points();
        reason = credit.reason();
    }

    /** Wherever the form bears on the points or on a hint. Held against the answer as written, to quote its own order. */
    private void checkForm() {
        if (marking.scoring() == Marking.Scoring.PARTIAL || marking.tells(Marking.Level.HINTS)) {
            violations = languageTask.violations(
                    readings.get(0).reading().description(), languageTask.task().budget());
        }
    }

    private void matchMistake() {
        KnownMistakes mistakes = new KnownMistakes(languageTask);
        Optional<KnownMistakes.Match> found = mistakes.find(readings.get(0), words)
                .or(() -> readings.size() > 1 ? mistakes.find(readings.get(1), NO_WORDS) : Optional.empty());
        if (found.isEmpty()) {
            if (mistakes.leftOneOpen()) {
                notes.add(Message.of("feedback.mistake.open"));
            }
            return;
        }
        LanguageQuestion.KnownMistake mistake = found.get().mistake();
        comment = mistake.message();
        found.get().agreement().upTo().ifPresent(length -> notes.add(Message.of("feedback.mistake.bounded", length)));
        mistake.points().ifPresent(given -> {
            points = Marking.plain(given);
            reason = Message.of("feedback.points.mistake", points);
        });
    }

    /** A repair of the reading that was reported or, if it takes fewer edits, of the other. */
    private Optional<Mended> mended() {
        if (!searched) {
            searched = true;
            for (WrongAnswer reading : readings) {
                int most = mended == null
                        ? RepairSearch.MOST_EDITS
                        : mended.repair().edits().size() - 1;
                reading.repair(most).ifPresent(repair -> mended = new Mended(reading, repair));
            }
        }
        return Optional.ofNullable(mended);
    }

    private void hint() {
        WrongAnswer answer = readings.get(0);
        Description written = answer.reading().description();
        succeeds(() -> otherNotation(answer.reading()).ifPresent(hints::add));
        if (earnsNothingAsTrivial && answer.trivial().isPresent()) {
            // The reason for the points has said what it accepts.
            hints.add(Message.of(
                    "feedback.hint.start." + Keywords.of(answer.trivial().get())));
        } else {
            succeeds(() -> hints.addAll(LanguageHints.of(answer, words, languageTask.budget(HINT_STEPS))));
            succeeds(() -> answer.language()
                    .flatMap(language ->
                            LanguageName.of(written, language, words, languageTask.budget(LanguageName.STEPS)))
                    .ifPresent(hints::add));
        }
        succeeds(() -> StructureHints.confusedWords(written, languageTask.reference(), languageTask.budget(HINT_STEPS))
                .ifPresent(hints::add));
        succeeds(() -> StructureHints.unusedParts(written).ifPresent(hints::add));
        succeeds(() -> mended().ifPresent(this::show));
        if (hints.isEmpty()
                && !words.wronglyAccepted().isEmpty()
                && !words.wronglyRejected().isEmpty()) {
            hints.add(Message.of("feedback.hint.both"));
        }
    }

    private Optional<Message> otherNotation(Reading reading) {
        ReadOptions options = languageTask.task().reading();
        if (options.notation() == RegexNotation.AUTO || reading.notation() == RegexNotation.AUTO) {
            return Optional.empty();
        }
        RegexNotation other = options.notation() == RegexNotation.POSIX ? RegexNotation.TEXTBOOK : RegexNotation.POSIX;
        // A text that cannot be read the other way ends here, as any failed hint does.
        Description reread =
                DescriptionReader.read(text, options.with(other)).get(0).description();
        return Agreement.of(languageTask
                        .question()
                        .compare(reread, languageTask.task().budget().part(BudgetShare.ONE_VARIANT)))
                .map(agreement -> agreement.qualify(Message.of("feedback.hint.right-as." + Keywords.of(other))));
    }

    /** The repair itself at the level {@code full}, and below it only where it lies. */
    private void show(Mended found) {
        Repair repair = found.repair();
        if (marking.tells(Marking.Level.FULL)) {
            List<Message> sentences =
                    new ArrayList<>(repair.edits().stream().map(Edit::sentence).toList());
            int last = sentences.size() - 1;
            repair.agreement()
                    .upTo()
                    .ifPresent(length ->
                            sentences.set(last, Message.of("feedback.edit.bounded", sentences.get(last), length)));
            sentences.set(0, inItsReading(found, sentences.get(0)));
            mend = new Feedback.Mend(
                    List.copyOf(sentences),
                    TextWriter.write(repair.mended(), found.answer().notation()));
        } else if (!repair.places().equals(List.of(Message.of("feedback.place.acceptance")))) {
            // A note has said so if a PDA only accepts in the wrong way.
            // Under partial credit, the reason for the points says how near the answer is.
            hints.add(inItsReading(
                    found,
                    marking.scoring() == Marking.Scoring.PARTIAL
                            ? Message.of("feedback.hint.look-at", repair.places())
                            : repair.agreement()
                                    .qualify(Message.of(
                                            "feedback.hint.place",
                                            repair.edits().size(),
                                            repair.places()))));
        }
        if (!repair.meetsForm()) {
            hints.add(Message.of("feedback.hint.form-remains"));
        }
    }

    private Message inItsReading(Mended found, Message sentence) {
        if (found.answer().equals(readings.get(0))) {
            return sentence;
        }
        Message readAs = Message.of(
                "feedback.notation." + Keywords.of(found.answer().reading().notation()));
        return Message.of("feedback.hint.other-reading", readAs, sentence);
    }

    private static boolean succeeds(Runnable stage) {
        try {
            stage.run();
            return true;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return false;
        }
    }
}
