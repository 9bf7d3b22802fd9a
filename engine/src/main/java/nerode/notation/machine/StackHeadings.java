package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Pda;
import nerode.notation.outline.Heading;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** The headings that say what a pushdown automaton's stack holds and when it accepts. */
public final class StackHeadings {
    private StackHeadings() {}

    /** Applies them, and returns what the stack starts with, which is read along with the moves. */
    public static @Nullable Tokens apply(List<Heading> headings, Machine machine) {
        List<String> names = new ArrayList<>();
        Tokens stack = null;
        for (Heading heading : headings) {
            Tokens value = heading.value();
            if (heading.topic() == Heading.Topic.STACK_SYMBOLS) {
                for (String name : Heading.symbols(value)) {
                    // Moves spell an index without its underscore, however it was typed.
                    boolean indexed = name.length() > 2 && name.charAt(1) == '_';
                    names.add(indexed ? name.replace("_", "") : name);
                }
            } else if (heading.topic() == Heading.Topic.ACCEPTANCE) {
                Pda.Acceptance mode = heading.acceptance();
                if (mode == null) {
                    throw value.fault("notation.machine.bad-acceptance");
                }
                machine.acceptBy(mode);
            } else if (heading.topic() == Heading.Topic.STACK) {
                if (stack != null && !stack.name().equals(value.name())) {
                    throw value.fault(0, "notation.machine.second-stack");
                }
                stack = value;
            }
        }
        if (!names.isEmpty()) {
            machine.stack().declare(names, headings.get(0).value().place(0));
        }
        return stack;
    }
}
