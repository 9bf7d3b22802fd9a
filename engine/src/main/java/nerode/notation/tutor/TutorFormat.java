package nerode.notation.tutor;

import java.util.List;
import java.util.Set;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.drawing.Embedded;
import nerode.notation.drawing.Points;
import nerode.notation.file.FileFormat;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.xml.Xml;
import org.jspecify.annotations.Nullable;

/** The finite automata of Automata Tutor. Its games, PDAs and automata of blocks have other parts, and are not read. */
public final class TutorFormat implements FileFormat {
    private static final Set<String> PARTS =
            Set.of("alphabet", "stateSet", "transitionSet", "acceptingSet", "initState");
    private static final Set<String> TRANSITION_PARTS = Set.of("from", "to", "read", "edgeDistance");

    @Override
    public @Nullable Description read(Span file, Context context) {
        Xml automaton = Xml.parse(file.toString());
        // The tool's server wraps an automaton in an element that says whose it is.
        while (automaton.children().size() == 1) {
            automaton = automaton.children().get(0);
        }
        if (!isFiniteAutomaton(automaton)) {
            return null;
        }
        Machine machine = new Machine(automaton.text(), context);
        context.declare(automaton.child("alphabet").children().stream()
                .map(symbol -> symbol.text().strip())
                .filter(symbol -> !symbol.is("ε") && !symbol.is("?"))
                .map(Span::toString)
                .toList());
        for (Xml state : automaton.child("stateSet").children()) {
            machine.declare(
                    state.attribute("sid"),
                    trimmed(state, "label").toString(),
                    Points.of(
                            trimmed(state, "posX").toString(),
                            trimmed(state, "posY").toString()));
        }
        for (Xml state : automaton.child("initState").children()) {
            machine.start(machine.declared(state.attribute("sid")));
        }
        for (Xml state : automaton.child("acceptingSet").children()) {
            machine.accept(machine.declared(state.attribute("sid")));
        }
        for (Xml transition : automaton.child("transitionSet").children()) {
            int from = machine.declared(trimmed(transition, "from"));
            int to = machine.declared(trimmed(transition, "to"));
            Span read = trimmed(transition, "read");
            words(read, context).forEach(word -> machine.edge(from, word, to, read));
        }
        return machine.build("notation.file.no-start");
    }

    private static boolean isFiniteAutomaton(Xml automaton) {
        return automaton.has("stateSet")
                && hasOnly(automaton, PARTS)
                && automaton.child("stateSet").children().stream().allMatch(TutorFormat::isPlainState)
                && automaton.child("transitionSet").children().stream()
                        .allMatch(transition -> hasOnly(transition, TRANSITION_PARTS));
    }

    private static boolean isPlainState(Xml state) {
        return state.name().equals("state") && state.attributes().keySet().equals(Set.of("sid"));
    }

    private static boolean hasOnly(Xml element, Set<String> names) {
        return element.children().stream().allMatch(child -> names.contains(child.name()));
    }

    private static Span trimmed(Xml element, String child) {
        return element.child(child).text().strip();
    }

    /** The tool takes {@code ?} for ε, and writes an arrow that has no label yet with an empty one. */
    private static List<Word> words(Span read, Context context) {
        if (read.isEmpty()) {
            throw read.fault(0, "notation.machine.no-label");
        }
        return read.is("?") && !context.has('?') ? List.of(Word.EMPTY) : Embedded.words(read, context);
    }
}
