package nerode.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.task.Statement;
import nerode.task.Task;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Where a statement will not look as its author meant.
 *
 * @param problems what students will miss
 * @param warnings what they will see in another form
 * @param notes for a statement in plain text, which is never at fault
 */
public record StatementCheck(List<Message> problems, List<Message> warnings, List<Message> notes) {
    /** A formula, a picture, a link, bold text, code, a heading, or the rule under a table's head. */
    private static final Pattern MARKUP =
            Pattern.compile("\\$[^$\\s]\\$(?!\\w)|\\$(?=[^$\\n]*[\\\\^_=])[^$\\s][^$\\n]*(?<!\\s)\\$|\\$\\$[^$]+\\$\\$"
                    + "|!\\[[^]\\n]*]\\([^)\\n]+\\)|]\\(https?://|(?<!\\S)\\*\\*\\p{L}[\\p{L} ]+\\*\\*|`[^`\\n]+`"
                    + "|(?m:^#{2,6} \\S)|\\| ?:?---+:? ?\\|");

    /** LaTeX raises one digit. In {@code 0^21^3} that is meant, and in {@code a^12} hardly. */
    private static final Pattern LONG_SCRIPT = Pattern.compile("[_^][0-9]{2,}+(?![_^])");

    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]{2,}");

    private static final Pattern BEFORE_KLEENE_STAR = Pattern.compile("(?s).*[\\p{L}\\p{N})}]");

    public static StatementCheck of(Task task) {
        StatementCheck check = new StatementCheck(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Statement statement = task.statement();
        if (statement.isMarkdown()) {
            Node document = Markdown.parse(statement.text());
            Markdown.all(document, Image.class).forEach(image -> check.picture(task, image.getDestination()));
            Markdown.all(document, Node.class).forEach(check::inspect);
        } else if (!statement.formatChosen() && MARKUP.matcher(statement.text()).find()) {
            check.notes.add(Message.of("statement.looks-like-markdown"));
        }
        return new StatementCheck(once(check.problems), once(check.warnings), once(check.notes));
    }

    private static List<Message> once(List<Message> messages) {
        return messages.stream().distinct().toList();
    }

    private void picture(Task task, String name) {
        try {
            Picture.read(task.file(), name);
        } catch (InputException e) {
            problems.add(Message.of("statement.picture", Message.excerpt(name), e.reason()));
        }
    }

    private void inspect(Node node) {
        if (node instanceof Formula formula) {
            formula(formula);
        } else if (node instanceof Formula.LoneDollar) {
            warnings.add(Message.of("statement.lone-dollar"));
        } else if (node instanceof Text text) {
            COMMAND.matcher(text.getLiteral())
                    .results()
                    .findFirst()
                    .ifPresent(command -> warnings.add(Message.of("statement.outside-formula", command.group())));
        } else if (node instanceof Link link && !Markdown.isFollowed(link)) {
            warnings.add(Message.of("statement.link", Message.excerpt(link.getDestination())));
        } else if (node instanceof Emphasis
                && node.getPrevious() instanceof Text before
                && BEFORE_KLEENE_STAR.matcher(before.getLiteral()).matches()) {
            String text = before.getLiteral();
            warnings.add(Message.of("statement.star", Message.excerpt(text.substring(text.lastIndexOf(' ') + 1))));
        }
    }

    private void formula(Formula formula) {
        String source = Message.excerpt(formula.source().replaceAll("\\s+", " "));
        try {
            MathMl.of(formula.tex(), formula.displayed());
        } catch (InputException e) {
            warnings.add(Message.of("statement.formula", source, e.reason()));
        }
        Matcher script = LONG_SCRIPT.matcher(formula.tex());
        if (script.find()) {
            warnings.add(Message.of("statement.long-script", source, script.group()));
        }
    }
}
