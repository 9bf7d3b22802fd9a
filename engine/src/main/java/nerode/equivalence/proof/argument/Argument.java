package nerode.equivalence.proof.argument;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import nerode.equivalence.language.Comparison;

/**
 * Why a claim holds.
 *
 * @param steps made only when someone asks to read them, as finding the plainest lemmas can cost more than the proof
 */
public record Argument(Comparison.Method method, Supplier<List<Step>> steps) {
    /** An argument with several parts is named after the most involved one. */
    public static Argument joining(Collection<Argument> parts, Supplier<List<Step>> steps) {
        return new Argument(Collections.max(parts.stream().map(Argument::method).toList()), steps);
    }
}
