package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** Sorts the statements of an automaton's text into headings and the lines that hold its transitions. */
final class MachineLines {
    private final Context context;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Span> body = new ArrayList<>();
    private boolean braced;
    private boolean awaitsValue;

    MachineLines(Span text, Context context) {
        this.context = context;
        for (Span line : Prose.lines(text, context)) {
            for (Span statement : statements(line)) {
                sort(statement);
            }
        }
    }

    List<Heading> headings() {
        return headings;
    }

    List<Span> body() {
        return body;
    }

    /** A semicolon ends a statement, unless it is a symbol or stands inside {@code a, Z; AZ}. */
    private List<Span> statements(Span line) {
        if (context.has(';') || !line.containsAny(";")) {
            return List.of(line);
        }
        List<Span> statements = new ArrayList<>();
        int from = 0;
        int piece = 0;
        for (int i = Fields.find(line, 0, ";"); i >= 0; i = Fields.find(line, i + 1, ";")) {
            Span before = line.slice(piece, i).strip();
            int comma = Fields.findLast(before, ",");
            boolean inMove = comma > 0
                    && before.count(',') == 1
                    && !before.after(comma + 1).containsAny(" =>→)}");
            boolean label = context.isOpen()
                    && line.isSpace(i - 1)
                    && Fields.items(before, " ").size() == 1;
            if ((!inMove && !label) || Heading.of(before) != null || i == line.length() - 1) {
                Limits.add(statements, line.slice(from, i).strip(), line);
                from = i + 1;
            }
            piece = i + 1;
        }
        statements.add(line.after(from));
        return statements;
    }

    private void sort(Span statement) {
        Span line = withoutStop(statement);
        Heading heading = headingOf(line);
        if (heading == null) {
            boolean title = headings.isEmpty() && body.isEmpty() && Prose.skipsTitle(line, context);
            if (!title && !continuesHeading(line) && !isCaption(line)) {
                transitions(line);
            }
        } else if (heading.key() != Heading.Key.BODY) {
            boolean states = heading.key() == Heading.Key.STATES;
            headings(states ? heading : new Heading(heading.key(), Prose.withoutRemark(heading.value(), context)));
            if (heading.key() == Heading.Key.TUPLE) {
                MachineTuple.transitions(heading).forEach(this::transitions);
            }
        } else if (!isSignature(heading.value())) {
            braced = heading.value().at(0) == '{';
            transitions(braced ? heading.value().after(1) : heading.value());
        }
        awaitsValue = heading != null && heading.value().isEmpty() && heading.key() != Heading.Key.BODY;
    }

    private Span withoutStop(Span line) {
        // In "p, a, A -> q," the comma stands before an empty push.
        boolean emptyPush = line.last() == ',' && line.count(',') == 3 && !line.containsAny(")}");
        return emptyPush ? line : Prose.withoutStop(line, context);
    }

    /** One word with a colon may be a state above its transitions, and is passed over later. */
    private boolean isCaption(Span line) {
        return Prose.isCaption(line, context) && line.containsAny(" ");
    }

    /** Takes a single name or set below a heading that has no value. */
    private boolean continuesHeading(Span line) {
        boolean continues = awaitsValue
                && !line.isEmpty()
                && Fields.next(line, 0, " \t,|>→=") == line.length()
                && line.at(0) != '(';
        if (continues) {
            headings.add(new Heading(headings.remove(headings.size() - 1).key(), line));
        }
        return continues;
    }

    /** Adds a heading, and those that follow on its line: {@code start: p, accept: q}. */
    private void headings(Heading first) {
        Heading heading = first;
        for (int from = 0; ; ) {
            Span value = heading.value();
            int comma = heading.key() == Heading.Key.TUPLE ? value.length() : Fields.next(value, from, ", ");
            if (comma == value.length()) {
                Limits.add(headings, heading, value);
                return;
            }
            Heading next = value.isSpace(comma + 1) ? null : Heading.keyed(value.slice(comma + 1, value.length()));
            from = next == null ? comma + 1 : 0;
            if (next != null) {
                Limits.add(
                        headings,
                        new Heading(heading.key(), value.before(value.at(comma - 1) == ',' ? comma - 1 : comma)),
                        value);
                heading = next;
            }
        }
    }

