package nerode.equivalence.proof.argument;

import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Symbols;
import nerode.core.Budget;

/** Two grammars side by side in one, which starts where the first does. */
public record JointGrammar(Grammar grammar, int secondStart) {
    public static JointGrammar of(Grammar first, Grammar second, Budget budget) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(first, budget);
        second.symbols().nonterminals().forEach(builder::addNonterminal);
        int offset = first.nonterminalCount();
        first.rules().forEach(rule -> builder.addRule(rule.left(), rule.right()));
        second.rules()
                .forEach(rule -> builder.addRule(
                        rule.left() + offset, rule.right().map(s -> Symbols.isTerminal(s) ? s : ~(~s + offset))));
        return new JointGrammar(builder.build(first.start()), second.start() + offset);
    }
}
