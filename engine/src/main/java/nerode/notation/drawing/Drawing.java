package nerode.notation.drawing;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.notation.machine.Heading;
import nerode.notation.machine.Labels;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachineSettings;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;

/** An automaton whose arrows carry free text. Only comments can say how its stack starts and when it accepts. */
public final class Drawing {
    private record Arrow(int from, Span label, int to) {}

    private final Tidy.Mode mode;
    private final Context context;
    private final Machine machine;
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private long size;

    public Drawing(Span whole, Tidy.Mode mode, Context context) {
        this.mode = mode;
        this.context = context;
        this.machine = new Machine(whole, context);
    }

    public Machine machine() {
        return machine;
    }

    /** Takes a comment such as {@code stack: Z}, and passes over any other. */
    public void comment(Span comment) {
        Span text = comment.strip();
        if (text.has(0, "stack:") || text.has(0, "stack-symbols:") || text.has(0, "by:") || text.has(0, "alphabet:")) {
            Heading heading =
                    Heading.keyed(Tidy.of(text, Tidy.Mode.STACK, context).strip());
            if (heading != null
                    && (heading.key() != Heading.Key.ACCEPTANCE
                            || MachineSettings.acceptance(heading.value()) != null)) {
                headings.add(heading);
            }
        }
    }

    /** A state's name as it is shown. */
    public String name(Span label) {
        count(label);
        return Tidy.of(label, mode, context).strip().toString().replace('\n', ' ');
    }

    public void arrow(int from, Span label, int to) {
        count(label);
        Limits.add(arrows, new Arrow(from, label, to), label);
    }

    private void count(Span label) {
        size += label.length();
        Limits.checkWork(size, label);
    }

    public Description build(String noStart) {
        MachineSettings.apply(headings, machine, context);
        List<Arrow> lines = new ArrayList<>();
        Labels labels = new Labels(machine, context);
        for (Arrow arrow : arrows) {
            Span label = Tidy.of(arrow.label(), mode, context);
            if (label.strip().isEmpty()) {
                throw label.fault(0, "notation.machine.no-label");
            }
            for (Span line : label.lines()) {
                boolean goesOn = line.length() > 1 && line.isAny(line.length() - 1, ",;") && !context.has(line.last());
                Limits.add(
                        lines,
                        new Arrow(arrow.from(), goesOn ? line.before(line.length() - 1) : line, arrow.to()),
                        line);
                if ((line.is("E") || line.has(0, "E,")) && !context.has('E') && !context.isOpen()) {
                    labels.takeCapitalEAsEmptyWord();
                }
            }
        }
        for (Arrow line : lines) {
            labels.add(line.from(), line.label(), line.to());
        }
        machine.assumeBottom();
        return machine.build(noStart);
    }
}
