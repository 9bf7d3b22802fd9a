package nerode.equivalence.proof.split;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Inlining;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.StronglyConnected;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Wording;

/**
 * A language as a union. Each rule may hand on to one nonterminal of its right side. From the start symbol, a derivation then
 * follows one chain of rules, and ends it with an <em>exit</em>: a rule that hands on to none. The words are sorted by exits.
 */
final class Alternatives {
    private static final int EXIT = -1;

    private final Grammar grammar;

    /** The rules that a chain can reach, each with the place that it hands on to. */
    private final Map<Grammar.Rule, Integer> places = new LinkedHashMap<>();

    private Alternatives(Grammar grammar, ToIntFunction<Grammar.Rule> handsOn) {
        this.grammar = grammar;
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        Index<Integer> chained = new Index<>();
        chained.add(grammar.start());
        for (int i = 0; i < chained.size(); i++) {
            for (Grammar.Rule rule : byLeft.get(chained.get(i))) {
                int place = handsOn.applyAsInt(rule);
                places.put(rule, place);
                if (place != EXIT) {
                    chained.add(~rule.right().at(place));
                }
            }
        }
    }

    /** The start symbol's right sides. A nonterminal that stands alone gives way to its own, unless it is recursive. */
    static Alternatives atTheTop(Grammar grammar) {
        BitSet recursive = SelfEmbedding.recursive(grammar);
        return new Alternatives(
                grammar,
                rule -> NormalForms.isChain(rule)
                                && !recursive.get(~rule.right().at(0))
                        ? 0
                        : EXIT);
    }

    /** Follows linear recursion to its end, as in {@code S → aSa | bSb | A | B}. */
    static Alternatives atTheBottom(Grammar grammar) {
        int[] component = StronglyConnected.components(SymbolSets.dependencies(grammar));
        BitSet irregular = SelfEmbedding.reaching(grammar);
        BitSet recursive = SelfEmbedding.recursive(grammar);
        return new Alternatives(
                grammar,
                rule -> onlyPlace(
                        rule.right(),
                        recursive.get(rule.left()) ? n -> component[n] == component[rule.left()] : irregular::get));
    }

    List<Grammar.Rule> exits() {
        return places.entrySet().stream()
                .filter(entry -> entry.getValue() == EXIT)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A grammar for the words with one of these exits. The nonterminals of the chain get a copy each, under a new name. */
    Grammar through(Collection<Grammar.Rule> exits, Set<String> taken, Budget budget) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        grammar.rules().forEach(rule -> builder.addRule(rule.left(), rule.right()));
        Map<Integer, Integer> copies = new HashMap<>();
        IntUnaryOperator copy = n ->
                copies.computeIfAbsent(n, key -> builder.addNonterminal(Wording.fresh(grammar.name(n) + "°", taken)));
        int start = copy.applyAsInt(grammar.start());
        exits.forEach(rule -> builder.addRule(copy.applyAsInt(rule.left()), rule.right()));
        places.forEach((rule, place) -> {
            if (place != EXIT) {
                Word next = Word.of(~copy.applyAsInt(~rule.right().at(place)));
                builder.addRule(copy.applyAsInt(rule.left()), rule.right().replace(place, place + 1, next));
            }
        });
        return Inlining.of(builder.build(start), budget);
    }

    private static int onlyPlace(Word form, IntPredicate wanted) {
        int[] found = IntStream.range(0, form.length())
                .filter(place -> Symbols.isNonterminal(form.at(place)) && wanted.test(~form.at(place)))
                .toArray();
        return found.length == 1 ? found[0] : EXIT;
    }
}
