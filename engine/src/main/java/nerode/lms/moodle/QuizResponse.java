package nerode.lms.moodle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.core.Message;
import nerode.lms.exchange.StrippedHtml;
import nerode.submission.intake.Content;

/**
 * Undoes what the quiz report does to an essay. It turns the editor's HTML into plain text, with italics between
 * underscores, bold in capitals and list items behind stars. Then it drops whatever looks like a tag.
 */
final class QuizResponse {
    /** The tab before the first item is trimmed away. */
    private static final Pattern BULLET = Pattern.compile("(?m)^ *\\t\\* ");

    private static final String FIRST_BULLET = "* ";

    /** Within a word only letters, so that q_0 and q_1 are no italics. */
    private static final Pattern ITALICS =
            Pattern.compile("(?<![\\p{L}\\p{N}])_([\\p{L}\\p{N}(](?:[^_\\n]*[^_\\s])?)_|_(\\p{L}+)_");

    private static final Pattern BOLD_EPSILON = Pattern.compile("\\bEPS(?:ILON)?\\b|\\u0395");
    private static final Pattern ARROW_FIRST = Pattern.compile("\\h*+(?:->|→|::=).*+");
    private static final Pattern RULE = Pattern.compile("\\h*+\\p{Lu}[\\w']*+\\h*+(?:->|→|::=).*+");

    /** A capital that starts no word such as "Accept". */
    private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}(?!\\p{Ll}{3})");

    /** The nonterminal or the state that a line is about. */
    private static final Pattern SUBJECT =
            Pattern.compile("(?m)^[\\h>*→(|δ-]*+(\\p{Lu})[\\w']*+(?:\\h*+(?:->|→|::=|,)|\\h++[^|+∪\\h])");

    /** Italics that were not undone, struck text, a table's cells, a picture's description, an attached file. */
    private static final Pattern OTHER_DAMAGE =
            Pattern.compile("(?im)_\\p{L}_|\\u0336|\\t\\t|^\\[[^\\]\\n]*+]$|\\([\\d.,]++\\h?(?:bytes|[KM]B)\\)$");

    private QuizResponse() {}

    static Content restore(String cell, Set<String> symbols) {
        ExportedCell exported = ExportedCell.of(cell);
        String text = withoutBullets(exported.text());
        text = symbols.contains("_") ? text : withoutItalics(text);
        text = BOLD_EPSILON.matcher(text).replaceAll(bold -> bold.group().toLowerCase(Locale.ROOT));
        List<Message> notes = new ArrayList<>(exported.notes());
        if (!text.equals(exported.text())) {
            notes.add(Message.of("table.moodle.formatting"));
        }
        boolean lostTags = hasRuleWithoutLeftSide(text);
        Message reason =
                lostTags ? Message.of("table.lost-tags", Message.excerpt(cell)) : Message.of("table.moodle.changed");
        boolean visible = lostTags
                || hasBoldSymbol(text, symbols)
                || OTHER_DAMAGE.matcher(text).find();
        return StrippedHtml.content(text, notes, symbols, new Content.Damage(reason, visible));
    }

    /** In a table of moves a star marks an accepting state, so the first line's goes only with others, or alone. */
    private static String withoutBullets(String text) {
        boolean list = text.lines()
                .skip(1)
                .findFirst()
                .map(second -> BULLET.matcher(second).lookingAt())
                .orElse(true);
        String rest = list && text.startsWith(FIRST_BULLET) ? text.substring(FIRST_BULLET.length()) : text;
        return BULLET.matcher(rest).replaceAll("");
    }

    /** Only if every underscore is explained by it. */
    private static String withoutItalics(String text) {
        String upright = ITALICS.matcher(text).replaceAll("$1$2");
        return upright.contains("_") ? text : upright;
    }

    /** An arrow may also mark a start state, but not among rules. Moodle trims a cell before it drops the tags. */
    private static boolean hasRuleWithoutLeftSide(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        long headless = lines.stream().filter(ARROW_FIRST.asMatchPredicate()).count();
        return headless > 0
                && (headless == lines.size()
                        || text.startsWith(" ")
                        || lines.stream().anyMatch(RULE.asMatchPredicate()));
    }

    /** The capital of a symbol, where it has no rule as a nonterminal and no move as a state. */
    private static boolean hasBoldSymbol(String text, Set<String> symbols) {
        Set<String> subjects =
                SUBJECT.matcher(text).results().map(line -> line.group(1)).collect(Collectors.toSet());
        Set<String> letters = symbols.stream()
                .flatMap(symbol -> symbol.codePoints().mapToObj(Character::toString))
                .collect(Collectors.toSet());
        return CAPITAL.matcher(text)
                .results()
                .map(MatchResult::group)
                .anyMatch(capital -> letters.contains(capital.toLowerCase(Locale.ROOT))
                        && !letters.contains(capital)
                        && !subjects.contains(capital));
    }
}
