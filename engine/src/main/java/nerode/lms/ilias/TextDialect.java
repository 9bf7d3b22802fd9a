package nerode.lms.ilias;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.core.Message;
import nerode.lms.exchange.StrippedHtml;
import nerode.submission.intake.Content;
import nerode.submission.people.Dialect;
import nerode.submission.people.Role;
import nerode.submission.table.Table;
import org.jsoup.parser.Parser;

/** The spreadsheet of a text assignment. ILIAS strips the tags of the editor's HTML and leaves its entities. */
final class TextDialect implements Dialect {
    /** The columns in their fixed order. Any further ones hold peer reviews. */
    private static final List<Role> COLUMNS =
            List.of(Role.LAST_NAME, Role.FIRST_NAME, Role.LOGIN, Role.TIME, Role.ANSWER);

    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    static boolean fits(List<String> header) {
        return Table.column(header, "Last Submission", "Letzte Abgabe") >= 0
                && header.size() >= COLUMNS.size()
                && IntStream.range(0, COLUMNS.size())
                        .allMatch(column -> Role.of(header.get(column)).equals(Optional.of(COLUMNS.get(column))));
    }

    @Override
    public List<String> headings(List<String> header) {
        return IntStream.range(0, header.size())
                .mapToObj(column -> column < COLUMNS.size() ? header.get(column) : "")
                .toList();
    }

    @Override
    public Content answer(String cell, Set<String> symbols) {
        if (cell.isBlank()) {
            // Only those who handed in have a row, so this was a picture.
            return new Content.ForTeacher(Message.of("table.ilias.emptied"));
        }
        String text = ENTITY.matcher(cell)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)))
                .replace('\u00A0', ' ');
        Content.Damage damage =
                new Content.Damage(Message.of("table.ilias.changed"), StrippedHtml.hasJoinedLines(text));
        return StrippedHtml.content(text, List.of(), symbols, damage);
    }

    @Override
    public Optional<Message> remark() {
        return Optional.of(Message.of("table.ilias"));
    }
}
