package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Pda;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/**
 * The headings that a tuple stands for: {@code (Q, Σ, δ, q0, F)}, also with q0 before δ, and for a pushdown automaton
 * {@code (Q, Σ, Γ, δ, q0, Z0, F)}, also without Z0 or without F.
 */
final class MachineTuple {
    private final List<Span> parts;
    private final List<Heading> written;
    private final List<Heading> implied = new ArrayList<>();

    MachineTuple(Heading tuple, List<Heading> written) {
        this.parts = Fields.items(tuple.value().inner(), ",");
        this.written = written;
    }

    /** The transitions that are written out inside the tuple. */
    static List<Span> transitions(Heading tuple) {
        List<Span> parts = Fields.items(tuple.value().inner(), ",");
        for (Span part : parts.subList(2, parts.size() - 1)) {
            if (Fields.isGroup(part, '{')
                    && Fields.items(part.inner(), ",").stream().anyMatch(MachineTuple::isTransition)) {
                return List.of(part.inner());
            }
        }
        return List.of();
    }

    private static boolean isTransition(Span item) {
        return Fields.arrow(item, 0) > 0 || (item.at(0) == '(' && item.count(',') > 1);
    }

    /** What the tuple gives and no heading does. A part that only stands for something, such as F, gives nothing. */
    List<Heading> headings(StateNames names, Machine machine, Context context) {
        boolean pushdown = parts.size() > 5;
        implyStart(names, pushdown);
        Span last = parts.get(parts.size() - 1);
        boolean letter = last.is("F") || last.is("E");
        boolean states = last.at(0) == '{' || (!pushdown && !last.is("∅") && (!letter || names.isSource(last)));
        if (states) {
            imply(Heading.Key.ACCEPT, last);
        }
        if (pushdown && parts.get(2).at(0) == '{') {
            imply(Heading.Key.STACK_SYMBOLS, parts.get(2));
        }
        if (parts.size() == 7 || (pushdown && !states && !letter && !names.isSource(last))) {
            implyStack(machine, context);
        }
        return implied;
    }

    private void implyStart(StateNames names, boolean pushdown) {
        for (int i = pushdown ? 3 : 2; i < Math.min(5, parts.size() - 1); i++) {
            Span part = parts.get(i);
            Span first = part.at(0) == '{' ? part.after(1).before(Fields.next(part.after(1), 0, ",}")) : part;
            if (names.isSource(part) || names.isSource(first)) {
                imply(Heading.Key.START, part);
            }
        }
    }

    private void implyStack(Machine machine, Context context) {
        imply(Heading.Key.STACK, parts.get(5));
        Span last = parts.get(parts.size() - 1);
        boolean none = parts.size() == 6 || last.is("∅") || last.is("{}");
        if (none && !isWritten(Heading.Key.ACCEPT) && !isWritten(Heading.Key.ACCEPTANCE)) {
            machine.acceptBy(Pda.Acceptance.EMPTY_STACK);
            context.note("notation.note.tuple-empty-stack");
        }
    }

    private void imply(Heading.Key key, Span value) {
        if (!isWritten(key)) {
            implied.add(new Heading(key, value));
        }
    }

    private boolean isWritten(Heading.Key key) {
        return written.stream().anyMatch(heading -> heading.key() == key);
    }
}
