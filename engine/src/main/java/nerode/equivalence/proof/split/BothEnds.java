package nerode.equivalence.proof.split;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;
import nerode.regular.Dfa;

/**
 * Rewrites the regular nonterminals of the subset so that they build their words from both ends at once, as grammars for
 * mirror images and middles do. Each new language is checked to hold the old one, so the subset loses no word.
 */
public record BothEnds(Prover forRest) implements Prover {
    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        Grammar original = claim.subset();
        Set<String> names = Wording.names(claim);
        Grammar rewritten = original;
        for (int nonterminal : RegularParts.topDown(original)) {
            Grammar part = Reduction.from(original, nonterminal);
            if (SymbolSets.reachable(rewritten).get(nonterminal) && SelfEmbedding.hasRecursion(part)) {
                Optional<Dfa> dfa = RegularParts.around(part, budget);
                if (dfa.isPresent()) {
                    Supplier<String> fresh = RegularParts.namesAfter(original.name(nonterminal), names);
                    Grammar linear = RegularParts.fromBothEnds(dfa.get(), claim.alphabet(), fresh, budget);
                    rewritten = RegularParts.replacing(rewritten, nonterminal, linear, budget);
                }
            }
        }
        if (rewritten.equals(original)) {
            return Optional.empty();
        }
        Claim rest = new Claim(Reduction.of(rewritten), claim.superset());
        return forRest.prove(rest, budget)
                .map(argument -> new Argument(
                        argument.method(),
                        () -> List.of(new Step(Message.of("proof.both-ends"), rest.shownBy(argument, claim)))));
    }
}
