package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/**
 * One transition of a text, cut into its parts.
 *
 * @param label what is read; in a move with {@code push}, what is read and popped
 * @param to one state or several
 */
record Arc(Span from, Span label, Span to, @Nullable Span push) {
    /** The transitions on a line, in any of the usual spellings. */
    static List<Arc> of(Span line, Context context) {
        int call = callLength(line);
        int tuple = line.at(0) == '(' ? Fields.groupEnd(line, 0) : -1;
        if (call > 0 || (tuple > 0 && isMapsTo(line, line.skipSpaces(tuple)))) {
            return function(line, call);
        }
        if (tuple == line.length()) {
            return tuple(line.inner(), line);
        }
        return named(withCommas(line, context), context);
    }

    /** {@code p a Z q AZ}, {@code p a Z -> q AZ} and {@code p | a | q} with commas between their fields. */
    private static Span withCommas(Span line, Context context) {
        if (line.count('|') == 2
                && line.containsAny(" ")
                && Fields.next(line, 0, "|") == line.skipSpaces(nameEnd(line))) {
            return line.overwriting(0, line.toString().replace('|', ','));
        }
        if (line.count(' ') < 4 || line.containsAny(",|:;/+") || context.isOpen()) {
            return line;
        }
        List<Span> fields = Fields.items(line, " \t");
        int target = fields.size() == 6 && Fields.arrow(fields.get(3), 0) == 0 ? 4 : 3;
        if (fields.size() != target + 2 || !isMove(fields, target, context)) {
            return line;
        }
        char[] text = line.toString().toCharArray();
        for (int field = 0, end = 0; field <= target; field++) {
            end = line.skipSpaces(end) + fields.get(field).length();
            text[end] = target == 4 && (field == 2 || field == 3) ? ' ' : ',';
        }
        return line.overwriting(0, new String(text));
    }

    private static boolean isMove(List<Span> fields, int target, Context context) {
        return context.isWord(fields.get(1))
                && !context.isWord(fields.get(target))
                && Fields.arrow(fields.get(target), 0) < 0
                && Fields.arrow(fields.get(2), 0) < 0;
    }

    /** Whether a line is like {@code a -> p}, and needs the state of a line above. */
    static boolean lacksSource(Span line, Context context) {
        int arrow = Fields.arrow(line, 0);
        Span label = line.before(Math.max(0, arrow));
        Span first = label.before(Fields.next(label, 0, ","));
        boolean symbol = context.isWord(first) || (context.isOpen() && first.length() == 1);
        return !first.isEmpty() && symbol && !line.containsAny(":");
    }

    private static boolean isMapsTo(Span line, int index) {
        return line.isAny(index, "=→⊢") || line.has(index, "->");
    }

    /** The spellings that start with the name of a state. */
    private static List<Arc> named(Span line, Context context) {
        int end = nameEnd(line);
        int next = line.skipSpaces(end);
        boolean commaLabel = next > end && context.has(',') && Fields.arrow(line, 0) < 0;
        if (line.at(next) == ',' && !commaLabel) {
            return commaForm(line, next);
        }
        if (end == 0 || next == line.length()) {
            throw line.fault("notation.machine.bad-line");
        }
        Span rest = line.after(line.at(next) == ':' && (next == end || !context.has(':')) ? next + 1 : next);
        if (line.at(next) == ':' && Fields.arrow(rest, 0) > 0) {
            return adjacent(line.before(end), rest, line, context);
        }
        return List.of(spaced(line.before(end), rest, line, context));
    }

    /** {@code q: a -> p, b -> r}, where a comma that follows a target starts the next transition. */
    static List<Arc> adjacent(Span from, Span rest, Span line, Context context) {
        List<Arc> arcs = new ArrayList<>();
        for (int start = 0; start < rest.length(); ) {
            int arrow = Fields.arrow(rest, start);
            if (arrow < 0) {
                throw line.fault("notation.machine.bad-line");
            }
            int target = rest.skipSpaces(arrow + Fields.arrowLength(rest, arrow));
            boolean move = rest.slice(start, arrow).containsAny(",");
            int end = Fields.arrow(rest, target) < 0 ? rest.length() : Fields.next(rest, target, move ? ",|" : ",| ");
            Limits.add(arcs, spaced(from, rest.slice(start, end).strip(), line, context), line);
            start = rest.isAny(rest.skipSpaces(end), ",|") ? rest.skipSpaces(end) + 1 : end + 1;
        }
        return arcs;
    }

