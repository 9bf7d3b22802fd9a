package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.contextfree.Pda;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** The headings that say what an automaton's symbols are, how its stack starts and when it accepts. */
public final class MachineSettings {
    private MachineSettings() {}

    public static void apply(List<Heading> headings, Machine machine, Context context) {
        List<String> names = new ArrayList<>();
        Span stack = null;
        for (Heading heading : headings) {
            switch (heading.key()) {
                case STACK_SYMBOLS -> names.addAll(heading.symbols());
                case ALPHABET -> context.declare(heading.symbols());
                case ACCEPTANCE -> {
                    Pda.Acceptance mode = acceptance(heading.value());
                    if (mode == null) {
                        throw heading.value().fault("notation.machine.bad-acceptance");
                    }
                    machine.acceptBy(mode);
                }
                case STACK -> {
                    if (stack != null && !stack.is(heading.value().toString())) {
                        throw heading.value().fault(0, "notation.machine.second-stack");
                    }
                    stack = heading.value();
                }
                default -> {}
            }
        }
        if (!names.isEmpty()) {
            machine.stack().declare(names, headings.get(0).value());
        }
        if (stack != null) {
            machine.startStackWith(initialStack(stack, machine.stack()));
        }
    }

    private static Word initialStack(Span value, StackSymbols symbols) {
        if (value.isWrappedIn('{', '}') && value.containsAny(",")) {
            throw value.fault("notation.machine.stack-is-set");
        }
        if (List.of("empty", "none", "leer", "∅", "-").contains(value.toString())) {
            return Word.EMPTY;
        }
        return symbols.typed(value.isWrappedIn('{', '}') || value.isWrappedIn('[', ']') ? value.inner() : value);
    }

    public static Pda.@Nullable Acceptance acceptance(Span value) {
        String text =
                value.toString().toLowerCase(Locale.ROOT).replace('-', ' ').replace('_', ' ');
        for (String word : List.of("by ", "with ", "mit ", "durch ")) {
            text = text.startsWith(word) ? text.substring(word.length()) : text;
        }
        return switch (text.endsWith(".") ? text.substring(0, text.length() - 1) : text) {
            case "final state", "final states", "finalstate", "final", "state", "accepting state", "endzustand" ->
                Pda.Acceptance.FINAL_STATE;
            case "empty stack",
                    "emptystack",
                    "empty",
                    "stack",
                    "null stack",
                    "leerer keller",
                    "leerem keller",
                    "leeren keller" -> Pda.Acceptance.EMPTY_STACK;
            case "both", "final state and empty stack", "empty stack and final state", "beides" -> Pda.Acceptance.BOTH;
            default -> null;
        };
    }
}
