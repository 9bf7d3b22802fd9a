package nerode.lms.moodle;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.intake.Content;
import nerode.submission.intake.Names;
import nerode.submission.people.Dialect;
import nerode.submission.table.Row;

/** The "Responses" report of a quiz. */
final class QuizDialect implements Dialect {
    private static final List<Label> HEADINGS = List.of(
            Label.LAST_NAME,
            Label.FIRST_NAME,
            Label.ID_NUMBER,
            Label.EMAIL_ADDRESS,
            Label.STATUS,
            Label.STARTED,
            Label.COMPLETED,
            Label.DURATION);

    /** As in "Response 2" and "Grade/10.00". */
    private static final Pattern NUMBERED = Pattern.compile("(?<label>[^0-9]++)(?<number>[0-9][0-9.,]*+)\\s*+");

    private final int state;

    private QuizDialect(int state) {
        this.state = state;
    }

    static Optional<Dialect> of(List<String> header) {
        int state = Label.STATUS.column(header);
        return state >= 0
                        && header.stream()
                                .anyMatch(heading ->
                                        numbered(Label.RESPONSE, heading).isPresent())
                ? Optional.of(new QuizDialect(state))
                : Optional.empty();
    }

    /** The heading in English, if it is this label with a number. */
    private static Optional<String> numbered(Label label, String heading) {
        Matcher parts = NUMBERED.matcher(heading);
        return parts.matches() && label.is(parts.group("label"))
                ? Optional.of(label.english() + " " + parts.group("number"))
                : Optional.empty();
    }

    /** Headings that are known as they are stay, so that {@code --column} finds them. */
    @Override
    public List<String> headings(List<String> header) {
        boolean known =
                header.stream().map(Names::squeeze).anyMatch(heading -> heading.matches("(response|antwort)[0-9]+"));
        return known ? header : header.stream().map(QuizDialect::english).toList();
    }

    private static String english(String heading) {
        return numbered(Label.RESPONSE, heading)
                .or(() -> numbered(Label.GRADE, heading))
                .or(() -> HEADINGS.stream()
                        .filter(label -> label.is(heading))
                        .map(Label::english)
                        .findFirst())
                .orElse(heading);
    }

    @Override
    public boolean isUnfinished(Row row) {
        return isRunning(row) || Label.NEVER_SUBMITTED.is(row.value(state));
    }

    private boolean isRunning(Row row) {
        return Label.IN_PROGRESS.is(row.value(state)) || Label.ATTEMPT_OVERDUE.is(row.value(state));
    }

    /** The report shows an attempt's answers only once it is finished. */
    @Override
    public Optional<Message> answersElsewhere(Row row) {
        return isRunning(row) ? Optional.of(Message.of("table.moodle.running")) : Optional.empty();
    }

    @Override
    public Content answer(String cell, Set<String> symbols) {
        // No answer is exported as "-", so here the export has left nothing of one, as of a picture.
        return cell.isBlank()
                ? new Content.ForTeacher(Message.of("table.moodle.emptied"))
                : QuizResponse.restore(cell, symbols);
    }

    @Override
    public Optional<Message> remark() {
        return Optional.of(Message.of("table.moodle"));
    }
}
