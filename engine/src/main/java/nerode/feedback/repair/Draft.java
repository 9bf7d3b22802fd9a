package nerode.feedback.repair;

import java.util.function.Consumer;
import java.util.function.Supplier;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Word;

/** An answer after some edits, in a shape that is cheap to edit again and to test on a word. Immutable. */
public interface Draft {
    /** A draft that is one edit further. Few are ever shown, so the edit is put into words only on demand. */
    record Step(Draft draft, Supplier<Edit> edit) {}

    /**
     * A word that a draft misjudges. Any repair must change that, so only edits that bear on the word need be tried.
     *
     * @param accepted whether the draft accepts it
     * @param editsLeft how many edits may still be made, the next one included
     * @param editsMade how many edits led to the draft
     */
    record Fault(Word word, boolean accepted, int editsLeft, int editsMade) {
        boolean isLastEdit() {
            return editsLeft == 1;
        }
    }

    Description description();

    boolean accepts(Word word, Budget budget);

    /** Offers the edits that might mend a fault, the smaller ones first. */
    void edits(Fault fault, Budget budget, Consumer<Step> steps);
}
