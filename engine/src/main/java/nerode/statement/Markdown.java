package nerode.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** The dialect of statements: CommonMark with tables and formulas, and without blocks of HTML. */
final class Markdown {
    static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    /** The tree is walked by recursion. */
    private static final int DEEPEST = 50;

    private static final Pattern FOLLOWED_LINK = Pattern.compile("(?is)(https?://|mailto:).+");

    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .enabledBlockTypes(Set.of(
                    BlockQuote.class,
                    Heading.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    ListBlock.class,
                    ThematicBreak.class))
            .customBlockParserFactory(FormulaLines::start)
            .customInlineContentParserFactory(new InlineFormulas())
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build();

    private Markdown() {}

    static Node parse(String text) {
        return PARSER.parse(text);
    }

    /** Only these can lead anywhere from a report too, and none of them runs a script. */
    static boolean isFollowed(Link link) {
        return FOLLOWED_LINK.matcher(link.getDestination()).matches();
    }

    /** The nodes of a type at or below this one, in the order of the text. */
    static <T extends Node> List<T> all(Node node, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(node)) {
            found.add(type.cast(node));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            found.addAll(all(child, type));
        }
        return found;
    }
}
