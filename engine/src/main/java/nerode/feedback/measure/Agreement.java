package nerode.feedback.measure;

import java.util.Optional;
import java.util.OptionalInt;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;

/** That two languages are equal, or were found to agree on the words up to a length. */
public record Agreement(OptionalInt upTo) {
    public static final Agreement PROVED = new Agreement(OptionalInt.empty());

    public static Optional<Agreement> of(Comparison comparison) {
        if (comparison instanceof Comparison.Bounded bounded) {
            return Optional.of(upTo(bounded.checkedLength()));
        }
        return comparison instanceof Comparison.Proved ? Optional.of(PROVED) : Optional.empty();
    }

    public static Agreement upTo(int length) {
        return new Agreement(OptionalInt.of(length));
    }

    /** A claim that rests on this agreement, with its bound if it has one. */
    public Message qualify(Message claim) {
        return upTo.isEmpty() ? claim : Message.of("feedback.bounded", claim, upTo.getAsInt());
    }
}
