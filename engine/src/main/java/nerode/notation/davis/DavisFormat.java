package nerode.notation.davis;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Description;
import nerode.notation.data.Value;
import nerode.notation.data.Yaml;
import nerode.notation.drawing.Embedded;
import nerode.notation.file.FileFormat;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** The simulator's finite automata, in YAML or in its older syntax. An empty symbol is an empty move. */
public final class DavisFormat implements FileFormat {
    private static final Set<String> KEYS = Set.of("states", "input_alphabet", "start_state", "accept_states", "delta");
    private static final Pattern TAPE = Pattern.compile("(?m)^\\h*+tape_alphabet(?:_extra)?\\h*+[:=]");

    @Override
    public @Nullable Description read(Span file, Context context) {
        Matcher tape = TAPE.matcher(file.toString());
        if (tape.find()) {
            throw file.fault(tape.start(), "notation.file.turing");
        }
        Value root = file.indexOf("input_alphabet:", 0) < 0 ? DavisLines.parse(file) : Yaml.parse(file);
        if (root == null || !root.members().keySet().equals(KEYS) || !isAutomaton(root)) {
            return null;
        }
        Machine machine = new Machine(file, context);
        context.declare(root.get("input_alphabet").strings());
        root.get("states").items().forEach(state -> machine.declare(state.text(), "", null));
        machine.start(machine.declared(root.get("start_state").text()));
        root.get("accept_states").oneOrMany().forEach(state -> machine.accept(machine.declared(state.text())));
        root.get("delta").members().forEach((id, row) -> {
            int from = machine.declared(row.key(id));
            row.members().forEach((read, cell) -> {
                for (Value target : cell.oneOrMany()) {
                    int to = machine.declared(target.text());
                    Embedded.words(cell.key(read), context).forEach(word -> machine.edge(from, word, to, cell.text()));
                }
            });
        });
        return machine.build("notation.file.no-start");
    }

    private static boolean isAutomaton(Value root) {
        return root.get("states").is(Value.Type.LIST)
                && root.get("accept_states").members().isEmpty()
                && isMapping(root.get("delta"))
                && root.get("delta").members().values().stream().allMatch(DavisFormat::isRow);
    }

    private static boolean isRow(Value row) {
        return isMapping(row)
                && row.members().values().stream()
                        .allMatch(cell -> cell.members().isEmpty());
    }

    private static boolean isMapping(Value value) {
        return value.is(Value.Type.MAP) || value.is(Value.Type.ABSENT);
    }
}
