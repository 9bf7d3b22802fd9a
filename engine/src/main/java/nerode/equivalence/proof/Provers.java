package nerode.equivalence.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.rewriting.RedundantRules;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.GeneralLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;
import nerode.equivalence.proof.counter.Counter;
import nerode.equivalence.proof.counter.Counters;
import nerode.equivalence.proof.induction.ProductLemmas;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.regular.Dfa;

/** Tries the methods that can prove two context-free languages equal, the cheap ones first. */
public final class Provers {
    private static final int LONGEST_WITNESS = 5000;

    // Shares of the budget, as divisors.
    private static final int FOR_SIMPLIFYING = 40;
    private static final int FOR_REDUNDANT_RULES = 100;
    private static final int FOR_SAME_GRAMMAR = 40;
    private static final int FOR_PRODUCT = 12;
    private static final int FOR_STRATEGY = 4;
    private static final int FOR_PRODUCT_LEMMAS = 16;
    private static final int FOR_EXPONENTS = 40;

    /** For the search, before the second stage of provers and before the third. */
    private static final List<Integer> FOR_SEARCH_BEFORE = List.of(10_000, 2000);

    /** A search for a word that tells the languages apart. */
    public interface Search {
        /** Goes on until it has taken about so many steps in all. */
        Optional<Comparison> within(long steps);
    }

    /** What the provers showed and, if that is a proof, its steps. */
    public record Finding(Comparison comparison, Supplier<List<Step>> steps) {
        static Finding of(Comparison comparison) {
            return new Finding(comparison, List::of);
        }
    }

    private final Language reference;
    private final Language answer;
    private final Budget budget;

    private Provers(Language reference, Language answer, Budget budget) {
        this.reference = reference;
        this.answer = answer;
        this.budget = budget;
    }

    /**
     * A proof, or a word that a prover came across; empty if neither.
     *
     * @param search gets its turns between the cheap provers and the costly ones
     */
    public static Optional<Finding> decide(Language reference, Language answer, Search search, Budget budget) {
        if (reference instanceof GeneralLanguage first && answer instanceof GeneralLanguage second) {
            return SameGrammar.holds(first.grammar(), second.grammar())
                    ? Optional.of(new Finding(
                            new Comparison.Proved(Comparison.Method.SAME_GRAMMAR),
                            () -> List.of(Step.of("proof.same-rules"))))
                    : Optional.empty();
        }
        return new Provers(reference, answer, budget).decide(search);
    }

