package nerode.equivalence.proof.split;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/**
 * Gives right-linear rules to those nonterminals of the superset that are regular in spite of their shape, as with
 * {@code X → aXa | aXb | bXa | bXb | a | b | ε}. Each is first proved to derive all that its new rules do, so the superset
 * gains no word.
 */
public record Straightening(Prover forLemmas, Prover forRest) implements Prover {
    private static final int LEMMA_SHARE = 4;

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        Grammar original = claim.superset();
        BitSet irregular = SelfEmbedding.reaching(original);
        Set<String> names = Wording.names(claim);
        Map<Claim, Argument> lemmas = new LinkedHashMap<>();
        Grammar straight = original;
        for (int nonterminal : RegularParts.topDown(original)) {
            if (!irregular.get(nonterminal) || !SymbolSets.reachable(straight).get(nonterminal)) {
                continue;
            }
            Grammar part = Reduction.from(original, nonterminal);
            Optional<Claim> lemma = RegularParts.around(part, budget)
                    .map(dfa -> RegularParts.fromTheLeft(
                            dfa, claim.alphabet(), RegularParts.namesAfter(original.name(nonterminal), names), budget))
                    .map(regular -> new Claim(regular, part));
            Optional<Argument> argument = lemma.flatMap(found -> forLemmas.attempt(found, budget, LEMMA_SHARE));
            if (argument.isPresent()) {
                lemmas.put(lemma.get(), argument.get());
                straight = RegularParts.replacing(
                        straight, nonterminal, lemma.get().subset(), budget);
            }
        }
        if (lemmas.isEmpty()) {
            return Optional.empty();
        }
        Claim rest = new Claim(claim.subset(), Reduction.of(straight));
        return forRest.prove(rest, budget).map(argument -> {
            List<Argument> parts = new ArrayList<>(lemmas.values());
            parts.add(argument);
            return Argument.joining(parts, () -> {
                List<Step> steps = new ArrayList<>();
                lemmas.forEach((lemma, reason) -> steps.addAll(lemma.shownBy(reason, claim)));
                steps.add(new Step(Message.of("proof.straightening"), rest.shownBy(argument, claim)));
                return steps;
            });
        });
    }
}
