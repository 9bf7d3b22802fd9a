package nerode.notation.transition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.core.Description;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.machine.Label;
import nerode.notation.machine.Labels;
import nerode.notation.machine.Machine;
import nerode.notation.machine.StackHeadings;
import nerode.notation.outline.Decorations;
import nerode.notation.outline.Heading;
import nerode.notation.outline.Heading.Topic;
import nerode.notation.outline.Outline;
import nerode.notation.source.Context;
import nerode.notation.token.Tokens;

/** Reads a finite or pushdown automaton from text. */
public final class MachineReader {
    private static final Set<Topic> OWN_HEADINGS = Set.of(
            Topic.ACCEPT, Topic.START_AND_ACCEPT, Topic.STATES, Topic.STACK, Topic.STACK_SYMBOLS, Topic.ACCEPTANCE);
    private static final int GRAMMAR_PARTS = 4;

    private final Tokens text;
    private final MachineLines lines;
    private final Context context;
    private final Machine machine;

    /** The states under "states:", and whether that names them all. */
    private final Set<String> listed = new LinkedHashSet<>();

    private boolean listsAll;

    public MachineReader(Tokens text, Outline outline, Context context) {
        this.text = text;
        this.lines = new MachineLines(outline);
        this.context = context;
        this.machine = new Machine(text.place(0), context);
    }

    /** Whether the text has what only an automaton has: a heading of its own, a table, or transitions and a start. */
    public boolean isEvident() {
        if (lines.headings().stream().anyMatch(MachineReader::isOwn)) {
            return true;
        }
        boolean start = lines.marksStart() || lines.headings().stream().anyMatch(MachineReader::namesStart);
        boolean table = lines.hasTable() && !lines.opensLikeRule() && (start || text.contains("δ"));
        boolean function = lines.resemblesTransitions() && text.contains("δ") && !context.has('δ');
        return table || function || (lines.listsTransitions() && start && !lines.mayTakeArrowForSymbols());
    }

    /** In a grammar without arrows, {@code end: a | b} is a rule. */
    private static boolean isOwn(Heading heading) {
        boolean tuple = heading.topic() == Topic.TUPLE
                && heading.value().inner().items(",").size() > GRAMMAR_PARTS;
        boolean rule = heading.value().contains("|")
                && heading.name().size() == heading.name().wordEnd(0);
        return tuple || (OWN_HEADINGS.contains(heading.topic()) && !rule);
    }

    private static boolean namesStart(Heading heading) {
        boolean letter = heading.topic() == Topic.LETTER && Roles.isStartLetter(heading);
        return heading.topic() == Topic.START || (letter && !heading.value().contains("|+*∪"));
    }

    /** Whether a text with arrows is rather a faulty automaton than a grammar. */
    public boolean isUnlikeGrammar() {
        return lines.opensUnlikeRule() || (lines.listsTransitions() && !text.isOpen() && !lines.opensLikeRule());
    }

    /** Whether a text with no arrow is rather a faulty automaton than a regex on several lines. */
    public boolean isPossible() {
        boolean operators = text.contains("*()+") || (text.contains("|") && text.isSymbol(0));
        boolean words = context.alphabet().hasLongSymbols() && text.isSymbol(0);
        return lines.headings().stream().anyMatch(heading -> heading.topic() == Topic.START)
                || (lines.hasTable() && !text.isSymbol(0) && !text.isAny(0, "(["))
                || (lines.resemblesTransitions() && text.contains("\n") && !operators && !words);
    }

    /** With {@code pushdown}, a text without any move is a pushdown automaton too. */
    public Description read(boolean pushdown) {
        Transitions transitions = lines.transitions(context);
        if (pushdown && transitions.all().isEmpty()) {
            machine.startStackWith(Word.EMPTY);
        }
        restoreOrder(transitions.all());
        States states = new States(transitions, context);
        List<Heading> headings = new Roles(states, context).of(lines.headings(), machine);
        take(headings, states);
        Tokens initialStack = StackHeadings.apply(headings, machine);
        Labels labels = new Labels(machine, context);
        connect(transitions, states, labels);
        labels.finish(initialStack);
        return machine.build("notation.machine.no-start");
    }

    /** Some courses write what a move pushes before its target. Then no move leads to a state that one leaves. */
    private void restoreOrder(List<Transition> moves) {
        Set<String> sources = new HashSet<>();
        List<Transition> swapped = new ArrayList<>();
        for (Transition move : moves) {
            Tokens push = move.label().push();
            if (push == null) {
                return;
            }
            sources.add(move.from().name());
            swapped.add(new Transition(
                    move.from(), new Label(move.label().read(), move.label().pop(), move.targets()), push));
        }
        if (moves.stream().noneMatch(move -> sources.contains(move.targets().name()))
                && swapped.stream()
                                .filter(move -> sources.contains(move.targets().name()))
                                .count()
                        > 1) {
            context.note("notation.note.push-first");
            moves.clear();
            moves.addAll(swapped);
        }
    }

