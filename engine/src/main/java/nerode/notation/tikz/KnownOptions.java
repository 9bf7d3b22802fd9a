package nerode.notation.tikz;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** What each option of TikZ does, as far as an automaton is concerned. The table is {@code options.txt}. */
final class KnownOptions {
    /** Each is a heading in the table. */
    enum Effect {
        STATE,
        INITIAL,
        ACCEPTING,
        DOUBLE,
        LOOP,
        DASHED,
        SOLID,
        HIDDEN,
        LABEL,
        REMARK,
        ROUND,
        /** Changes the looks of a node in a way that may set it apart from others. */
        LOOKS,
        /** Harmless, unless its value draws tips or text. */
        DECORATION,
        LAYOUT,
        UNKNOWN
    }

    private static final Map<String, Effect> EFFECTS = load();

    /** A mixture, or a name that ends as the names of xcolor's lists and most names of one's own do. */
    private static final Pattern COLOUR =
            Pattern.compile("[\\w -]*![\\w !.-]*|[a-z]*(?:red|green|blue|cyan|magenta|yellow"
                    + "|black|gr[ae]y|white|brown|lime|olive|orange|pink|purple|teal|violet|gold|goldenrod|orchid|salmon|sienna"
                    + "|turquoise|aquamarine|coral|khaki|maroon|navy|plum|fuchsia|lavender|colou?r)[0-9]*");

    private KnownOptions() {}

    static Effect of(String key) {
        Effect effect = EFFECTS.get(key);
        if (effect != null) {
            return effect;
        }
        return COLOUR.matcher(key.toLowerCase(Locale.ROOT)).matches() ? Effect.LOOKS : Effect.UNKNOWN;
    }

    private static Map<String, Effect> load() {
        Map<String, Effect> effects = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(KnownOptions.class.getResourceAsStream("options.txt"))) {
            Effect effect = Effect.UNKNOWN;
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    effect = Effect.valueOf(line.substring(1, line.indexOf(']')));
                } else if (!line.startsWith("#") && !line.isBlank()) {
                    for (String key : Arrays.asList(line.split(",", -1))) {
                        effects.put(key.strip(), effect);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return effects;
    }
}
