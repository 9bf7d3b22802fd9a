package nerode.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.core.Message;
import nerode.result.Verdict;
import nerode.submission.Submission;
import nerode.submission.intake.Answer;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Content;
import nerode.submission.intake.Notice;
import nerode.task.Marking;
import nerode.task.Task;

/** Makes one mark of all that a student handed in for one task, and says so wherever there was a choice. */
final class AnswerChoice {
    private final Task task;
    private final Function<String, Assessment> grader;
    private final BiConsumer<Notice.Kind, Message> notices;

    AnswerChoice(Task task, Function<String, Assessment> grader, BiConsumer<Notice.Kind, Message> notices) {
        this.task = task;
        this.grader = grader;
        this.notices = notices;
    }

    /** {@code place} is that of the task in the submission. */
    GradedAnswer choose(Submission submission, int place, AttemptRule rule) {
        GradedAnswer chosen = choose(submission.answers().get(place), submission.strays(), rule);
        Answer doubt = submission.doubts().get(place);
        Verdict verdict = chosen.assessment().verdict();
        if (doubt == null || (verdict != Verdict.MISSING && verdict != Verdict.INVALID)) {
            return chosen;
        }
        // "See the scan" cannot be read as an answer, and must not cost the points that the scan may earn.
        GradedAnswer open = graded(doubt);
        return chosen.text().isEmpty()
                ? open
                : new GradedAnswer(open.assessment(), chosen.text(), chosen.source(), false);
    }

    /** {@code strays} are the student's files that belong to no task. */
    private GradedAnswer choose(List<Answer> answers, List<Message> strays, AttemptRule rule) {
        if (answers.isEmpty()) {
            return strays.isEmpty()
                    ? GradedAnswer.missing(task)
                    : new GradedAnswer(
                            Assessment.missing(task).noting(List.of(Message.of("class.strays", few(strays)))),
                            "",
                            null,
                            false);
        }
        if (answers.size() == 1 && answers.get(0).attempt().finished()) {
            return graded(answers.get(0));
        }
        List<List<Answer>> attempts = attempts(answers);
        List<Answer> counted = switch (rule) {
            case LAST -> attempts.get(attempts.size() - 1);
            case FIRST -> attempts.get(0);
            case BEST -> best(attempts);
        };
        report(answers, counted, rule);
        return together(counted, notices);
    }

    /** In order of time. Unfinished attempts count only where none is finished. */
    private static List<List<Answer>> attempts(List<Answer> answers) {
        boolean anyFinished =
                answers.stream().anyMatch(answer -> answer.attempt().finished());
        List<Answer> eligible = answers.stream()
                .filter(answer -> answer.attempt().finished() == anyFinished)
                .toList();
        boolean timed = eligible.stream().allMatch(answer -> answer.attempt().minute() != 0);
        SortedMap<Attempt, List<Answer>> attempts =
                new TreeMap<>(Comparator.comparingInt((Attempt attempt) -> timed ? attempt.minute() : 0)
                        .thenComparingInt(Attempt::order));
        eligible.forEach(answer -> attempts.computeIfAbsent(answer.attempt(), first -> new ArrayList<>())
                .add(answer));
        return List.copyOf(attempts.values());
    }

    /** An undecided attempt may be the best, so it beats all but full marks. Of equals, the last. */
    private List<Answer> best(List<List<Answer>> attempts) {
        List<Answer> best = attempts.get(0);
        BigDecimal most = BigDecimal.ZERO;
        for (List<Answer> attempt : attempts) {
            BigDecimal points =
                    together(attempt, (kind, message) -> {}).assessment().points();
            BigDecimal rank = points == null ? task.points() : points;
            rank = points != null && points.compareTo(task.points()) == 0 ? rank.add(BigDecimal.ONE) : rank;
            if (rank.compareTo(most) >= 0) {
                most = rank;
                best = attempt;
            }
        }
        return best;
    }