    private void take(List<Heading> headings, States states) {
        for (Heading heading : headings) {
            if (heading.value().isEmpty()
                    && OWN_HEADINGS.contains(heading.topic())
                    && !heading.whole().contains(":=≔")) {
                context.object(heading.whole().fault("notation.prose"));
            }
            switch (heading.topic()) {
                case STATES -> list(heading, states);
                case OTHER_STATES -> listed.addAll(states.headed(heading.value(), listed));
                case START -> start(heading, states);
                case ACCEPT -> states.accepting.addAll(states.headed(heading.value(), listed));
                case START_AND_ACCEPT -> states.accepting.addAll(start(heading, states));
                case NONTERMINALS -> throw heading.whole().fault("notation.machine.bad-line");
                default -> {}
            }
        }
        acceptStressed(states);
    }

    private List<String> start(Heading heading, States states) {
        Tokens value = heading.value();
        int remark = Decorations.remarkStart(value);
        if (remark < value.size() && !Mention.isSuffixAt(value, remark)) {
            context.object(value.from(remark).fault("notation.prose"));
        }
        List<String> named = states.headed(value, listed);
        if (!new HashSet<>(named).containsAll(states.starts)) {
            context.object(heading.whole().fault("notation.machine.second-start"));
        }
        states.starts.addAll(named);
        return named;
    }

    private void list(Heading heading, States states) {
        Tokens value = heading.value();
        boolean count = value.name().equals(String.valueOf(states.mentioned().size()))
                && !states.mentioned().contains(value.name());
        boolean dotted = value.contains("…") || value.name().contains("..");
        if (!count && !dotted) {
            listed.addAll(states.headed(value, Set.of()));
            listsAll = true;
        }
    }

    /** Bold type, brackets or an F behind a number mark the accepting states if nothing else does. */
    private void acceptStressed(States states) {
        List<String> marked = states.mentioned().stream()
                .filter(name ->
                        !states.names().isQuoted(name) && (states.stressed.contains(name) || Targets.endsInMark(name)))
                .toList();
        boolean stated = lines.headings().stream()
                .anyMatch(heading -> heading.topic() == Topic.ACCEPT || heading.topic() == Topic.ACCEPTANCE);
        if (marked.isEmpty() || marked.size() == states.mentioned().size()) {
            return;
        }
        String names = Message.excerpt(String.join(", ", marked));
        if (!stated && states.accepting.isEmpty()) {
            context.note("notation.note.stressed-accept", names, marked.size());
            states.accepting.addAll(marked);
        } else if (!states.accepting.containsAll(marked) && !states.starts.containsAll(marked)) {
            context.note("notation.note.stressed-only", names);
        }
    }

    private void connect(Transitions transitions, States states, Labels labels) {
        Map<String, String> twins = states.twins(listed);
        List<String> rows = transitions.rows().stream()
                .map(row -> states.names().name(Mention.of(row).name()))
                .toList();
        Set<String> known = new LinkedHashSet<>(listed);
        known.addAll(rows);
        known.forEach(name -> machine.state(twins.getOrDefault(name, name)));
        known.addAll(states.starts);
        known.addAll(states.accepting);
        states.starts.forEach(name -> machine.start(machine.state(twins.getOrDefault(name, name))));

        known.stream()
                .filter(name ->
                        !states.mentioned().contains(name) && !states.ends().isEmpty())
                .limit(1)
                .forEach(name -> context.note("notation.note.stray-state", Message.excerpt(name)));
        states.ends().forEach(ends -> known.add(ends.from()));
        Targets targets = new Targets(rows, known, context);
        for (States.Ends ends : states.ends()) {
            String from = twins.getOrDefault(ends.from(), ends.from());
            if (listsAll
                    && !listed.contains(from)
                    && !listed.contains(ends.from())
                    && !rows.contains(from)
                    && context.isUnopposed()) {
                context.object(ends.transition().from().fault("notation.machine.unlisted-state"));
            }
            int source = machine.state(from);
            for (String target : ends.to()) {
                for (String name : targets.meant(target, ends.transition().targets())) {
                    labels.add(source, ends.transition().label(), machine.state(twins.getOrDefault(name, name)));
                }
            }
        }
        states.accepting.forEach(name -> machine.accept(machine.state(twins.getOrDefault(name, name))));
    }
}
