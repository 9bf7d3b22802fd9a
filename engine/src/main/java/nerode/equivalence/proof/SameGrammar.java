package nerode.equivalence.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.JointGrammar;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/** Recognises one grammar under other names. */
public final class SameGrammar {
    private SameGrammar() {}

    /**
     * Refines a partition of both grammars' nonterminals until the members of a class have the same rules up to classes.
     * By induction on the height of parse trees, they then derive the same words.
     */
    public static Optional<Argument> prove(Claim claim, Budget budget) {
        Grammar first = claim.subset();
        JointGrammar joint = JointGrammar.of(first, claim.superset(), budget);
        List<List<Grammar.Rule>> byLeft = joint.grammar().rulesByLeft();
        int[] classes = new int[byLeft.size()];
        int count = 1;
        while (classes[first.start()] == classes[joint.secondStart()]) {
            budget.spend(Budget.OBJECT / 4 * joint.grammar().size());
            int[] old = classes.clone();
            Index<Set<Word>> signatures = new Index<>();
            Arrays.setAll(
                    classes,
                    n -> signatures.add(byLeft.get(n).stream()
                            .map(rule -> rule.right().map(s -> Symbols.isTerminal(s) ? s : ~old[~s]))
                            .collect(Collectors.toSet())));
            if (signatures.size() == count) {
                return Optional.of(new Argument(Comparison.Method.SAME_GRAMMAR, () -> steps(joint.grammar(), classes)));
            }
            count = signatures.size();
        }
        return Optional.empty();
    }

    /** General grammars count as the same only under the same names, in any order of rules. */
    public static boolean holds(GeneralGrammar first, GeneralGrammar second) {
        List<String> names = first.symbols().nonterminals();
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        List<String> others = second.symbols().nonterminals();
        if (numbers.size() != names.size()
                || others.size() != names.size()
                || !Set.copyOf(others).equals(numbers.keySet())) {
            return false;
        }
        IntUnaryOperator rename = s -> Symbols.isTerminal(s) ? s : ~numbers.getOrDefault(others.get(~s), 0);
        Set<GeneralGrammar.Rule> renamed = second.rules().stream()
                .map(rule -> new GeneralGrammar.Rule(
                        rule.left().map(rename), rule.right().map(rename)))
                .collect(Collectors.toSet());
        return rename.applyAsInt(~second.start()) == ~first.start() && renamed.equals(Set.copyOf(first.rules()));
    }

    private static List<Step> steps(Grammar joint, int[] classes) {
        Map<Integer, List<String>> members = new LinkedHashMap<>();
        for (int n = 0; n < classes.length; n++) {
            members.computeIfAbsent(classes[n], key -> new ArrayList<>()).add(joint.name(n));
        }
        List<Step> lemmas = members.values().stream()
                .filter(names -> names.size() > 1)
                .map(names -> Step.of("proof.same-words", Wording.allOf(names)))
                .toList();
        return List.of(new Step(Message.of("proof.same-grammar"), lemmas));
    }
}
