package nerode.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.notation.DescriptionReader;
import nerode.notation.source.ReadOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Compares two equal grammars on every word up to length 15, with no prover. */
public class EqualGrammars extends Timed {
    private static final int LENGTH = 15;
    private static final Map<String, List<String>> PAIRS = Map.of(
            "brackets", List.of("S -> aSbS | ε", "S -> SS | aSb | ε"),
            "as-many", List.of("S -> aSbS | bSaS | ε", "S -> SS | aSb | bSa | ε"),
            "palindromes", List.of("S -> aSa | bSb | a | b | ε", "S -> aSa | bSb | aa | bb | a | b | ε"));

    @Param({"brackets", "as-many", "palindromes"})
    String language = "";

    @Benchmark
    public void nerode() {
        Budget budget = Budget.standard();
        FiniteLanguages sets = new FiniteLanguages(2, budget);
        Slices first = Slices.of(grammar(0), sets, budget);
        Slices second = Slices.of(grammar(1), sets, budget);
        for (int length = 0; length <= LENGTH; length++) {
            agree(first.next(), second.next(), length);
        }
    }

    @Benchmark
    public void plainCyk() {
        Cnf first = grammar(0);
        Cnf second = grammar(1);
        agree(first.hasEmptyWord(), second.hasEmptyWord(), 0);
        for (int length = 1; length <= LENGTH; length++) {
            for (int word = 0; word < 1 << length; word++) {
                agree(accepts(first, word, length), accepts(second, word, length), language);
            }
        }
    }

    private Cnf grammar(int which) {
        String text = Objects.requireNonNull(PAIRS.get(language)).get(which);
        ReadOptions options = ReadOptions.over(Alphabet.ofCharacters("ab"));
        return Cnf.of((Grammar) DescriptionReader.read(text, options).get(0).description(), Budget.standard());
    }

    /** The textbook's CYK, with a cell's nonterminals as the bits of an int. The word's bits are its symbols. */
    private static boolean accepts(Cnf grammar, int word, int length) {
        int[][] table = new int[length][length + 1];
        for (int from = length - 1; from >= 0; from--) {
            for (int to = from + 1; to <= length; to++) {
                for (int a = 0; a < grammar.nonterminalCount(); a++) {
                    boolean derives =
                            to == from + 1 && grammar.terminals().get(a).contains((word >> from) & 1);
                    for (Cnf.Pair pair : grammar.pairs().get(a)) {
                        for (int split = from + 1; split < to && !derives; split++) {
                            derives = ((table[from][split] >> pair.first()) & (table[split][to] >> pair.second()) & 1)
                                    != 0;
                        }
                    }
                    table[from][to] |= derives ? 1 << a : 0;
                }
            }
        }
        return (table[0][length] & 1) != 0;
    }
}
