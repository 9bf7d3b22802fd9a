package nerode.contextfree.rewriting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/** Tells the nonterminals that are regular by their shape from those that may not be. */
public final class SelfEmbedding {
    private SelfEmbedding() {}

    /** The nonterminals whose recursion adds symbols on both sides. */
    public static BitSet of(Grammar grammar) {
        int[] component = StronglyConnected.components(SymbolSets.dependencies(grammar));
        BitSet addsBefore = new BitSet();
        BitSet addsAfter = new BitSet();
        for (Grammar.Rule rule : grammar.rules()) {
            int own = component[rule.left()];
            Word right = rule.right();
            for (int i = 0; i < right.length(); i++) {
                if (Symbols.isNonterminal(right.at(i)) && component[~right.at(i)] == own) {
                    addsBefore.set(own, addsBefore.get(own) || i > 0);
                    addsAfter.set(own, addsAfter.get(own) || i < right.length() - 1);
                }
            }
        }
        BitSet embedding = new BitSet();
        for (int n = 0; n < component.length; n++) {
            embedding.set(n, addsBefore.get(component[n]) && addsAfter.get(component[n]));
        }
        return embedding;
    }

    /** The nonterminals that lead back to themselves. */
    public static BitSet recursive(Grammar grammar) {
        int[][] uses = SymbolSets.dependencies(grammar);
        int[] component = StronglyConnected.components(uses);
        BitSet recursive = new BitSet();
        IntStream.range(0, uses.length)
                .filter(n -> Arrays.stream(uses[n]).anyMatch(m -> component[m] == component[n]))
                .forEach(recursive::set);
        return recursive;
    }

    public static boolean hasRecursion(Grammar grammar) {
        return !recursive(grammar).isEmpty();
    }

    /** The self-embedding nonterminals, and those  that lead to one. All others derive regular languages. */
    public static BitSet reaching(Grammar grammar) {
        BitSet reaching = of(grammar);
        int[][] uses = SymbolSets.dependencies(grammar);
        int[] component = StronglyConnected.components(uses);
        BitSet components = new BitSet();
        IntStream.range(0, uses.length)
                .boxed()
                .sorted(Comparator.comparingInt(n -> component[n]))
                .filter(n -> reaching.get(n) || Arrays.stream(uses[n]).anyMatch(m -> components.get(component[m])))
                .forEachOrdered(n -> components.set(component[n]));
        IntStream.range(0, uses.length)
                .filter(n -> components.get(component[n]))
                .forEach(reaching::set);
        return reaching;
    }
}
