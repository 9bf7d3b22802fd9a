package nerode.notation;

import java.util.List;
import nerode.core.Description;
import nerode.notation.grammar.RuleLines;
import nerode.notation.machine.Heading;
import nerode.notation.machine.Prose;
import nerode.notation.machine.StateMarks;
import nerode.notation.machine.TransitionTable;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** Tells from its lines whether a text is a regex, a grammar or an automaton of either kind. */
final class TextKind {
    private TextKind() {}

    /** Finite and pushdown automata both count as {@code AUTOMATON}: their moves tell them apart later. */
    static Description.Kind of(Span text, Context context) {
        if (!text.containsAny(":=>→\n")) {
            return Description.Kind.REGEX;
        }
        List<Span> lines = Prose.lines(text, context);
        boolean rules = false;
        boolean start = false;
        for (Span line : lines) {
            for (Span statement : statements(line, context)) {
                Heading heading = Heading.of(statement);
                if (isMachineLine(statement, heading, context)) {
                    return Description.Kind.AUTOMATON;
                }
                start |= heading != null && heading.key() == Heading.Key.START && statement.skipLetters(0) > 1;
                rules |= isRule(statement, context);
            }
        }
        if (TransitionTable.hasStartMark(lines) || (!rules && namesStartAndEnd(lines))) {
            return Description.Kind.AUTOMATON;
        }
        if (rules || hasEquations(lines, context)) {
            return Description.Kind.GRAMMAR;
        }
        return start || listsEdges(lines, context) ? Description.Kind.AUTOMATON : Description.Kind.REGEX;
    }

    private static List<Span> statements(Span line, Context context) {
        return line.containsAny(";") && !context.has(';') ? Fields.split(line, ";") : List.of(line);
    }

    /** {@code S = p} and {@code F = q} would be rules, were it not for a line that is none. */
    private static boolean namesStartAndEnd(List<Span> lines) {
        boolean start = false;
        boolean end = false;
        boolean edge = false;
        for (Span line : lines) {
            Heading heading = Heading.of(line);
            start |= heading != null && heading.key() == Heading.Key.START;
            end |= heading != null && heading.key() == Heading.Key.ACCEPT;
            edge |= !line.containsAny("=:|") && line.count(' ') > 1;
        }
        return start && end && edge;
    }

    private static boolean isMachineLine(Span line, @Nullable Heading heading, Context context) {
        if (heading != null) {
            // A single letter could also name a regex or a nonterminal.
            boolean letter = line.skipLetters(0) == 1;
            boolean set = line.isAny(0, "FQZ") && Fields.isGroup(heading.value(), '{') && !context.has('{');
            return switch (heading.key()) {
                case ACCEPT, STATES -> !letter || set;
                case STACK, STACK_SYMBOLS, ACCEPTANCE -> !letter;
                case TUPLE ->
                    line.containsAny("δΔ")
                            || (Fields.items(heading.value().inner(), ",").size() > 4 && line.count('{') > 1);
                default -> false;
            };
        }
        Heading loose = Heading.withoutColon(line);
        if (loose != null && loose.key() == Heading.Key.ACCEPT && Fields.arrow(line, 0) < 0) {
            return context.symbolLength(line, 0) == 0 && !context.isOpen();
        }
        return isTransition(Fields.withoutNumber(line, context), context) || StateMarks.isRemarkedStart(line);
    }

    private static boolean isTransition(Span line, Context context) {
        if (line.has(0, "δ(") || line.has(0, "delta(")) {
            return line.containsAny(",");
        }
        int arrow = Fields.arrow(line, 0);
        if (arrow <= 0 || line.at(0) == '|') {
            return false;
        }
        // A rule's left side has neither a labelled arrow's dash nor a list of state and symbol.
        Span left = Fields.beforeArrow(line, arrow);
        boolean dash = left.indexOf(" -", 0) > 0 && !context.has('-');
        boolean list = Fields.next(left, 0, ",") < left.length() && !context.has(',');
        return (dash || list) && !left.containsAny("<:=");
    }

    private static boolean isRule(Span line, Context context) {
        int arrow = Fields.arrow(line, 0);
        if (arrow <= 0) {
            return false;
        }
        Span sign = line.slice(arrow, arrow + Fields.arrowLength(line, arrow));
        boolean named = context.symbolLength(line, 0) == 0 && !line.isAny(0, "([\\");
        return !sign.is(":=") && (!context.spells(sign) || named || (line.at(0) == '<' && line.at(arrow - 1) == ' '));
    }

    /** {@code S = aSb | ε} is a rule if its name recurs or there are more such lines; {@code R = a*} is a regex. */
    private static boolean hasEquations(List<Span> lines, Context context) {
        int count = 0;
        for (Span line : lines) {
            int sign = RuleLines.equalsSign(line);
            if (sign < 0 || context.symbolLength(line, 0) > 0 || line.at(0) == 'Σ' || line.has(0, "alphabet")) {
                continue;
            }
            String name = line.before(sign).toString();
            Span right = line.after(sign + 1);
            boolean label = right.isEmpty() || right.has(0, name + "(") || right.indexOfAny("=", 1) > 0;
            boolean recurs = recurs(name, right);
            count += label
                    ? (line.containsAny(";") && line.count('=') > 1 ? 2 : 0)
                    : recurs || line.at(0) == '<' ? 2 : 1;
        }
        return count > 1;
    }

    private static boolean recurs(String name, Span right) {
        return (Character.isUpperCase(name.charAt(0)) || name.length() > 2)
                && right.indexOf(name, 0) >= 0
                && !name.equals("U");
    }

    /** Edges or a table with no heading: worth a message about the start state, not about a stray {@code q}. */
    private static boolean listsEdges(List<Span> lines, Context context) {
        if (lines.size() < 2) {
            return false;
        }
        Heading first = Heading.withoutColon(lines.get(0));
        Span corner = lines.get(0).before(Fields.next(lines.get(0), 0, " \t|"));
        if ((first != null || TransitionTable.isCorner(corner.toString()))
                && context.symbolLength(lines.get(0), 0) == 0) {
            return true;
        }
        for (Span line : lines) {
            if (line.containsAny("*()+|") || Fields.items(line, " \t,").size() < 3) {
                return false;
            }
        }
        return !context.alphabet().hasLongSymbols() || context.symbolLength(lines.get(0), 0) == 0;
    }

    /** Whether an automaton's text has a stack, so that {@code #} and {@code $} may be stack symbols. */
    static boolean mentionsStack(Span text) {
        for (Span line : text.lines()) {
            Heading heading = Heading.of(line);
            int comma = Fields.find(line, 0, ",");
            if (heading != null && (heading.key() == Heading.Key.STACK || heading.key() == Heading.Key.STACK_SYMBOLS)) {
                return true;
            }
            if (heading != null
                    && heading.key() == Heading.Key.TUPLE
                    && Fields.items(heading.value().inner(), ",").size() > 5) {
                return true;
            }
            if (heading == null && comma > 0 && (line.count(',') > 1 || line.indexOfAny("/;>→", comma) > 0)) {
                return true;
            }
        }
        return false;
    }
}
