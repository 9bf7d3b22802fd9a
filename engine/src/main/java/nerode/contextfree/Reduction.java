package nerode.contextfree;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import nerode.core.Index;

/** Removes the symbols and rules that take part in no derivation of a word. */
public final class Reduction {
    private Reduction() {}

    /** The useful rules alone, with every nonterminal keeping its number. */
    public static Grammar usefulRules(Grammar grammar) {
        BitSet productive = SymbolSets.productive(grammar);
        Grammar ofProductive =
                keep(grammar, rule -> rule.right().stream().allMatch(s -> Symbols.isTerminal(s) || productive.get(~s)));
        BitSet reachable = SymbolSets.reachable(ofProductive);
        return keep(ofProductive, rule -> reachable.get(rule.left()));
    }

    /** The reduced grammar, its start symbol numbered 0. For the empty language that symbol stays, with no rule. */
    public static Grammar of(Grammar grammar) {
        List<Grammar.Rule> useful = usefulRules(grammar).rules();
        Index<Integer> kept = new Index<>();
        kept.add(grammar.start());
        useful.forEach(rule -> kept.add(rule.left()));
        List<Grammar.Rule> rules = useful.stream()
                .map(rule -> new Grammar.Rule(
                        kept.find(rule.left()), rule.right().map(s -> Symbols.isTerminal(s) ? s : ~kept.find(~s))))
                .toList();
        List<String> names = kept.values().stream().map(grammar::name).toList();
        return new Grammar(new Symbols(grammar.alphabet(), names), 0, rules);
    }

    /** The reduced grammar for another start symbol. */
    public static Grammar from(Grammar grammar, int start) {
        return of(new Grammar(grammar.symbols(), start, grammar.rules()));
    }

    private static Grammar keep(Grammar grammar, Predicate<Grammar.Rule> wanted) {
        return new Grammar(
                grammar.symbols(),
                grammar.start(),
                grammar.rules().stream().filter(wanted).toList());
    }
}
