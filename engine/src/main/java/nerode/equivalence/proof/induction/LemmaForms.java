package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Budget;
import nerode.core.Word;

/** Forms that no rule has, but that a proof about two grammars may need a name for. Any choice of them is sound. */
final class LemmaForms {
    private static final int COMPARED_LENGTH = 7;

    private LemmaForms() {}

    /** Each right side with its nonterminals swapped for others that have the same short words. */
    static List<Word> swapped(Grammar joint, Budget budget) {
        Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
        FiniteLanguages sets = new FiniteLanguages(joint.alphabet().size(), budget);
        for (int n = 0; n < joint.nonterminalCount(); n++) {
            Slices slices = Slices.of(Cnf.of(new Grammar(joint.symbols(), n, joint.rules()), budget), sets, budget);
            List<Integer> words =
                    Stream.generate(slices::next).limit(COMPARED_LENGTH + 1).toList();
            alike.computeIfAbsent(words, key -> new ArrayList<>()).add(~n);
        }
        Map<Integer, Integer> twins = new HashMap<>();
        for (List<Integer> symbols : alike.values()) {
            for (int i = 0; i < symbols.size(); i++) {
                twins.put(symbols.get(i), symbols.get((i + 1) % symbols.size()));
            }
        }
        return joint.rules().stream()
                .map(rule -> rule.right().map(symbol -> twins.getOrDefault(symbol, symbol)))
                .toList();
    }

    /** For each nonterminal N and terminal t: NN and NtN, which hold a symbol that N alone cannot match. */
    static List<Word> surpluses(Grammar joint, Budget budget) {
        List<Word> forms = new ArrayList<>();
        budget.spend(
                2L * Budget.OBJECT * joint.nonterminalCount() * joint.alphabet().size());
        for (int n = 0; n < joint.nonterminalCount(); n++) {
            forms.add(Word.of(~n, ~n));
            for (int terminal = 0; terminal < joint.alphabet().size(); terminal++) {
                forms.add(Word.of(~n, terminal, ~n));
            }
        }
        return forms;
    }
}
