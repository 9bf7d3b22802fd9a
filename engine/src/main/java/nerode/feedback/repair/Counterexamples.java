package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;

/** The words on which drafts have failed so far. One that fails a draft moves up, as it will likely fail the next. */
final class Counterexamples {
    private final List<Example> examples = new ArrayList<>();

    /** A word, and whether it is in the reference. */
    record Example(Word word, boolean member) {}

    void add(Comparison.Different words) {
        words.wronglyAccepted().forEach(word -> examples.add(new Example(word, false)));
        words.wronglyRejected().forEach(word -> examples.add(new Example(word, true)));
    }

    boolean passes(Draft draft, Budget budget) {
        for (int i = 0; i < examples.size(); i++) {
            if (fails(draft, examples.get(i), budget)) {
                Collections.swap(examples, i, i / 2);
                return false;
            }
        }
        return true;
    }

    /** The misjudged word that the fewest edits bear on: a wrongly accepted one if there is any, and a short one. */
    Optional<Example> bestFault(Draft draft, Budget budget) {
        budget.spend(8L * examples.size());
        return examples.stream()
                .sorted(Comparator.comparing(Example::member).thenComparing(Example::word))
                .filter(example -> fails(draft, example, budget))
                .findFirst();
    }

    private static boolean fails(Draft draft, Example example, Budget budget) {
        return draft.accepts(example.word(), budget) != example.member();
    }
}