    private void report(List<Answer> answers, List<Answer> counted, AttemptRule rule) {
        Answer chosen = counted.get(0);
        if (!chosen.attempt().finished()) {
            notices.accept(Notice.Kind.ATTEMPT, Message.of("class.unfinished", chosen.source()));
        }
        List<Answer> others = answers.stream()
                .filter(answer -> !answer.attempt().equals(chosen.attempt()))
                .toList();
        if (others.isEmpty()) {
            return;
        }
        // Without a time or an id these may be two people, or rows in any order.
        boolean certain = answers.stream()
                        .allMatch(answer -> answer.attempt().identified()
                                && (answer.attempt().minute() != 0
                                        || !answer.attempt().finished()))
                || answers.stream().allMatch(answer -> answer.content().equals(chosen.content()));
        Message which = Message.of(
                switch (rule) {
                    case LAST -> "class.rule.last";
                    case FIRST -> "class.rule.first";
                    case BEST -> "class.rule.best";
                });
        notices.accept(
                certain ? Notice.Kind.ATTEMPT : Notice.Kind.DUPLICATE,
                Message.of(
                        "class.attempts",
                        which,
                        chosen.source(),
                        few(others.stream().map(Answer::source).toList())));
    }

    /** Several files for one task give a mark only if they agree on it. Notes and pictures beside an answer have no say. */
    private GradedAnswer together(List<Answer> answers, BiConsumer<Notice.Kind, Message> told) {
        if (answers.size() == 1) {
            return graded(answers.get(0));
        }
        List<Message> sources = few(answers.stream().map(Answer::source).toList());
        GradedAnswer chosen = graded(answers.get(0));
        boolean agree = true;
        for (Answer answer : answers.subList(1, answers.size())) {
            GradedAnswer other = graded(answer);
            if (substance(other).compareTo(substance(chosen)) > 0) {
                chosen = other;
                agree = true;
            } else if (substance(other) == substance(chosen)) {
                agree &= Marking.same(
                        other.assessment().points(), chosen.assessment().points());
            }
        }
        if (!agree) {
            Message reason = Message.of("class.files-disagree", sources);
            told.accept(Notice.Kind.DUPLICATE, reason);
            String texts = answers.stream().limit(2).map(Answer::text).collect(Collectors.joining("\n\n"));
            return new GradedAnswer(
                    Assessment.undecided(task, reason), texts, Message.of("text.as-is", sources), false);
        }
        told.accept(Notice.Kind.DUPLICATE, Message.of("class.files", sources, Objects.requireNonNull(chosen.source())));
        return chosen;
    }

    /** How much there is to a file, least first. */
    private enum Substance {
        NOTHING,
        UNREADABLE,
        NO_TEXT,
        ANSWER
    }

    private static Substance substance(GradedAnswer answer) {
        return switch (answer.assessment().verdict()) {
            case MISSING -> Substance.NOTHING;
            case INVALID -> Substance.UNREADABLE;
            case UNDECIDED -> answer.text().isEmpty() ? Substance.NO_TEXT : Substance.ANSWER;
            case CORRECT, WRONG, WRONG_FORM -> Substance.ANSWER;
        };
    }

    private GradedAnswer graded(Answer answer) {
        Assessment assessment;
        if (answer.content() instanceof Content.Text text) {
            assessment = grader.apply(text.text());
            Content.Damage damage = text.damage();
            if (damage != null && damage.mayExplain(assessment.verdict())) {
                assessment = Assessment.undecided(task, damage.reason());
            }
            assessment = text.notes().isEmpty() ? assessment : assessment.noting(text.notes());
        } else if (answer.content() instanceof Content.Invalid invalid) {
            assessment = Assessment.invalid(task, invalid.reason());
        } else {
            assessment = Assessment.undecided(task, ((Content.ForTeacher) answer.content()).reason());
        }
        return new GradedAnswer(assessment, answer.text(), answer.source(), false);
    }

    private static List<Message> few(List<Message> sources) {
        int shown = 20;
        return sources.size() <= shown
                ? sources
                : Stream.concat(
                                sources.stream().limit(shown),
                                Stream.of(Message.of("class.more", sources.size() - shown)))
                        .toList();
    }
}
