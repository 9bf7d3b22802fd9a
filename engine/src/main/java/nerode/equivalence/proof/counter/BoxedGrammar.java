package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.LeftCornerForm;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/**
 * A grammar without ε-rules and chain rules over the transitions of a {@link Counter}, with a box around the language of
 * each nonterminal. A word takes just one path through the control, so writing transitions for letters keeps inclusions.
 */
final class BoxedGrammar {
    private final Grammar plain;
    private final StateProduct product;
    private final List<List<Word>> rights;
    private final int[] weights;
    private final int longestRule;
    private final List<Box> boxes;
    private final BitSet selfEmbedding;
    private final BitSet irregular;
    private final int[] component;

    /** {@code letters} numbers the transitions that the product uses. */
    BoxedGrammar(Grammar plain, StateProduct product, Counter counter, Index<Integer> letters, Budget budget) {
        this.plain = plain;
        this.product = product;
        weights = letters.values().stream().mapToInt(counter.weights()::at).toArray();
        List<Grammar.Rule> rules = product.rules().stream()
                .map(rule -> new Grammar.Rule(
                        rule.left(), rule.right().map(s -> Symbols.isTerminal(s) ? letters.find(s) : s)))
                .toList();
        Symbols unnamed = new Symbols(
                plain.alphabet(), Collections.nCopies(product.triples().size(), ""));
        Grammar numbered = new Grammar(unnamed, 0, rules);
        rights = numbered.rulesByLeft().stream()
                .map(own -> own.stream().map(Grammar.Rule::right).toList())
                .toList();
        selfEmbedding = SelfEmbedding.of(numbered);
        longestRule =
                rules.stream().mapToInt(rule -> rule.right().length()).max().orElse(0);
        irregular = SelfEmbedding.reaching(numbered);
        component = StronglyConnected.components(SymbolSets.dependencies(numbered));
        boxes = new ArrayList<>(Collections.nCopies(rights.size(), Box.empty(weights.length)));
        components().forEach(members -> enclose(members, budget));
    }

    /** The grammar for the same non-empty words that a product is built from. */
    static Grammar prepared(Grammar grammar, Budget budget) {
        // Regular nonterminals are unfolded, and unfolding goes from the left.
        BitSet irregular = SelfEmbedding.reaching(grammar);
        Grammar unfoldable = LeftCornerForm.of(grammar, nonterminal -> !irregular.get(nonterminal), budget);
        return NormalForms.withoutChainRules(NormalForms.withoutEmptyWord(unfoldable, budget), budget);
    }

    /** The nonterminals that use each other, and those that they use before them. */
    Collection<List<Integer>> components() {
        return IntStream.range(0, component.length)
                .boxed()
                .collect(Collectors.groupingBy(n -> component[n], TreeMap::new, Collectors.toList()))
                .values();
    }

    /** The nonterminals that together derive the start symbol's words. */
    List<Integer> starts() {
        return IntStream.range(0, product.startCount()).boxed().toList();
    }

    List<Word> rights(int nonterminal) {
        return rights.get(nonterminal);
    }

    StateProduct.Triple triple(int nonterminal) {
        return product.triples().get(nonterminal);
    }

    String name(int nonterminal) {
        return plain.name(triple(nonterminal).nonterminal());
    }

    /** The nonterminals that are not regular by their shape. */
    BitSet irregular() {
        return (BitSet) irregular.clone();
    }

    BitSet selfEmbedding() {
        return (BitSet) selfEmbedding.clone();
    }

    int[] weights() {
        return weights;
    }

    int longestRule() {
        return longestRule;
    }

    List<Box> boxes() {
        return boxes;
    }

    /** Grows boxes until each holds all its right sides. By induction on derivations it then holds the language. */
    private void enclose(List<Integer> members, Budget budget) {
        List<Box> ofLetters = IntStream.range(0, weights.length)
                .mapToObj(letter -> Box.ofLetter(letter, weights[letter], weights.length))
                .toList();
        IntFunction<Box> ofSymbol = s -> Symbols.isTerminal(s) ? ofLetters.get(s) : boxes.get(~s);
        boolean grew = true;
        while (grew) {
            grew = false;
            for (int nonterminal : members) {
                for (Word right : rights.get(nonterminal)) {
                    budget.spend((32L + 8L * weights.length) * right.length());
                    Box whole = ofSymbol.apply(right.at(0));
                    for (int i = 1; i < right.length(); i++) {
                        whole = whole.then(ofSymbol.apply(right.at(i)));
                    }
                    Box wider = boxes.get(nonterminal).hull(whole);
                    grew |= !wider.equals(boxes.set(nonterminal, wider));
                }
            }
        }
    }
}
