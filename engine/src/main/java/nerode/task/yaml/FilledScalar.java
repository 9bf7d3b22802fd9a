package nerode.task.yaml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import nerode.core.Position;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A text with a variant's values in it. It remembers how it was typed, so that a fault keeps its place in the file. */
final class FilledScalar extends ScalarNode {
    private final String typed;
    private final Map<String, Field> values;

    FilledScalar(ScalarNode node, Map<String, Field> values) {
        super(
                node.getTag(),
                Template.MASKED
                        .matcher(node.getValue())
                        .replaceAll(found ->
                                Matcher.quoteReplacement(value(values, found).text())),
                node.getStartMark(),
                node.getEndMark(),
                node.getScalarStyle());
        this.typed = node.getValue();
        this.values = values;
    }

    private static Field value(Map<String, Field> values, MatchResult placeholder) {
        return Objects.requireNonNull(values.get(placeholder.group(1)));
    }

    String typed() {
        return typed;
    }

    /** The values that went into it. */
    List<Field> parts() {
        return Template.MASKED
                .matcher(typed)
                .results()
                .map(found -> value(values, found))
                .toList();
    }

    /** Where a place of the filled text was typed. Any place within a value is that of its placeholder. */
    Position typedPlace(Position filled) {
        String text = getValue();
        int offset = 0;
        for (int line = 1; line < filled.line(); line++) {
            offset = text.indexOf('\n', offset) + 1;
        }
        offset = text.offsetByCodePoints(
                offset, Math.min(filled.column() - 1, text.codePointCount(offset, text.length())));
        Matcher placeholder = Template.MASKED.matcher(typed);
        while (placeholder.find() && placeholder.start() <= offset) {
            int length = value(values, placeholder).text().length();
            if (offset < placeholder.start() + length) {
                return Position.of(typed, placeholder.start());
            }
            offset += placeholder.group().length() - length;
        }
        return Position.of(typed, offset);
    }
}
