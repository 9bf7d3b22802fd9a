package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/** Puts a {@link Simulation} into words. Its summaries hold many runs that lead nowhere, so those are struck out first. */
final class SummaryLemmas {

    private record Fact(int nonterminal, long run) {}

    /** From one form derives the word, and then the rest. */
    private record Derivation(Word from, Word rest) {
        /** Whether this only adds the same symbols to both sides of the other. */
        boolean followsFrom(Derivation other) {
            return from.length() > other.from.length()
                    && from.startsWith(other.from)
                    && rest.equals(other.rest.concat(from.suffix(other.from.length())));
        }
    }

    private final Simulation method;
    private final String word;
    private final Claim claim;
    private final Claim parsable;

    // The search has ended on a smaller budget, so these moves are few.
    private final Budget unlimited = Budget.of(Long.MAX_VALUE);
    private final TopDownParser parser;
    private Summaries summaries;

    SummaryLemmas(Simulation method, Claim claim, Claim parsable) {
        this.method = method;
        this.claim = claim;
        word = Wording.fresh("w", Wording.names(claim));
        this.parsable = parsable;
        parser = method.parser(parsable, unlimited);
        summaries = method.summaries(parsable, parser, (n, run) -> true, unlimited);
        if (!summaries.prove()) {
            throw new IllegalStateException("a simulation failed on its second run");
        }
    }

    List<Step> steps() {
        Pruning.needed(facts(), this::suffice);
        List<Step> steps = new ArrayList<>(List.of(Step.of("proof.induction")));
        List<Step> rules = Wording.newRules(Reduction.of(inReadingOrder(parsable.superset())), claim.superset());
        if (!rules.isEmpty()) {
            steps.add(new Step(Message.of("proof.induction.rewritten"), rules));
        }
        Map<Integer, Set<Derivation>> always = new LinkedHashMap<>();
        Set<Step> byCases = new LinkedHashSet<>();
        summaries.used().forEach((call, cases) -> {
            List<Set<Derivation>> options =
                    cases.stream().map(this::derivations).toList();
            Set<Derivation> common = new LinkedHashSet<>(options.get(0));
            options.forEach(common::retainAll);
            options.forEach(option -> option.removeAll(common));
            always.computeIfAbsent(call.nonterminal(), key -> new LinkedHashSet<>())
                    .addAll(common);
            if (options.stream().noneMatch(Set::isEmpty)) {
                byCases.add(new Step(
                        Message.of("proof.induction.cases", word, claim.subset().name(call.nonterminal())),
                        options.stream()
                                .map(option -> Step.of("proof.item", show(option)))
                                .distinct()
                                .toList()));
            }
        });
        always.values().removeIf(Set::isEmpty);
        always.forEach((nonterminal, derivations) ->
                steps.add(Step.of("proof.induction.lemma", word, claim.subset().name(nonterminal), show(derivations))));
        steps.addAll(byCases);
        return steps;
    }

    /** Keeps the summaries if so. */
    private boolean suffice(Set<Fact> facts, Budget budget) {
        Summaries fewer = method.summaries(
                parsable, parser, (nonterminal, run) -> facts.contains(new Fact(nonterminal, run)), budget);
        boolean proved = fewer.prove();
        summaries = proved ? fewer : summaries;
        return proved;
    }

    /** The longest first. */
    private List<Fact> facts() {
        Set<Fact> facts = new LinkedHashSet<>();
        summaries
                .used()
                .forEach((call, cases) -> cases.forEach(runs ->
                        Arrays.stream(runs).forEach(run -> facts.add(new Fact(call.nonterminal(), run)))));
        List<Fact> sorted = new ArrayList<>(facts);
        sorted.sort(Comparator.comparingInt(
                        (Fact fact) -> parser.form(LongIndex.first(fact.run())).length()
                                + parser.form(LongIndex.second(fact.run())).length())
                .reversed());
        return sorted;
    }

    private Set<Derivation> derivations(long[] runs) {
        return Arrays.stream(runs)
                .mapToObj(run -> new Derivation(parser.form(LongIndex.first(run)), parser.form(LongIndex.second(run))))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Object show(Set<Derivation> derivations) {
        return Wording.allOf(derivations.stream()
                .filter(one -> derivations.stream().noneMatch(one::followsFrom))
                .map(this::show)
                .toList());
    }

    private String show(Derivation derivation) {
        String from = show(derivation.from());
        if (derivation.rest().isEmpty()) {
            return from + " ⇒* " + word;
        }
        String rest = show(derivation.rest());
        return from + " ⇒* " + (method.mirrored() ? rest + " " + word : word + " " + rest);
    }

    private String show(Word form) {
        return Wording.form(parsable.superset().symbols(), method.mirrored() ? form.reverse() : form);
    }

    private Grammar inReadingOrder(Grammar grammar) {
        return method.mirrored() ? Simulation.mirror(grammar) : grammar;
    }
}
