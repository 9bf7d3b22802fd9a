package nerode.equivalence.proof.split;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.contextfree.Inlining;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;
import nerode.regular.Dfa;

/**
 * Proves a claim for the words inside a regular language, and then for those outside it. Each word is one or the other, so
 * it is sound whichever language is chosen.
 */
public record RegularSplit(Prover forParts) implements Prover {
    /** Each choice of a language gets this part of the budget. */
    private static final int CHOICE_SHARE = 2;

    private static final int GUESS_SHARE = 8;

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        List<Dfa> choices =
                budget.attempt(GUESS_SHARE, part -> Dividers.guess(claim, part)).orElse(List.of());
        return choices.stream()
                .map(dfa -> by(dfa).attempt(claim, budget, CHOICE_SHARE))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The split by one language. */
    public Prover by(Dfa dfa) {
        return (claim, budget) -> {
            Claim inside = restricted(claim, dfa, budget);
            Claim outside = restricted(claim, dfa.complement(), budget);
            return forParts.prove(inside, budget)
                    .flatMap(first -> forParts.prove(outside, budget)
                            .map(second -> new Argument(
                                    Comparison.Method.REGULAR_SPLIT,
                                    () -> List.of(
                                            new Step(
                                                    Message.of("proof.regular-split"),
                                                    Wording.table(dfa, claim.alphabet())),
                                            part("proof.regular-split.inside", inside, first, claim),
                                            part("proof.regular-split.outside", outside, second, claim)))));
        };
    }

    private static Claim restricted(Claim claim, Dfa dfa, Budget budget) {
        Set<String> names = Wording.names(claim);
        return new Claim(
                Inlining.of(
                        new StateProduct(claim.subset(), dfa, budget).intersection(Wording.fresh("P", names)), budget),
                Inlining.of(
                        new StateProduct(claim.superset(), dfa, budget).intersection(Wording.fresh("Q", names)),
                        budget));
    }

    private static Step part(String key, Claim part, Argument argument, Claim whole) {
        return new Step(
                Message.of(
                        key,
                        part.subset().name(part.subset().start()),
                        part.superset().name(part.superset().start()),
                        whole.subset().name(whole.subset().start()),
                        whole.superset().name(whole.superset().start())),
                part.shownBy(argument, whole));
    }
}
