package nerode.submission.layout;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.notation.DescriptionReader;
import nerode.submission.intake.Content;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The text that a student typed into an LMS's editor, with its lines as they were shown. */
final class HtmlText implements NodeFilter {
    private static final Set<String> UNSEEN = Set.of("script", "style", "s", "del", "strike");
    private static final Set<String> LINES = Set.of(
            "p", "div", "li", "tr", "pre", "blockquote", "table", "ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6", "hr");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern LINE_END = Pattern.compile("(?<![ \\t])[ \\t]++\\n");

    private final StringBuilder text = new StringBuilder();
    private int preformatted;
    private int cells;
    private boolean picture;

    private HtmlText() {}

    static Content of(String html) {
        Element body = Jsoup.parse(html).body();
        // Canvas puts assignment and student in the title, and again in a heading above the answer.
        Element heading = body.selectFirst("h1");
        String title = Objects.requireNonNull(body.ownerDocument()).title();
        if (heading != null && !title.isEmpty() && heading.text().equals(title)) {
            heading.remove();
        }
        HtmlText reader = new HtmlText();
        body.filter(reader);
        String typed = LINE_END.matcher(reader.text).replaceAll("\n").strip();
        return reader.picture && DescriptionReader.isBlank(typed)
                ? new Content.ForTeacher(Message.of("upload.only-picture"))
                : Content.Text.of(typed);
    }

    /** Not counting equations, which are read. */
    static boolean hasPicture(String html) {
        return Jsoup.parse(html).selectFirst("img:not([data-equation-content])") != null;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode run) {
            String shown = preformatted > 0
                    ? run.getWholeText()
                    : SPACES.matcher(run.getWholeText()).replaceAll(" ");
            text.append((preformatted == 0 && atLineStart() ? shown.stripLeading() : shown).replace('\u00A0', ' '));
        } else if (node instanceof Element element) {
            if (UNSEEN.contains(element.normalName()) || element.attr("style").contains("line-through")) {
                return FilterResult.SKIP_ENTIRELY;
            }
            open(element);
        }
        return FilterResult.CONTINUE;
    }

    private void open(Element element) {
        breakLineAt(element.normalName());
        switch (element.normalName()) {
            case "br" -> text.append(cells > 0 ? ' ' : '\n');
            case "pre" -> preformatted++;
            case "td", "th" -> {
                cells++;
                text.append(element.previousElementSibling() == null ? "| " : " ");
            }
            case "sup" -> text.append(element.ownText().strip().matches("[*∗]?") ? "" : "^");
            case "img" -> {
                // Canvas keeps the LaTeX of an equation in its picture's tag.
                text.append(element.attr("data-equation-content"));
                picture = true;
            }
            default -> {}
        }
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        String name = node.normalName();
        if (name.equals("td") || name.equals("th")) {
            cells--;
            text.append(" |");
        }
        preformatted -= name.equals("pre") ? 1 : 0;
        // The space keeps the digits of a power apart from a digit that follows.
        text.append(name.equals("sup") ? " " : "");
        breakLineAt(name);
        return FilterResult.CONTINUE;
    }

    private void breakLineAt(String tag) {
        if (cells == 0 && LINES.contains(tag) && !atLineStart()) {
            text.append('\n');
        }
    }

    private boolean atLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }
}
