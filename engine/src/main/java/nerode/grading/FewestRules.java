package nerode.grading;

import java.util.List;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.classes.FirstSets;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.form.Form;
import nerode.form.Requirement;

/**
 * A number of rules that no context-free grammar for a language can do with less than. The true least number cannot be
 * computed, and may well be greater.
 */
final class FewestRules {
    private FewestRules() {}

    /** From any reduced grammar of the language that has a rule. */
    static int of(Grammar reduced, Form form, Budget budget) {
        int forEmptyWord = SymbolSets.nullable(reduced).get(reduced.start()) ? 1 : 0;
        // The rule that writes a word's first symbol has no terminal before it, so it writes no other first symbol.
        int forEnds = Math.max(firstSymbols(reduced, budget), firstSymbols(reversed(reduced), budget));
        Set<Word> beginnings = beginnings(reduced, 2, budget);
        boolean hasLongerWord = beginnings.stream().anyMatch(word -> word.length() > 1);
        int terminals = (int) reduced.rules().stream()
                .flatMapToInt(rule -> rule.right().stream())
                .filter(Symbols::isTerminal)
                .distinct()
                .count();
        if (demands(form, Requirement.Property.CNF)) {
            long shortest = new ShortestWords(reduced).length(Word.of(~reduced.start()));
            return forEmptyWord + terminals + Math.max(hasLongerWord ? 1 : 0, doublings(shortest));
        }
        int forTerminals = demands(form, Requirement.Property.GNF) ? terminals : forEnds;
        // One rule alone derives one word at most.
        return Math.max(forEmptyWord + forTerminals, hasOneWord(reduced, budget) ? 1 : 2);
    }

    /** Down the smallest parse tree no nonterminal comes twice, and each binary rule at most doubles the length. */
    private static int doublings(long length) {
        return length <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(length - 1);
    }

    /** Where all of a nonterminal's rules have the same shortest word, by induction it has no other. */
    private static boolean hasOneWord(Grammar reduced, Budget budget) {
        ShortestWords shortest = new ShortestWords(reduced);
        return reduced.rules().stream()
                .allMatch(rule -> shortest.of(rule.right(), budget).equals(shortest.of(Word.of(~rule.left()), budget)));
    }

    private static int firstSymbols(Grammar grammar, Budget budget) {
        return (int) beginnings(grammar, 1, budget).stream()
                .filter(word -> !word.isEmpty())
                .count();
    }

    private static Set<Word> beginnings(Grammar grammar, int length, Budget budget) {
        return new FirstSets(grammar, length, budget).of(Word.of(~grammar.start()), Set.of(Word.EMPTY));
    }

    private static Grammar reversed(Grammar grammar) {
        List<Grammar.Rule> rules = grammar.rules().stream()
                .map(rule -> new Grammar.Rule(rule.left(), rule.right().reverse()))
                .toList();
        return new Grammar(grammar.symbols(), grammar.start(), rules);
    }

    private static boolean demands(Form form, Requirement.Property property) {
        return form.requirements().contains(Requirement.of(property));
    }
}
