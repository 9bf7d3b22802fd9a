package nerode.notation.mermaid;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.file.Rewrite;
import nerode.notation.source.Span;
import org.jsoup.parser.Parser;

/** The text of a node or a link as Mermaid shows it. */
final class MermaidText {
    private static final Pattern MARKUP = Pattern.compile("(?i)(?<break><br\\s*+/?>|\\\\n(?![a-z]{2}))"
            + "|</?(?:su[bp]|b|i|em|strong|code)>|[&#](?<entity>#?\\w{1,12});");

    private MermaidText() {}

    static Span shown(Span written) {
        Span text = written.strip();
        boolean quoted = text.isWrappedIn('"', '"') && text.count('"') == 2 && text.length() > 2;
        text = quoted ? text.inner() : text;
        text = quoted && text.isWrappedIn('`', '`') ? text.inner() : text;
        Matcher markup = MARKUP.matcher(text.toString());
        Rewrite shown = new Rewrite(text);
        Map<String, String> known = new HashMap<>();
        int done = 0;
        while (markup.find()) {
            shown.copy(done, markup.start())
                    .put(known.computeIfAbsent(markup.group(), key -> replacement(markup)), markup.start());
            done = markup.end();
        }
        return done == 0 ? text : shown.copy(done, text.length()).result().strip();
    }

    /** Mermaid writes {@code #35;} and {@code #quot;} for HTML's entities. */
    private static String replacement(Matcher markup) {
        String entity = markup.group("entity");
        if (entity == null) {
            return markup.group("break") == null ? "" : "\n";
        }
        String html = "&" + (Character.isDigit(entity.charAt(0)) ? "#" : "") + entity + ";";
        String character = Parser.unescapeEntities(html, true);
        return character.equals(html) ? markup.group() : character.replace('\u00A0', ' ');
    }
}
