package nerode.statement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import nerode.core.InputException;
import nerode.task.Task;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/**
 * A statement in Markdown as HTML that is safe to put into a page. Every tag and attribute name is ours or CommonMark's:
 * what the task wrote is only ever text, or the address of a link to the web.
 */
public final class StatementHtml {
    /** A page has its own headings of the levels 1 and 2. */
    private static final int HEADING_SHIFT = 2;

    private static final int LOWEST_HEADING = 6;

    private final Task task;
    private final Node document;
    private final List<Image> images;

    private StatementHtml(Task task) {
        this.task = task;
        document = Markdown.parse(task.statement().text());
        images = Markdown.all(document, Image.class);
        Markdown.all(document, Heading.class)
                .forEach(heading -> heading.setLevel(Math.min(LOWEST_HEADING, heading.getLevel() + HEADING_SHIFT)));
    }

    /** With the pictures in it, for a page that stands alone. */
    public static String selfContained(Task task) {
        StatementHtml statement = new StatementHtml(task);
        return statement.render(statement.document, (number, picture) -> picture.dataUrl());
    }

    /** With the pictures at these addresses, by the numbers that {@link #picture} takes. */
    public static String linked(Task task, IntFunction<String> address) {
        StatementHtml statement = new StatementHtml(task);
        return statement.render(statement.document, (number, picture) -> address.apply(number));
    }

    /** The first paragraph that has more than pictures, without them, for a list of tasks. */
    public static String teaser(Task task) {
        StatementHtml statement = new StatementHtml(task);
        statement.images.forEach(Node::unlink);
        return Markdown.all(statement.document, Paragraph.class).stream()
                .filter(paragraph -> paragraph.getFirstChild() != null)
                .findFirst()
                .map(paragraph -> statement.render(paragraph, (number, picture) -> ""))
                .orElse("");
    }

    /** The statement's picture with this number, from 1. Empty if there is none or it cannot be shown. */
    public static Optional<Picture> picture(Task task, long number) {
        if (!task.statement().isMarkdown()) {
            return Optional.empty();
        }
        StatementHtml statement = new StatementHtml(task);
        return number < 1 || number > statement.images.size()
                ? Optional.empty()
                : statement.read(statement.images.get((int) number - 1));
    }

    private Optional<Picture> read(Image image) {
        try {
            return Optional.of(Picture.read(task.file(), image.getDestination()));
        } catch (InputException reportedByVerify) {
            return Optional.empty();
        }
    }

    private String render(Node node, BiFunction<Integer, Picture, String> address) {
        return HtmlRenderer.builder()
                .escapeHtml(true)
                .nodeRendererFactory(context -> new OwnNodes(context, address))
                .extensions(Markdown.EXTENSIONS)
                .build()
                .render(node);
    }

    /** Writes what CommonMark does not know, or would write too trustingly. */
    private final class OwnNodes implements NodeRenderer {
        private final HtmlNodeRendererContext context;
        private final HtmlWriter html;
        private final BiFunction<Integer, Picture, String> address;

        OwnNodes(HtmlNodeRendererContext context, BiFunction<Integer, Picture, String> address) {
            this.context = context;
            this.html = context.getWriter();
            this.address = address;
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class, Formula.LoneDollar.class, Link.class, Image.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof Formula formula) {
                formula(formula);
            } else if (node instanceof Link link) {
                link(link);
            } else if (node instanceof Image image) {
                image(image);
            } else {
                html.text("$");
            }
        }

        private void formula(Formula formula) {
            html.tag("span", Map.of("class", formula.displayed() ? "formula displayed" : "formula"));
            try {
                html.raw(MathMl.of(formula.tex(), formula.displayed()));
            } catch (InputException reportedByVerify) {
                context.render(new Code(formula.source()));
            }
            html.tag("/span");
        }

        /** One that is not followed is shown as it was typed, since {@code [ab](a|b)} may have been no link at all. */
        private void link(Link link) {
            boolean followed = Markdown.isFollowed(link);
            if (followed) {
                html.tag("a", Map.of("href", link.getDestination()));
            } else {
                html.text("[");
            }
            for (Node child = link.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            if (followed) {
                html.tag("/a");
            } else {
                html.text("](" + link.getDestination() + ")");
            }
        }

        private void image(Image image) {
            String alt = Markdown.all(image, Node.class).stream()
                    .map(StatementHtml::ownText)
                    .collect(Collectors.joining());
            Optional<Picture> picture = read(image);
            if (picture.isPresent()) {
                String source = address.apply(images.indexOf(image) + 1, picture.get());
                html.tag("img", new TreeMap<>(Map.of("src", source, "alt", alt)), true);
            } else {
                context.render(new Code("![" + alt + "](" + image.getDestination() + ")"));
            }
        }
    }

    private static String ownText(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof Formula formula ? formula.tex() : "";
    }
}
