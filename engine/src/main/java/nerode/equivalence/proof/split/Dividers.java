package nerode.equivalence.proof.split;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.Symbols;
import nerode.contextfree.Transduction;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.equivalence.proof.argument.Claim;
import nerode.regular.Dfa;
import nerode.regular.Nfa;

/** Guesses regular languages along which a claim falls apart. No proof rests on a guess. */
final class Dividers {
    private static final int MOST_STATES = 8;
    private static final int MOST_GUESSES = 3;

    private Dividers() {}

    /** What the regular alternatives of either grammar derive, and the words whose letters are in order. */
    static List<Dfa> guess(Claim claim, Budget budget) {
        Cnf subset = Cnf.of(claim.subset(), budget);
        return Stream.of(
                        Optional.of(inOrder(claim.alphabet().size(), budget)),
                        regularPart(claim.superset(), budget),
                        regularPart(claim.subset(), budget))
                .flatMap(Optional::stream)
                .distinct()
                .filter(dfa -> dfa.stateCount() <= MOST_STATES)
                .filter(dfa -> SelfEmbedding.hasRecursion(Transduction.intersection(subset, dfa, budget))
                        && SelfEmbedding.hasRecursion(Transduction.intersection(subset, dfa.complement(), budget)))
                .limit(MOST_GUESSES)
                .toList();
    }

    private static Dfa inOrder(int symbols, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(symbols, budget);
        int at = nfa.addState(true, true);
        for (int symbol = 0; symbol < symbols; symbol++) {
            int next = nfa.addState(false, true);
            nfa.addEdge(at, Nfa.EPSILON, next);
            nfa.addEdge(next, symbol, next);
            at = next;
        }
        return Dfa.minimalOf(nfa.build(), budget);
    }

    private static Optional<Dfa> regularPart(Grammar grammar, Budget budget) {
        BitSet irregular = SelfEmbedding.reaching(grammar);
        Alternatives alternatives = Alternatives.atTheTop(grammar);
        List<Grammar.Rule> regular = alternatives.exits().stream()
                .filter(rule ->
                        rule.right().stream().allMatch(symbol -> Symbols.isTerminal(symbol) || !irregular.get(~symbol)))
                .toList();
        return StronglyRegular.toNfa(alternatives.through(regular, new HashSet<>(), budget), budget)
                .map(nfa -> Dfa.minimalOf(nfa, budget));
    }
}