    /** The length of {@code δ(} or the like, or 0. */
    static int callLength(Span line) {
        int name = line.skipLetters(0);
        while (line.at(0) == 'δ' && (Character.isLetterOrDigit(line.at(name)) || line.isAny(name, "_'"))) {
            name++;
        }
        int open = line.skipSpaces(name);
        boolean known = line.at(0) == 'δ'
                || switch (line.before(name).toString()) {
                    case "σ", "Δ", "d", "delta", "Delta", "f", "t", "T", "move" -> true;
                    default -> false;
                };
        return known && line.at(open) == '(' && line.indexOfAny("=→>∋", open) > 0 && line.containsAny(",")
                ? open + 1
                : 0;
    }

    private static int nameEnd(Span line) {
        int end = Fields.next(line, 0, " \t,→:");
        int dash = Fields.next(line.slice(0, end), 0, "-");
        return dash > 0 && dash < end && Fields.arrow(line, dash) >= 0 && Fields.arrow(line, dash) <= end ? dash : end;
    }

    /** {@code δ(q, a) = p} and {@code (q, a, Z) -> (p, AZ)}. */
    private static List<Arc> function(Span line, int call) {
        int open = Math.max(call, 1);
        for (int i = Fields.find(line, open, ")"); i >= 0; i = Fields.find(line, i + 1, ")")) {
            int sign = line.skipSpaces(i + 1);
            if (Fields.arrowLength(line, sign) > 0 || line.isAny(sign, "=∋⊢")) {
                Span right = Fields.afterArrow(line, sign);
                if (call == 0 && Fields.find(right, 0, ":") > 0) {
                    return List.of(targetFirst(line.before(i + 1), right, line));
                }
                return sides(line.slice(open, i).strip(), right, line);
            }
        }
        throw line.fault("notation.machine.bad-line");
    }

    /** {@code q, a -> p} and {@code q, a, Z -> p, AZ}, or the same with commas only. */
    private static List<Arc> commaForm(Span line, int comma) {
        int arrow = Fields.arrow(line, comma);
        if (arrow < 0) {
            arrow = Fields.findLast(line, "=");
            if (arrow < 0 || line.at(line.skipSpaces(arrow + 1)) == ',') {
                return tuple(line, line);
            }
        }
        return sides(line.before(arrow), Fields.afterArrow(line, arrow), line);
    }

    private static List<Arc> tuple(Span inside, Span line) {
        List<Span> groups = Fields.items(inside, ",");
        if (groups.size() == 2 && Fields.isGroup(groups.get(0), '(')) {
            return sides(groups.get(0).inner(), groups.get(1), line);
        }
        List<Span> parts = groups.size() == 3 ? groups : Fields.split(inside, ",");
        if (parts.size() == 3
                && Fields.next(parts.get(2), 0, " ") == parts.get(2).length()) {
            return List.of(new Arc(parts.get(0), parts.get(1), parts.get(2), null));
        }
        if (parts.size() != 5) {
            throw line.fault("notation.machine.bad-line");
        }
        int third = Fields.find(inside, Fields.find(inside, Fields.find(inside, 0, ",") + 1, ",") + 1, ",");
        return sides(inside.before(third), inside.after(third + 1), line);
    }

    private static List<Arc> sides(Span left, Span right, Span line) {
        int comma = Fields.next(left, 0, ",");
        if (comma == left.length() || comma == 0) {
            throw line.fault("notation.machine.bad-line");
        }
        Span from = left.before(comma);
        Span label = left.after(comma + 1);
        boolean list = Fields.isGroup(label, '{') || Fields.isGroup(label, '[');
        boolean pops = label.length() > 1 && Fields.find(label, 0, ",") >= 0 && !list;
        if (pops && (right.is("∅") || right.is("{}"))) {
            return List.of();
        }
        if (!pops || Fields.find(right, 0, ",") < 0) {
            return List.of(new Arc(from, label, right, null));
        }
        return moves(from, label, right, line);
    }

    private static List<Arc> moves(Span from, Span label, Span right, Span line) {
        List<Arc> arcs = new ArrayList<>();
        for (Span result : results(right.isWrappedIn('{', '}') && right.inner().at(0) == '(' ? right.inner() : right)) {
            int end = Fields.next(result, 0, ",");
            if (end == result.length() || end == 0) {
                throw line.fault("notation.machine.not-a-move");
            }
            Limits.add(arcs, new Arc(from, label, result.before(end), result.after(end + 1)), line);
        }
        return arcs;
    }

