package nerode.notation.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.notation.machine.StackHabits;
import nerode.notation.outline.Heading;
import nerode.notation.outline.Heading.Topic;
import nerode.notation.source.Context;
import nerode.notation.token.Tokens;

/** The headings that a tuple such as {@code (Q, Σ, δ, q0, F)} stands for. Its parts are told by what they hold. */
final class MachineTuple {
    private static final int FINITE_PARTS = 5;

    private final Heading tuple;
    private final Roles roles;
    private final Context context;
    private final boolean pushdown;
    private final List<Heading> implied = new ArrayList<>();

    /** The parts that name some of the states: the start first, as a rule, and then the accepting ones. */
    private final List<Tokens> marked = new ArrayList<>();

    private boolean hasStates;
    private boolean hasAlphabet;
    private boolean namesAccepting;

    MachineTuple(Heading tuple, Roles roles, Context context) {
        this.tuple = tuple;
        this.roles = roles;
        this.context = context;
        this.pushdown = tuple.value().inner().items(",").size() > FINITE_PARTS;
    }

    /** @param letters the names that headings define, which stand for those and not for states */
    List<Heading> headings(Set<String> letters, boolean hasStart) {
        for (Tokens part : tuple.value().inner().items(",\n")) {
            boolean named = part.is(part.wordEnd(0), '=');
            Tokens value = named ? part.from(part.wordEnd(0) + 1) : part;
            if (value.isGroup("{") || value.isOnly("∅")) {
                set(value);
            } else {
                name(value, letters.contains(value.name().replace("_", "")));
            }
        }
        if (marked.size() > 1) {
            implyBoth(marked.get(0), marked.get(marked.size() - 1));
        } else if (marked.size() == 1) {
            Tokens only = marked.get(0);
            boolean closes = !pushdown && tuple.value().inner().name().endsWith("," + only.name());
            boolean accepts = !namesAccepting && (isSet(only) || (hasStart && closes));
            imply(accepts ? Topic.ACCEPT : Topic.START, only);
        }
        return implied;
    }

    /** The start comes first, but a set before a single state may as well hold the accepting ones. */
    private void implyBoth(Tokens first, Tokens last) {
        boolean swapped = isSet(first)
                && !isSet(last)
                && (roles.count(first) != 1 || context.doubt("notation.note.tuple-order", last.excerpt()));
        imply(Topic.START, swapped ? last : first);
        imply(Topic.ACCEPT, swapped ? first : last);
    }

    /** Whether it gives a stack and no accepting states. */
    boolean acceptsByEmptyStack() {
        boolean accepts = implied.stream()
                .anyMatch(heading -> heading.topic() == Topic.ACCEPT && roles.count(heading.value()) > 0);
        return !accepts && !namesAccepting && implied.stream().anyMatch(heading -> heading.topic() == Topic.STACK);
    }

    private boolean isSet(Tokens part) {
        return part.isOnly("∅") || (part.isGroup("{") && !roles.isState(part));
    }

    private void set(Tokens set) {
        if (set.arrow() > 0 || set.contains("=") || (set.is(1, '(') && !roles.hasStates(set))) {
            return;
        }
        if (!hasStates && roles.hasAllStates(set)) {
            hasStates = true;
            imply(Topic.STATES, set);
        } else if (!hasAlphabet && roles.hasOnlySymbols(set)) {
            hasAlphabet = true;
        } else if (roles.count(set) == 0 || roles.hasOnlyStates(set) || (!pushdown && roles.hasStates(set))) {
            marked.add(set);
        } else if (pushdown) {
            imply(Topic.STACK_SYMBOLS, set);
        }
    }

    private void name(Tokens name, boolean defined) {
        boolean opening = marked.isEmpty() && name.isOnly("QKZS") && !hasStates;
        boolean placeholder = name.size() == 1 && (defined || (opening && name.isOnly("Q")));
        if (roles.isState(name) && !placeholder) {
            marked.add(name);
        } else if (opening) {
            hasStates = true;
        } else if (name.isOnly("Σ") || name.name().equalsIgnoreCase("sigma")) {
            hasAlphabet = true;
        } else if (isBottom(name)) {
            imply(Topic.STACK, name);
        } else {
            namesAccepting |= name.isOnly("FEAT") && (!marked.isEmpty() || name.isOnly("F"));
        }
    }

    private boolean isBottom(Tokens name) {
        return pushdown && (StackHabits.BOTTOMS.contains(name.name().replace("_", "")) || roles.isPopped(name));
    }

    private void imply(Topic topic, Tokens value) {
        implied.add(new Heading(topic, tuple.name(), value, tuple.whole()));
    }
}