    /** {@code δ: Q × Σ → Q} says nothing about this automaton. */
    private static boolean isSignature(Span value) {
        return value.at(0) == 'Q' && value.containsAny("Σ") && Fields.arrow(value, 0) > 0;
    }

    private @Nullable Heading headingOf(Span line) {
        // Where "is" is a symbol, "p is final" is an edge.
        Heading heading =
                context.alphabet().contains("is") || context.alphabet().contains("ist")
                        ? Heading.keyed(line)
                        : Heading.of(line);
        if (heading != null) {
            boolean row =
                    line.skipLetters(0) == 1 && heading.key() != Heading.Key.BODY && heading.key() != Heading.Key.TUPLE;
            boolean aboveRows = row && heading.value().isEmpty() && line.last() == ':' && !body.isEmpty();
            return aboveRows || (row && Fields.arrow(heading.value(), 0) >= 0) ? null : heading;
        }
        return withoutColon(line);
    }

    private @Nullable Heading withoutColon(Span line) {
        Heading loose = Heading.withoutColon(line);
        if (loose == null || Fields.arrow(line, 0) >= 0 || line.containsAny("|")) {
            return null;
        }
        // "start a q1" is an edge from a state of that name.
        List<Span> items = Fields.items(loose.value(), " \t,");
        boolean label = items.size() > 1
                && (context.isWord(items.get(0))
                        || Quotes.isQuotation(items.get(0))
                        || (context.isOpen() && items.get(0).length() == 1));
        return label ? null : loose;
    }

    private void transitions(Span text) {
        Span line = text;
        if (braced && line.last() == '}' && line.count('}') > line.count('{')) {
            line = line.before(line.length() - 1);
        }
        Span plain = Fields.withoutNumber(line, context);
        line = plain.containsAny("=→>") ? plain : line;
        if (Arc.callLength(line) > 0) {
            calls(line, line.before(line.indexOf("(", 0) + 1).toString());
        } else if (line.at(0) == '(' && isListOfTuples(line)) {
            Fields.items(line, ",").forEach(this::add);
        } else {
            arrows(line);
        }
    }

    /** {@code (p, a) -> q, (p, b) -> r} and {@code p -a-> q, p -b-> r} are two transitions each. */
    private void arrows(Span line) {
        int from = 0;
        for (int arrow = Fields.arrow(line, 0); arrow > 0; ) {
            int comma = Fields.next(line, line.skipSpaces(arrow + Fields.arrowLength(line, arrow)), ", ");
            int next = line.skipSpaces(comma + 1);
            int dash = line.skipSpaces(Fields.next(line, next, " -,"));
            arrow = line.at(comma) == ',' ? Fields.arrow(line, next) : -1;
            if (arrow < 0
                    || !(line.at(from) == '(' ? line.at(next) == '(' : line.at(dash) == '-' && dash < arrow - 1)) {
                break;
            }
            add(line.slice(from, comma).strip());
            from = next;
        }
        add(line.after(from));
    }

    private static boolean isListOfTuples(Span line) {
        for (Span item : Fields.items(line, ",")) {
            if (!Fields.isGroup(item, '(')) {
                return false;
            }
        }
        return true;
    }

    private void calls(Span line, String call) {
        int from = 0;
        while (from < line.length()) {
            int next = line.indexOf(call, from + 1);
            while (next > 0 && !line.isAny(next - 1, ", \t")) {
                next = line.indexOf(call, next + 1);
            }
            Span one = line.slice(from, next < 0 ? line.length() : next).strip();
            add(one.last() == ',' ? one.before(one.length() - 1) : one);
            from = next < 0 ? line.length() : next;
        }
    }

    private void add(Span line) {
        if (!line.isEmpty()) {
            Limits.add(body, line, line);
        }
    }
}
