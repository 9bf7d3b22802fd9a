package nerode.equivalence.proof.split;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.ShortWords;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/**
 * Proves each of the subset's {@link Alternatives} to lie in a group of the superset's. The subset is the union of its
 * alternatives, and any group lies in the superset, so it is sound however the groups are chosen.
 *
 * @param deep whether to tell alternatives apart by how a recursion ends, and not by the start symbol's rules
 */
public record GroupSplit(Prover forParts, boolean deep) implements Prover {
    private static final int MOST_ALTERNATIVES = 24;

    @Override
    public Optional<Argument> prove(Claim claim, Budget budget) {
        Alternatives own = deep ? Alternatives.atTheBottom(claim.subset()) : Alternatives.atTheTop(claim.subset());
        Alternatives others =
                deep ? Alternatives.atTheBottom(claim.superset()) : Alternatives.atTheTop(claim.superset());
        int most = Math.max(own.exits().size(), others.exits().size());
        if (most <= 1 || most > MOST_ALTERNATIVES) {
            return Optional.empty();
        }
        ShortWords samples = new ShortWords(claim.alphabet(), budget);
        Map<Grammar.Rule, Word> offered = new LinkedHashMap<>();
        others.exits()
                .forEach(exit -> offered.put(exit, samples.of(others.through(List.of(exit), new HashSet<>(), budget))));
        Map<Claim, Argument> parts = new LinkedHashMap<>();
        for (Grammar.Rule exit : own.exits()) {
            Set<String> names = Wording.names(claim);
            Grammar part = own.through(List.of(exit), names, budget);
            Optional<Map.Entry<Claim, Argument>> shown = groupsFor(samples.of(part), offered, samples).stream()
                    .map(group -> new Claim(part, others.through(group, new HashSet<>(names), budget)))
                    .map(smaller -> forParts.prove(smaller, budget).map(argument -> Map.entry(smaller, argument)))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (shown.isEmpty()) {
                return Optional.empty();
            }
            parts.put(shown.get().getKey(), shown.get().getValue());
        }
        return Optional.of(new Argument(Comparison.Method.GROUPS, () -> steps(claim, parts)));
    }

    /** A least group with the wanted words, and then all alternatives that have any. Words too long to see keep them all. */
    private static Set<Set<Grammar.Rule>> groupsFor(Word wanted, Map<Grammar.Rule, Word> offered, ShortWords samples) {
        Map<Grammar.Rule, Word> overlapping = new LinkedHashMap<>(offered);
        overlapping.values().removeIf(words -> !samples.overlap(wanted, words));
        if (overlapping.isEmpty()) {
            return Set.of(offered.keySet());
        }
        Map<Grammar.Rule, Word> least = new LinkedHashMap<>(overlapping);
        overlapping.entrySet().stream()
                .filter(one -> samples.areAmong(wanted, List.of(one.getValue())))
                .findFirst()
                .ifPresent(one -> least.keySet().retainAll(Set.of(one.getKey())));
        overlapping.forEach((exit, words) -> {
            if (least.remove(exit) != null && !samples.areAmong(wanted, least.values())) {
                least.put(exit, words);
            }
        });
        return new LinkedHashSet<>(List.of(least.keySet(), overlapping.keySet()));
    }

    private List<Step> steps(Claim claim, Map<Claim, Argument> parts) {
        List<Step> steps = new ArrayList<>(List.of(Step.of(
                deep ? "proof.groups.deep" : "proof.groups",
                claim.subset().name(claim.subset().start()),
                claim.superset().name(claim.superset().start()))));
        parts.forEach((part, argument) ->
                steps.add(new Step(Message.of("proof.case", steps.size()), part.shownBy(argument, claim))));
        return steps;
    }
}
