package nerode.task;

import nerode.core.Position;
import nerode.task.yaml.Field;
import nerode.task.yaml.Fields;

/**
 * The question as the teacher wrote it. Nothing here parses it, so grading never pays for its markup.
 *
 * @param formatChosen whether the task names its format
 */
public record Statement(String text, Format format, boolean formatChosen, Position position) {
    public static final Statement NONE = new Statement("", Format.TEXT, false, new Position(1, 1));

    /** The values of {@code statement-format}. */
    public enum Format {
        TEXT,
        MARKDOWN
    }

    public static Statement read(Fields task) {
        return new Statement(
                task.text("statement", "").strip(),
                task.keyword("statement-format", Format.TEXT),
                task.get("statement-format").isPresent(),
                task.get("statement").map(Field::position).orElse(NONE.position));
    }

    public boolean isMarkdown() {
        return format == Format.MARKDOWN;
    }
}
