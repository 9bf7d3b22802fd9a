package nerode.contextfree.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;

/**
 * Two rules that k symbols of lookahead cannot choose between.
 *
 * @param lookahead shorter than k where the input ends after it
 */
public record LlConflict(Word lookahead, Grammar.Rule first, Grammar.Rule second) {
    /** A nonterminal with what may follow it in one leftmost derivation. */
    private record Context(int nonterminal, Set<Word> follow) {}

    /** The full LL(k) test of Aho and Ullman (1972), by local follow sets. Empty if the grammar is LL(k). */
    public static Optional<LlConflict> find(Grammar grammar, int k, Budget budget) {
        Grammar useful = Reduction.usefulRules(grammar);
        FirstSets firstSets = new FirstSets(useful, k, budget);
        List<List<Grammar.Rule>> byLeft = useful.rulesByLeft();
        Index<Context> contexts = new Index<>();
        contexts.add(new Context(useful.start(), Set.of(Word.EMPTY)));
        for (int c = 0; c < contexts.size(); c++) {
            Context context = contexts.get(c);
            Map<Word, Grammar.Rule> chosen = new HashMap<>();
            for (Grammar.Rule rule : byLeft.get(context.nonterminal())) {
                for (Word lookahead : firstSets.of(rule.right(), context.follow())) {
                    Grammar.Rule rival = chosen.putIfAbsent(lookahead, rule);
                    if (rival != null) {
                        return Optional.of(new LlConflict(lookahead, rival, rule));
                    }
                }
                Set<Word> follow = context.follow();
                for (int i = rule.right().length() - 1; i >= 0; i--) {
                    int symbol = rule.right().at(i);
                    if (Symbols.isNonterminal(symbol)) {
                        contexts.add(new Context(~symbol, follow));
                    }
                    follow = firstSets.of(Word.of(symbol), follow);
                }
            }
        }
        return Optional.empty();
    }
}
