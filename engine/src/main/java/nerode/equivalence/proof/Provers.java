package nerode.equivalence.proof;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.Transduction;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.GeneralLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.proof.induction.Induction;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.regular.Dfa;

/** Tries the methods that can prove two context-free languages equal, the cheap ones first. */
public final class Provers {
    private static final int LONGEST_WITNESS = 5000;

    private final Language reference;
    private final Language answer;
    private final Grammar left;
    private final Grammar right;
    private final Budget budget;

    private Provers(Language reference, Language answer, Grammar left, Grammar right, Budget budget) {
        this.reference = reference;
        this.answer = answer;
        this.left = left;
        this.right = right;
        this.budget = budget;
    }

    /**
     * A proof, or a word that a prover came across; empty if neither.
     *
     * @param beforeCostly a search for a word, run between the cheap provers and the costly ones
     */
    public static Optional<Comparison> decide(
            Language reference, Language answer, Supplier<Optional<Comparison>> beforeCostly, Budget budget) {
        if (reference instanceof GeneralLanguage first && answer instanceof GeneralLanguage second) {
            return proved(SameGrammar.holds(first.grammar(), second.grammar()), Comparison.Method.SAME_GRAMMAR);
        }
        Optional<Grammar> left = simplified(reference, budget);
        Optional<Grammar> right = simplified(answer, budget);
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        }
        Provers provers = new Provers(reference, answer, left.get(), right.get(), budget);
        return provers.cheap().or(beforeCostly).or(provers::costly);
    }

    private static Optional<Grammar> simplified(Language language, Budget budget) {
        return budget.attempt(40, part -> language.toGrammar(part).map(grammar -> Inlining.of(grammar, part)))
                .flatMap(grammar -> grammar);
    }

    private Optional<Comparison> cheap() {
        return attempt(40, part -> proved(SameGrammar.holds(left, right, part), Comparison.Method.SAME_GRAMMAR))
                .or(() -> attempt(100, part -> byInduction(Induction.Reach.NEAR, part)));
    }

    private Optional<Comparison> costly() {
        return attempt(40, part -> ParikhProver.decide(left, right, part))
                .or(() -> attempt(25, part -> byInduction(Induction.Reach.SWAPPED, part)))
                .or(() -> attempt(12, part -> byInduction(Induction.Reach.FAR, part)))
                .or(() -> attempt(25, part -> byInduction(Induction.Reach.SURPLUSES, part)));
    }

    private Optional<Comparison> attempt(int divisor, Function<Budget, Optional<Comparison>> prover) {
        return budget.attempt(divisor, prover).flatMap(found -> found);
    }

    /** That a grammar stays inside a regular language is decidable, which leaves one inclusion to induction. */
    private Optional<Comparison> byInduction(Induction.Reach reach, Budget part) {
        boolean referenceIsRegular = reference instanceof RegularLanguage;
        Language regular = referenceIsRegular ? reference : answer;
        Optional<Dfa> dfa = regular instanceof RegularLanguage language ? language.smallDfa() : Optional.empty();
        if (dfa.isEmpty()) {
            return proved(Induction.provesEqual(left, right, reach, part), Comparison.Method.INDUCTION);
        }
        Grammar contextFree = referenceIsRegular ? right : left;
        Grammar outside =
                Transduction.intersection(Cnf.of(contextFree, part), dfa.get().complement(), part);
        if (outside.rules().isEmpty()) {
            return proved(
                    Induction.provesIncluded(referenceIsRegular ? left : right, contextFree, reach, part),
                    Comparison.Method.PRODUCT_AND_INDUCTION);
        }
        ShortestWords shortest = new ShortestWords(outside);
        Word start = Word.of(~outside.start());
        return shortest.length(start) > LONGEST_WITNESS
                ? Optional.empty()
                : Optional.of(Comparison.Different.by(shortest.of(start, part), referenceIsRegular));
    }

    private static Optional<Comparison> proved(boolean holds, Comparison.Method method) {
        return holds ? Optional.of(new Comparison.Proved(method)) : Optional.empty();
    }
}
