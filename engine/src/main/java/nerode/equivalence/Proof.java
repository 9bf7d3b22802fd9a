package nerode.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.proof.Provers;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/** The argument for an equality, as a person reads it. */
public record Proof(List<Step> steps) {
    private static final int MOST_STATES_SHOWN = 30;

    /**
     * Finds a proof again, and puts it into words. A comparison keeps none, as few are ever read.
     *
     * @param budget of the size that the comparison had
     */
    public static Proof of(Language reference, Language answer, Comparison.Method method, Budget budget) {
        boolean byAutomata = method == Comparison.Method.PRODUCT || method == Comparison.Method.CONGRUENCE;
        if (byAutomata && reference instanceof RegularLanguage regular && answer instanceof RegularLanguage) {
            return new Proof(ofAutomata(regular, method));
        }
        return new Proof(Provers.decide(reference, answer, steps -> Optional.empty(), budget)
                .filter(finding -> finding.comparison() instanceof Comparison.Proved)
                .map(finding -> finding.steps().get())
                .orElseGet(() -> List.of(Step.of("proof.unavailable"))));
    }

    /** One line a sentence, with details indented. */
    public List<String> lines(Lang lang) {
        return steps.stream().flatMap(step -> step.lines(lang).stream()).toList();
    }

    private static List<Step> ofAutomata(RegularLanguage reference, Comparison.Method method) {
        List<Step> steps = new ArrayList<>(List.of(Step.of("proof.regular." + Keywords.of(method))));
        reference
                .smallDfa()
                .filter(dfa -> dfa.stateCount() <= MOST_STATES_SHOWN)
                .ifPresent(dfa ->
                        steps.add(new Step(Message.of("proof.regular.dfa"), Wording.table(dfa, reference.alphabet()))));
        return steps;
    }
}