    /** The pairs in {@code (p, A), (q, B)}. Brackets may be stack symbols, so only those around a comma count. */
    private static List<Span> results(Span right) {
        if (!right.isWrappedIn('(', ')')) {
            return List.of(Fields.isGroup(right, '{') ? right.inner() : right);
        }
        List<Span> results = new ArrayList<>();
        int start = 1;
        boolean hasComma = false;
        for (int i = 1; i < right.length(); i = Fields.skipQuoted(right, i)) {
            if (!hasComma) {
                i = Fields.next(right, i, ",");
                hasComma = true;
            } else if (right.at(i) == ')') {
                int sign = right.skipSpaces(i + 1);
                int open = right.isAny(sign, ",|") ? right.skipSpaces(sign + 1) : sign;
                if (right.at(open) == '(' && open > i + 1) {
                    Limits.add(results, right.slice(start, i).strip(), right);
                    start = open + 1;
                    i = open;
                    hasComma = false;
                }
            }
        }
        results.add(right.slice(Math.min(start, right.length() - 1), right.length() - 1)
                .strip());
        return results;
    }

    /** {@code q a p}, {@code q -a-> p}, {@code q a -> p} and {@code q -> p : a}, behind the first state. */
    private static Arc spaced(Span from, Span rest, Span line, Context context) {
        int arrow = Fields.arrow(rest, 0);
        int target = targetStart(rest, context);
        if (arrow < 0 || (context.spells(rest.before(target)) && target > 0)) {
            if (target == 0) {
                throw line.fault("notation.machine.bad-line");
            }
            return new Arc(from, rest.before(target), rest.after(target), null);
        }
        if (Fields.beforeArrow(rest, arrow).isEmpty() && !(arrow > 1 && context.has('-'))) {
            return targetFirst(from, Fields.afterArrow(rest, arrow), line);
        }
        for (int later = arrow; later >= 0; later = Fields.arrow(rest, later + Fields.arrowLength(rest, later))) {
            arrow = later;
        }
        Span to = Fields.afterArrow(rest, arrow);
        if (rest.at(0) != '-' && Fields.find(rest, 0, ",") >= 0 && targetStart(to, context) > 0) {
            return new Arc(from, rest.before(target), rest.after(target), null);
        }
        return new Arc(from, dashedLabel(rest.before(arrow), context), to, null);
    }

    private static Span dashedLabel(Span text, Context context) {
        Span label = text.has(0, "on ") && !context.spells(text.before(2)) ? text.after(2) : text;
        int from = 0;
        int to = label.length();
        while (label.at(from) == '-' && from < to - 1 && (from == 0 || !context.has('-'))) {
            from++;
        }
        while (label.at(to - 1) == '-' && to - 1 > from && !context.has('-')) {
            to--;
        }
        label = label.slice(from, to).strip();
        return label.length() > 2 && label.isWrappedIn('(', ')') && !context.has('(') ? label.inner() : label;
    }

    private static Arc targetFirst(Span from, Span rest, Span line) {
        int end = Fields.next(rest, 0, " \t:,");
        Span label = rest.after(end);
        int arrow = Fields.arrow(rest, 0);
        if (arrow > 0 && arrow <= rest.skipSpaces(end)) {
            return new Arc(from, Fields.beforeArrow(rest, arrow), Fields.afterArrow(rest, arrow), null);
        }
        int word = label.skipLetters(0);
        if (label.isAny(0, ":,")) {
            label = label.after(1);
        } else if (label.isSpace(word)
                && List.of("on", "with", "mit", "bei")
                        .contains(label.before(word).toString())) {
            label = label.after(word);
        } else if (label.isWrappedIn('(', ')') || label.isWrappedIn('[', ']')) {
            label = label.at(0) == '[' && !label.containsAny(",") && label.length() > 3 && !label.containsAny("-")
                    ? label.before(0)
                    : label.inner();
        } else {
            throw line.fault("notation.machine.bad-line");
        }
        return new Arc(from, label, rest.before(end), null);
    }

    /** Where the last state, or the list of last states, begins. */
    private static int targetStart(Span rest, Context context) {
        if (rest.isAny(rest.length() - 1, ")]}")) {
            int depth = 0;
            for (int i = rest.length() - 1; i > 0; i--) {
                depth += rest.isAny(i, ")]}") ? 1 : rest.isAny(i, "([{") ? -1 : 0;
                if (depth == 0 && rest.isSpace(i - 1)) {
                    return i;
                }
            }
        }
        int start = 0;
        for (int i = Fields.find(rest, 0, " \t"); i >= 0; i = Fields.find(rest, rest.skipSpaces(i), " \t")) {
            boolean inList = rest.at(i - 1) == ',' || rest.at(rest.skipSpaces(i)) == ',';
            start = inList && !context.has(',') ? start : rest.skipSpaces(i);
        }
        return start == 0 && rest.has(0, ", ") ? 2 : start;
    }
}
