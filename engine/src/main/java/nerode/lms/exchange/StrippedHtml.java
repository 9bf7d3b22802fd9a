package nerode.lms.exchange;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.intake.Content;

/** An answer from a rich-text editor that an LMS has exported by dropping the tags, and line breaks with them. */
public final class StrippedHtml {
    /** Each begins a rule or a line of an automaton, so a line has one at most. */
    private static final Pattern STATEMENT =
            Pattern.compile("(?i)->|→|::=|δ\\h*\\(|(?:start|accept\\w*|final|initial)\\h*:");

    private static final String REGEX_SIGNS = "()|+*?ε∅∪ ";

    private StrippedHtml() {}

    /** Whether lines seem to have been run together. */
    public static boolean hasJoinedLines(String text) {
        return text.lines().anyMatch(line -> STATEMENT.matcher(line).results().count() > 1);
    }

    /**
     * The text of an answer that the export may have changed. An expression of nothing but symbols and operators has
     * had no formatting to lose, so its faults are the student's.
     */
    public static Content content(String text, List<Message> notes, Set<String> symbols, Content.Damage damage) {
        boolean plain = !damage.visible()
                && text.codePoints()
                        .allMatch(c -> REGEX_SIGNS.indexOf(c) >= 0 || symbols.contains(Character.toString(c)));
        return new Content.Text(text, notes, plain ? null : damage);
    }
}
