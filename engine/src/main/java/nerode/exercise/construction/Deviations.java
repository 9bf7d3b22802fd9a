package nerode.exercise.construction;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nerode.construction.working.Automata;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Findings;
import nerode.regular.Automaton;
import nerode.regular.Nfa;
import nerode.regular.State;

/** Where a wrong automaton departs from a model. Its right edges and accepting states earn credit, and wrong ones take it back. */
final class Deviations {
    /** Small, as each variant of the model is aligned and no verdict hangs on it. */
    private static final int ALIGNMENT_SHARE = 40;

    private final Automaton answer;
    private final Automaton model;
    private final Alignment alignment;
    private final BitSet live;
    private final BitSet judged;

    /** Where {@code spareStates} are allowed, an unreachable state that has no counterpart is passed over. */
    Deviations(Automaton answer, Automaton model, boolean spareStates, boolean sameLanguage, Budget budget) {
        this.answer = answer;
        this.model = model;
        BitSet liveInModel = Automata.live(Nfa.of(model, budget), budget);
        BitSet liveInAnswer = Automata.live(Nfa.of(answer, budget), budget);
        live = liveInModel;
        // With the language right, a spare state that accepts something is no dead state gone wrong.
        alignment = Alignment.of(
                answer,
                model,
                (state, twin) -> !sameLanguage || liveInModel.get(twin) || !liveInAnswer.get(state),
                budget.part(ALIGNMENT_SHARE));
        judged = Automata.reachable(Nfa.of(answer, budget))
                .get(0, answer.states().size());
        for (int state = 0; state < answer.states().size(); state++) {
            // A dead counterpart is optional, so it says nothing about an unreachable state that happens to get it.
            if (!spareStates || (alignment.image(state) != Alignment.NONE && live.get(alignment.image(state)))) {
                judged.set(state);
            }
        }
    }

    long parts() {
        return model.edges().stream().filter(edge -> live.get(edge.to())).count()
                + model.states().stream().filter(State::accepting).count();
    }

    long earned() {
        long earned = 0;
        for (Automaton.Edge edge : answer.edges()) {
            if (judged.get(edge.from())) {
                earned += !alignment.agrees(edge) ? -1 : live.get(alignment.image(edge.to())) ? 1 : 0;
            }
        }
        for (int state :
                judged.stream().filter(q -> answer.states().get(q).accepting()).toArray()) {
            int image = alignment.image(state);
            earned += image != Alignment.NONE && model.states().get(image).accepting() ? 1 : -1;
        }
        return earned;
    }

    void report(Findings findings) {
        List<String> absent = live.stream()
                .filter(state -> alignment.holder(state) == Alignment.NONE)
                .mapToObj(model::name)
                .toList();
        if (!absent.isEmpty()) {
            findings.add(() -> Message.of("exercise.construction.absent", absent.size()))
                    .solution(() -> Message.of(
                            "exercise.construction.absent-names", Message.excerpt(String.join(", ", absent))));
        }
        Map<Integer, List<Automaton.Edge>> mine =
                answer.edges().stream().collect(Collectors.groupingBy(Automaton.Edge::from));
        Map<Integer, List<Automaton.Edge>> theirs =
                model.edges().stream().collect(Collectors.groupingBy(Automaton.Edge::from));
        for (int state : judged.stream().toArray()) {
            int image = alignment.image(state);
            if (image == Alignment.NONE) {
                findings.add(() -> Message.of("exercise.construction.spare", name(state)));
            } else {
                reportMarks(findings, state, image);
                reportEdges(
                        findings, state, mine.getOrDefault(state, List.of()), theirs.getOrDefault(image, List.of()));
            }
        }
    }

    private void reportMarks(Findings findings, int state, int image) {
        State written = answer.states().get(state);
        State due = model.states().get(image);
        if (written.start() != due.start() || written.accepting() != due.accepting()) {
            findings.add(() -> Message.of("exercise.construction.marks", name(state)))
                    .hint(() -> meaning(state));
        }
    }

    private void reportEdges(Findings findings, int state, List<Automaton.Edge> written, List<Automaton.Edge> due) {
        SortedSet<Word> labels = new TreeSet<>();
        Set<Automaton.Edge> drawn = new HashSet<>(written);
        written.stream().filter(edge -> !alignment.agrees(edge)).forEach(edge -> labels.add(edge.label()));
        due.stream()
                .filter(edge -> live.get(edge.to())
                        && !drawn.contains(new Automaton.Edge(state, edge.label(), alignment.holder(edge.to()))))
                .forEach(edge -> labels.add(edge.label()));
        for (Word label : labels) {
            findings.add(() -> Message.of(
                            "exercise.construction.edges",
                            name(state),
                            answer.alphabet().quote(label)))
                    .hint(() -> meaning(state))
                    .solution(() -> targets(due.stream()
                            .filter(edge -> edge.label().equals(label))
                            .toList()));
        }
    }

    private Message meaning(int state) {
        return Message.of(
                "exercise.construction.meaning", name(state), Message.excerpt(model.name(alignment.image(state))));
    }

    private Message targets(List<Automaton.Edge> due) {
        List<Message> names = due.stream()
                .map(Automaton.Edge::to)
                .map(to -> alignment.holder(to) == Alignment.NONE
                        ? Message.of("exercise.construction.new-state", model.name(to))
                        : Message.of("exercise.construction.own-state", name(alignment.holder(to))))
                .toList();
        return Message.of(names.isEmpty() ? "exercise.construction.no-target" : "exercise.construction.targets", names);
    }

    private String name(int state) {
        return Message.excerpt(answer.name(state));
    }
}
