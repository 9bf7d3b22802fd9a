package nerode.equivalence.proof.argument;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Lang;
import nerode.core.Message;

/** A sentence of a proof, with those that complete or justify it. */
public record Step(Message text, List<Step> details) {
    private static final String INDENT = "  ";

    public static Step of(String key, Object... arguments) {
        return new Step(Message.of(key, arguments), List.of());
    }

    /** One line a sentence, with details indented. */
    public List<String> lines(Lang lang) {
        List<String> lines = new ArrayList<>(List.of(text.in(lang)));
        details.forEach(detail -> detail.lines(lang).forEach(line -> lines.add(INDENT + line)));
        return lines;
    }
}