    private Optional<Finding> decide(Search search) {
        Optional<Simplified> left = ofReference(Simplified.class, own -> Simplified.of(reference, own));
        Optional<Simplified> right = Simplified.of(answer, budget);
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        }
        Claim inlined = Claim.namedApart(left.get().inlined(), right.get().inlined());
        Claim lean = Claim.namedApart(left.get().lean(), right.get().lean());
        return same(inlined).or(() -> same(lean)).or(() -> byInclusions(lean, search));
    }

    private Optional<Finding> same(Claim claim) {
        return budget.attempt(FOR_SAME_GRAMMAR, part -> SameGrammar.prove(claim, part))
                .flatMap(found -> found)
                .map(argument -> proved(argument.method(), claim, argument.steps()));
    }

    /** The claim is that the reference lies in the answer. */
    private Optional<Finding> byInclusions(Claim claim, Search search) {
        List<Claim> both = List.of(claim, claim.converse());
        Map<Claim, Argument> shown = new HashMap<>();
        Optional<Comparison> outside =
                byProduct(claim, answer, false, shown).or(() -> byProduct(claim.converse(), reference, true, shown));
        if (outside.isPresent()) {
            return outside.map(Finding::of);
        }
        Budget forStrategy = budget.part(FOR_STRATEGY);
        Strategy strategy = new Strategy(grammar -> sharedCounters(grammar, claim));
        List<Prover> stages = strategy.stages();
        for (int stage = 0; stage < stages.size() && shown.size() < both.size(); stage++) {
            Optional<Comparison> different =
                    stage == 0 ? Optional.empty() : search.within(budget.size() / FOR_SEARCH_BEFORE.get(stage - 1));
            if (different.isPresent()) {
                return different.map(Finding::of);
            }
            for (Claim each : both) {
                tryOn(each, stages.get(stage), shown, forStrategy);
                // At the last stage, one inclusion is of no use without the other.
                if (stage == stages.size() - 1
                        && !tryOn(each, ProductLemmas::prove, shown, budget.part(FOR_PRODUCT_LEMMAS))) {
                    break;
                }
            }
        }
        if (shown.size() < both.size()) {
            return both.stream()
                    .filter(each -> !shown.containsKey(each))
                    .flatMap(each -> byExponents(each, !each.equals(claim)).stream())
                    .findFirst()
                    .map(Finding::of);
        }
        return Optional.of(proved(
                nameOf(shown.values()),
                claim,
                () -> both.stream()
                        .map(each -> each.shownBy(Objects.requireNonNull(shown.get(each))))
                        .toList()));
    }

    /** Counters depend on the language, not on the grammar, so the reference's serve for both sides. */
    private Optional<List<Counter>> sharedCounters(Grammar grammar, Claim claim) {
        if (!grammar.equals(claim.subset()) && !grammar.equals(claim.superset())) {
            return Optional.empty();
        }
        return ofReference(
                        Guessed.class,
                        own -> Optional.of(new Guessed(Counters.guess(claim.subset(), own.part(FOR_STRATEGY)))))
                .map(Guessed::counters);
    }

    private static boolean tryOn(Claim claim, Prover prover, Map<Claim, Argument> shown, Budget budget) {
        if (!shown.containsKey(claim)) {
            prover.attempt(claim, budget, 1).ifPresent(argument -> shown.put(claim, argument));
        }
        return shown.containsKey(claim);
    }

    /** That a grammar stays inside a regular language is decidable. Gives a word where it does not. */
    private Optional<Comparison> byProduct(
            Claim claim, Language superset, boolean answerIsSubset, Map<Claim, Argument> shown) {
        Optional<Dfa> dfa = superset instanceof RegularLanguage regular && !regular.hasSmallerGrammar()
                ? regular.smallDfa()
                : Optional.empty();
        Optional<Grammar> outside = dfa.flatMap(
                found -> budget.attempt(FOR_PRODUCT, part -> RegularSuperset.outside(claim.subset(), found, part)));
        if (outside.isEmpty()) {
            return Optional.empty();
        }
        if (outside.get().rules().isEmpty()) {
            shown.put(claim, RegularSuperset.argument(claim));
            return Optional.empty();
        }
        ShortestWords shortest = new ShortestWords(outside.get());
        Word start = Word.of(~outside.get().start());
        return shortest.length(start) > LONGEST_WITNESS
                ? Optional.empty()
                : budget.attempt(
                        FOR_PRODUCT, part -> Comparison.Different.by(shortest.of(start, part), answerIsSubset));
    }

    private Optional<Comparison> byExponents(Claim claim, boolean answerIsSubset) {
        return budget.attempt(FOR_EXPONENTS, part -> ParikhProver.refute(claim, part))
                .flatMap(word -> word)
                .map(word -> Comparison.Different.by(word, answerIsSubset));
    }

    /** Work that is done once for a whole class, and comes out the same whichever answer is first to ask. */
    private <T> Optional<T> ofReference(Class<T> kind, Function<Budget, Optional<T>> work) {
        return reference instanceof ContextFreeLanguage language
                ? language.shared(kind, budget.size(), work)
                : work.apply(budget);
    }

    private static Comparison.Method nameOf(Collection<Argument> parts) {
        Comparison.Method method = Argument.joining(parts, List::of).method();
        boolean withProduct = parts.stream().anyMatch(part -> part.method() == Comparison.Method.PRODUCT);
        return withProduct && method == Comparison.Method.INDUCTION ? Comparison.Method.PRODUCT_AND_INDUCTION : method;
    }

    private static Finding proved(Comparison.Method method, Claim claim, Supplier<List<Step>> argument) {
        return new Finding(new Comparison.Proved(method), () -> {
            List<Step> steps = new ArrayList<>();
            steps.add(new Step(Message.of("proof.reference"), Wording.rules(claim.subset())));
            steps.add(new Step(Message.of("proof.answer"), Wording.rules(claim.superset())));
            steps.addAll(argument.get());
            return steps;
        });
    }

    private record Guessed(List<Counter> counters) {}

    /** A language's grammar after inlining, and after dropping redundant rules too. */
    private record Simplified(Grammar inlined, Grammar lean) {
        static Optional<Simplified> of(Language language, Budget budget) {
            return budget.attempt(
                            FOR_SIMPLIFYING,
                            part -> language.toGrammar(part).map(grammar -> Inlining.of(grammar, part)))
                    .flatMap(grammar -> grammar)
                    .map(inlined -> new Simplified(
                            inlined,
                            budget.attempt(
                                            FOR_REDUNDANT_RULES,
                                            part -> Inlining.of(RedundantRules.drop(inlined, part), part))
                                    .orElse(inlined)));
        }
    }
}
