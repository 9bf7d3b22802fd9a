package nerode.sets.syntax;

import java.util.List;
import nerode.core.Alphabet;
import nerode.core.Description;

/**
 * A language in set notation: the union of some clauses.
 *
 * @param text the set as its author wrote it
 */
public record SetDescription(Alphabet alphabet, List<Clause> clauses, String text) implements Description {
    /** Each word that the pattern spells, for some values of the variables that meet the condition. */
    public record Clause(Phrase pattern, Condition condition) {
        public Variables variables() {
            return Variables.of(pattern).and(condition);
        }
    }

    public SetDescription {
        clauses = List.copyOf(clauses);
    }

    @Override
    public Kind kind() {
        return Kind.SET;
    }
}
