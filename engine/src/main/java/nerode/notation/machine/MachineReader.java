package nerode.notation.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.core.Description;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Reads a finite or pushdown automaton from text. */
public final class MachineReader {
    private final Context context;
    private final Machine machine;
    private final StateMarks marks = new StateMarks();
    private final List<Span> listed = new ArrayList<>();

    private MachineReader(Span text, Context context) {
        this.context = context;
        this.machine = new Machine(text, context);
    }

    /** With {@code pushdown}, a text without any move is a pushdown automaton too. */
    public static Description read(Span text, boolean pushdown, Context context) {
        return new MachineReader(text, context).read(new MachineLines(text, context), pushdown);
    }

    private Description read(MachineLines lines, boolean pushdown) {
        if (pushdown && lines.body().isEmpty()) {
            machine.startStackWith(Word.EMPTY);
        }
        List<Arc> arcs = inUsualOrder(arcs(lines.body()));
        StateNames names = new StateNames(arcs, context);
        List<Heading> headings = new ArrayList<>(lines.headings());
        for (Heading heading : lines.headings()) {
            if (heading.key() == Heading.Key.TUPLE) {
                headings.addAll(new MachineTuple(heading, lines.headings()).headings(names, machine, context));
                break;
            }
        }
        MachineSettings.apply(headings, machine, context);
        headings.forEach(this::take);
        for (Span list : listed) {
            if (!list.is("...") && !(listed.size() == 1 && names.isCount(list))) {
                names.headed(list).forEach(machine::state);
            }
        }
        for (Span list : marks.starts()) {
            names.headed(list).forEach(name -> machine.start(machine.state(name)));
        }
        BitSet connected = connect(arcs, names);
        for (Span list : marks.accepting()) {
            names.headed(list).forEach(name -> machine.accept(machine.state(name)));
        }
        noteStrays(connected);
        return machine.build("notation.machine.no-start");
    }

    private List<Arc> arcs(List<Span> written) {
        List<Span> body = new ArrayList<>();
        for (Span line : written) {
            body.add(marks.withoutRemarks(line));
        }
        TransitionTable table = TransitionTable.of(body, marks, context);
        if (table != null) {
            listed.addAll(table.states());
            return bounded(table.arcs());
        }
        List<Arc> arcs = new ArrayList<>();
        Span state = null;
        boolean above = false;
        for (Span marked : body) {
            Span line = Prose.withoutRemark(marks.line(marked), context);
            int colon = Fields.next(line, 0, " :");
            // With commas, the line could start with a state that is named like a symbol.
            if (state != null && (above || !line.containsAny(",")) && Arc.lacksSource(line, context)) {
                arcs.addAll(Arc.adjacent(state, line, line, context));
            } else if (!isOnlyState(line, StateMarks.end(marked) > 0)) {
                arcs.addAll(Arc.of(line, context));
            }
            if (line.at(colon) == ':') {
                state = line.before(colon);
                above = colon == line.length() - 1;
            }
            Limits.check(arcs.size(), line);
        }
        arcs.replaceAll(this::unmarked);
        return bounded(arcs);
    }

    /** {@code q:} above its transitions, or {@code -> q} and {@code *q} on a line of their own. */
    private static boolean isOnlyState(Span line, boolean marked) {
        int end = Fields.next(line, 0, " \t:,>→=");
        return line.last() == ':' ? end == line.length() - 1 : marked && end == line.length();
    }

    private Arc unmarked(Arc arc) {
        return new Arc(marks.name(arc.from()), arc.label(), marks.name(arc.to()), arc.push());
    }

    private static List<Arc> bounded(List<Arc> arcs) {
        long size = 0;
        for (Arc arc : arcs) {
            size += arc.from().length() + arc.label().length() + arc.to().length();
            Limits.checkWork(size, arc.from());
        }
        return arcs;
    }

    /** Some courses write what a move pushes before its target. Then no move leads to a state that one leaves. */
    private List<Arc> inUsualOrder(List<Arc> arcs) {
        Set<String> sources = new HashSet<>();
        for (Arc arc : arcs) {
            if (arc.push() == null) {
                return arcs;
            }
            sources.add(arc.from().toString());
        }
        List<Arc> swapped = new ArrayList<>();
        int joined = 0;
        for (Arc arc : arcs) {
            Span push = arc.push();
            if (push == null || sources.contains(arc.to().toString())) {
                return arcs;
            }
            joined += sources.contains(push.toString()) ? 1 : 0;
            swapped.add(new Arc(arc.from(), arc.label(), push, arc.to()));
        }
        if (joined < 2) {
            return arcs;
        }
        context.note("notation.note.push-first");
        return swapped;
    }

    private void take(Heading heading) {
        switch (heading.key()) {
            case START -> marks.starts().add(heading.value());
            case ACCEPT -> marks.accepting().add(heading.value());
            case STATES -> {
                Span value = heading.value();
                boolean dotted = Fields.isGroup(value, '{') && value.indexOf("...", 0) > 0;
                for (Span described : Fields.items(dotted ? value.inner() : value, ",")) {
                    Fields.items(marks.withoutRemarks(described), " \t").forEach(item -> listed.add(marks.name(item)));
                }
            }
            default -> {}
        }
    }

    private BitSet connect(List<Arc> arcs, StateNames names) {
        Labels labels = new Labels(machine, context);
        BitSet connected = new BitSet();
        boolean hasMoves = false;
        for (Arc arc : arcs) {
            hasMoves |= arc.push() != null;
        }
        long work = 0;
        for (StateNames.Ends ends : names.ends()) {
            Arc arc = ends.arc();
            int from = machine.state(ends.from());
            connected.set(from);
            if (arc.to().isEmpty()) {
                throw arc.to().fault(0, "notation.machine.no-target");
            }
            for (String target : ends.to()) {
                int to = machine.state(target);
                work += arc.label().length();
                Limits.checkWork(work, arc.label());
                connected.set(to);
                Span push = arc.push();
                if (push == null && hasMoves && !labels.isMove(arc.label())) {
                    throw arc.label().fault("notation.machine.not-a-move");
                } else if (push == null) {
                    labels.add(from, arc.label(), to);
                } else {
                    labels.move(from, arc.label(), to, push);
                }
            }
        }
        return connected;
    }

    /** A state that no transition mentions, or a near twin of another, is most often a slip in its name. */
    private void noteStrays(BitSet connected) {
        int stray = connected.nextClearBit(0);
        if (stray < machine.size() && !connected.isEmpty()) {
            context.note("notation.note.stray-state", Message.excerpt(machine.name(stray)));
        }
        Map<String, String> folded = new HashMap<>();
        for (int state = 0; state < machine.size(); state++) {
            String name = machine.name(state);
            String twin = folded.putIfAbsent(StateNames.folded(name), name);
            if (twin != null && name.length() > 1) {
                context.note("notation.note.similar-states", Message.excerpt(twin), Message.excerpt(name));
            }
        }
    }
}
