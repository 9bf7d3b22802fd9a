package nerode.equivalence.proof.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.contextfree.words.ShortWords;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/**
 * Proves nonterminals of the subset to lie in nonterminals of the superset, and then treats each as one letter. If X lies in
 * Y, the subset has that letter for X, and the superset gains a rule from Y to it. Putting X's words back for the letter
 * turns a proof of the new claim into one of the old.
 */
public record Abbreviation(Prover forParts) implements Prover {
    private static final int MOST_NONTERMINALS = 40;
    private static final int LEMMA_SHARE = 3;

    /** A nonterminal of the subset, one of the superset, and why the first lies in the second. */
    private record Lemma(int own, int other, Claim claim, Argument argument) {}

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        if (claim.subset().nonterminalCount() + claim.superset().nonterminalCount() > MOST_NONTERMINALS) {
            return Optional.empty();
        }
        List<Lemma> lemmas = lemmas(claim, budget);
        if (lemmas.isEmpty()) {
            return Optional.empty();
        }
        Claim shorter = abbreviated(claim, lemmas);
        return forParts.prove(shorter, budget)
                .map(argument -> new Argument(Comparison.Method.ABBREVIATION, () -> {
                    List<Step> steps = new ArrayList<>();
                    lemmas.forEach(lemma -> steps.add(lemma.claim().shownBy(lemma.argument())));
                    List<String> letters = shorter.alphabet().symbols();
                    steps.add(new Step(
                            Message.of(
                                    "proof.abbreviation",
                                    letters.subList(claim.alphabet().size(), letters.size())),
                            shorter.shownBy(argument, claim)));
                    return steps;
                }));
    }

    /** For the self-embedding nonterminals below the start symbol that have a twin in their short words. */
    private List<Lemma> lemmas(Claim claim, Budget budget) {
        ShortWords samples = new ShortWords(claim.alphabet(), budget);
        List<Grammar> others = IntStream.range(0, claim.superset().nonterminalCount())
                .mapToObj(other -> Reduction.from(claim.superset(), other))
                .toList();
        List<Word> offered = others.stream().map(samples::of).toList();
        List<Lemma> lemmas = new ArrayList<>();
        for (int own : SelfEmbedding.of(claim.subset()).stream().toArray()) {
            Grammar part = Reduction.from(claim.subset(), own);
            Word words = samples.of(part);
            boolean belowStart = part.nonterminalCount() < claim.subset().nonterminalCount();
            if (belowStart && offered.contains(words)) {
                for (int other = 0; other < others.size(); other++) {
                    Claim smaller = new Claim(part, others.get(other));
                    Optional<Argument> argument = samples.areAmong(words, List.of(offered.get(other)))
                            ? forParts.attempt(smaller, budget, LEMMA_SHARE)
                            : Optional.empty();
                    if (argument.isPresent()) {
                        lemmas.add(new Lemma(own, other, smaller, argument.get()));
                    }
                }
            }
        }
        return lemmas;
    }

    private static Claim abbreviated(Claim claim, List<Lemma> lemmas) {
        Set<String> names = Wording.names(claim);
        List<String> letters = new ArrayList<>(claim.alphabet().symbols());
        List<Grammar.Rule> own = new ArrayList<>(claim.subset().rules());
        List<Grammar.Rule> others = new ArrayList<>(claim.superset().rules());
        Index<Integer> abbreviated = new Index<>();
        for (Lemma lemma : lemmas) {
            Word letter = Word.of(claim.alphabet().size() + abbreviated.add(lemma.own()));
            own.removeIf(rule -> rule.left() == lemma.own());
            own.add(new Grammar.Rule(lemma.own(), letter));
            others.add(new Grammar.Rule(lemma.other(), letter));
        }
        abbreviated
                .values()
                .forEach(n -> letters.add(Wording.fresh("‹" + claim.subset().name(n) + "›", names)));
        Alphabet wider = Alphabet.of(letters);
        return new Claim(over(wider, claim.subset(), own), over(wider, claim.superset(), others));
    }

    private static Grammar over(Alphabet alphabet, Grammar grammar, List<Grammar.Rule> rules) {
        return Reduction.of(
                new Grammar(new Symbols(alphabet, grammar.symbols().nonterminals()), grammar.start(), rules));
    }
}
