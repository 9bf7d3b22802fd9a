package nerode.notation.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.core.Message;
import nerode.notation.source.Context;
import nerode.notation.token.Tokens;

/** Makes sense of a target that is known as a state from nowhere else: it has no row, or stands in what may be prose. */
final class Targets {
    private static final List<String> DEAD_ENDS = List.of(
            "dead", "trap", "sink", "err", "rej", "fail", "fehler", "fang", "müll", "pozo", "puits", "morto", "⊥");
    private static final int LONGEST_SET = 100;

    private final Set<String> known;
    private final boolean table;
    private final Context context;

    /** Other spellings of the rows' names: in another case, without their letter, without a mark. */
    private final Map<String, String> respelled = new HashMap<>();

    /** {@code known} has the states that have a row or transitions, or stand under a heading. */
    Targets(List<String> rows, Set<String> known, Context context) {
        this.known = known;
        this.table = !rows.isEmpty();
        this.context = context;
        for (String row : rows) {
            respelled.putIfAbsent(StateNames.folded(row), row);
            String index = StateNames.folded(row.substring(Math.min(1, row.length())));
            if (!index.isEmpty() && Character.isLetter(row.charAt(0)) && Character.isDigit(index.charAt(0))) {
                respelled.putIfAbsent(index, row);
            }
            if (endsInMark(row)) {
                respelled.putIfAbsent(StateNames.folded(row.substring(0, row.length() - 1)), row);
            }
        }
    }

    /** Whether a name is like {@code 3F} or {@code q2+}, whose last sign says "accepting" in some books. */
    static boolean endsInMark(String name) {
        int last = name.length() - 1;
        return last > 0
                && (name.charAt(last) == '+'
                        || ("Ff".indexOf(name.charAt(last)) >= 0 && Character.isDigit(name.charAt(last - 1))));
    }

    /** The states that one name among a transition's targets stands for. */
    List<String> meant(String name, Tokens targets) {
        if (known.contains(name)) {
            return List.of(name);
        }
        boolean prose = targets.size() > 1
                && !targets.isGroup("{[")
                && !targets.contains(",|∪/")
                && targets.name().contains(" ");
        if (prose && !targets.name().contains(" or ")) {
            throw targets.fault("notation.machine.prose-target");
        }
        if (!table || DEAD_ENDS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains)) {
            return List.of(name);
        }
        String row = respelled.get(StateNames.folded(name));
        List<String> states = row != null ? List.of(row) : rowsIn(name);
        if (!states.isEmpty()) {
            context.note(
                    states.size() == 1 ? "notation.note.same-state" : "notation.note.several-states",
                    Message.excerpt(name),
                    states);
        }
        if (context.isUnopposed() && row == null) {
            context.object(targets.fault(0, "notation.machine.no-row", Message.excerpt(name)));
        }
        return states.isEmpty() ? List.of(name) : states;
    }

    /** The rows whose names run together in this one, as in {@code q0q1} and {@code q0+q1}; or nothing. */
    private List<String> rowsIn(String name) {
        List<String> rows = new ArrayList<>();
        String rest = name.length() > LONGEST_SET ? "" : StateNames.folded(name.replace("+", ""));
        while (!rest.isEmpty()) {
            int end = rest.length();
            while (end > 0 && !respelled.containsKey(rest.substring(0, end))) {
                end--;
            }
            String row = respelled.get(rest.substring(0, end));
            if (row == null || rows.contains(row)) {
                return List.of();
            }
            rows.add(row);
            rest = rest.substring(end);
        }
        return rows;
    }
}
