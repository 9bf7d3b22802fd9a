package nerode.equivalence.proof;

import java.util.List;
import java.util.Optional;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.Transduction;
import nerode.core.Budget;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Step;
import nerode.regular.Dfa;

/** Decides whether a grammar stays inside a regular language, by the product with the complement. */
final class RegularSuperset {
    private RegularSuperset() {}

    /** For a superset that is regular by its shape. */
    static Optional<Argument> prove(Claim claim, Budget budget) {
        return StronglyRegular.toNfa(claim.superset(), budget)
                .map(nfa -> outside(claim.subset(), Dfa.minimalOf(nfa, budget), budget))
                .filter(outside -> outside.rules().isEmpty())
                .map(outside -> argument(claim));
    }

    /** A reduced grammar for the words that the DFA lacks. */
    static Grammar outside(Grammar grammar, Dfa dfa, Budget budget) {
        return Transduction.intersection(Cnf.of(grammar, budget), dfa.complement(), budget);
    }

    static Argument argument(Claim claim) {
        return new Argument(
                Comparison.Method.PRODUCT,
                () -> List.of(Step.of(
                        "proof.product",
                        claim.subset().name(claim.subset().start()),
                        claim.superset().name(claim.superset().start()))));
    }
}
