package nerode.contextfree.rewriting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.core.Budget;

/** Drops the rules whose right side the other rules derive from their left side. No nonterminal's language changes. */
public final class RedundantRules {
    private RedundantRules() {}

    /** Long rules go first, as it is mostly they that abbreviate a derivation. */
    public static Grammar drop(Grammar grammar, Budget budget) {
        budget.spend((long) grammar.nonterminalCount() * grammar.nonterminalCount() / Byte.SIZE);
        List<BitSet> themselves = IntStream.range(0, grammar.nonterminalCount())
                .mapToObj(n -> IntStream.of(n).collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        List<Grammar.Rule> longestFirst = new ArrayList<>(grammar.rules());
        longestFirst.sort(Comparator.comparing(Grammar.Rule::right).reversed());
        List<Grammar.Rule> kept = grammar.rules();
        for (Grammar.Rule rule : longestFirst) {
            List<Grammar.Rule> others =
                    kept.stream().filter(other -> !other.equals(rule)).toList();
            if (new DerivationParser(grammar.symbols(), others, themselves, budget)
                    .derives(rule.left(), rule.right(), budget)) {
                kept = others;
            }
        }
        return new Grammar(grammar.symbols(), grammar.start(), kept);
    }
}
