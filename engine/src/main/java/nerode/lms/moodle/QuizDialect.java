package nerode.lms.moodle;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.intake.Content;
import nerode.submission.intake.Names;
import nerode.submission.people.Dialect;
import nerode.submission.table.Row;
import nerode.submission.table.Table;

/** The "Responses" report of a quiz. */
final class QuizDialect implements Dialect {
    private static final Pattern RESPONSE = Pattern.compile("(response|antwort)[0-9]+");
    private static final Set<String> RUNNING = Set.of("inprogress", "overdue", "inbearbeitung", "ueberfaellig");

    private final int state;

    private QuizDialect(int state) {
        this.state = state;
    }

    static Optional<Dialect> of(List<String> header) {
        int state = Table.column(header, "State", "Status");
        return state >= 0
                        && header.stream()
                                .anyMatch(heading ->
                                        RESPONSE.matcher(Names.squeeze(heading)).matches())
                ? Optional.of(new QuizDialect(state))
                : Optional.empty();
    }

    /** The report shows an attempt's answers only once it is finished. */
    @Override
    public Optional<Message> answersElsewhere(Row row) {
        return RUNNING.contains(Names.squeeze(row.value(state)))
                ? Optional.of(Message.of("table.moodle.running"))
                : Optional.empty();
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
