package nerode.notation.json;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.notation.automatalib.AutomataLib;
import nerode.notation.data.Json;
import nerode.notation.data.Value;
import nerode.notation.drawing.Embedded;
import nerode.notation.file.FileFormat;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.stanford.StanfordAutomaton;
import org.jspecify.annotations.Nullable;

/** Tells from its keys which tool wrote a JSON file. */
public final class JsonFormat implements FileFormat {
    @Override
    public @Nullable Description read(Span file, Context context) {
        Span text = file.strip();
        Value root;
        try {
            root = Json.parse(text.has(0, "http") ? behindHash(text) : text);
        } catch (InputException e) {
            // A Python dictionary starts as JSON does, and may hold sets.
            if (text.indexOf("input_symbols", 0) >= 0) {
                return null;
            }
            throw e;
        }
        if (root.get("automaton").has("States")) {
            return Flaci.read(root, context);
        }
        if (root.has("grammar") && root.has("text")) {
            return Embedded.grammar(root.get("text").text(), context);
        }
        if (Simulator.wrote(root)) {
            return Simulator.read(root, context);
        }
        if (Designer.wrote(root)) {
            return Designer.read(root, context);
        }
        if (Automatarium.wrote(root)) {
            return Automatarium.read(root, context);
        }
        if (StanfordAutomaton.isOne(root)) {
            return StanfordAutomaton.read(root, context);
        }
        if (AutomataLib.hasArguments(root)) {
            return AutomataLib.read(root, context);
        }
        throw Teacher.because("formats.teacher.other-tool", "JSON");
    }

    /** A link to automatonsimulator.com holds the JSON behind its {@code #}. */
    private static Span behindHash(Span link) {
        int hash = link.indexOf("#", 0) + 1;
        try {
            String json = URLDecoder.decode(link.after(hash).toString().replace("+", "%2B"), StandardCharsets.UTF_8);
            if (json.startsWith("{")) {
                return link.rewritten(json, hash);
            }
        } catch (IllegalArgumentException e) {
            throw link.fault(hash, "notation.file.bad-json");
        }
        throw link.fault(hash, "notation.file.bad-json");
    }
}
