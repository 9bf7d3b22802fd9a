package nerode.equivalence.proof.split;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Reduction;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.StateProduct;
import nerode.contextfree.words.Residuals;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.LongIndex;
import nerode.core.StronglyConnected;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Wording;
import nerode.regular.Dfa;

/** Nonterminals that may be regular in spite of their shape, and rules to put in their place. */
final class RegularParts {
    private static final int MOST_STATES = 8;
    private static final int SAMPLE_LENGTH = 11;

    /** The guess for one nonterminal gets this part of the budget. */
    private static final int GUESS_SHARE = 100;

    private RegularParts() {}

    /** The nonterminals, each before those that it uses. */
    static List<Integer> topDown(Grammar grammar) {
        int[] component = StronglyConnected.components(SymbolSets.dependencies(grammar));
        return IntStream.range(0, component.length)
                .boxed()
                .sorted(Comparator.comparingInt(n -> -component[n]))
                .toList();
    }

    /** A small DFA that holds all the grammar's words, and has the same short ones. */
    static Optional<Dfa> around(Grammar grammar, Budget budget) {
        return budget.attempt(
                        GUESS_SHARE,
                        part -> new Residuals(grammar, SAMPLE_LENGTH, part)
                                .toDfa(part)
                                .filter(dfa -> dfa.stateCount() <= MOST_STATES)
                                .filter(dfa -> new StateProduct(grammar, dfa.complement(), part).startCount() == 0))
                .flatMap(found -> found);
    }

    /** The grammar with another's rules for one nonterminal. The other's start symbol becomes that nonterminal. */
    static Grammar replacing(Grammar grammar, int nonterminal, Grammar part, Budget budget) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        int[] numbers = new int[part.nonterminalCount()];
        Arrays.setAll(numbers, n -> n == part.start() ? nonterminal : builder.addNonterminal(part.name(n)));
        grammar.rules().stream()
                .filter(rule -> rule.left() != nonterminal)
                .forEach(rule -> builder.addRule(rule.left(), rule.right()));
        part.rules()
                .forEach(rule -> builder.addRule(
                        numbers[rule.left()], rule.right().map(s -> Symbols.isTerminal(s) ? s : ~numbers[~s])));
        return builder.build(grammar.start());
    }

    /** A right-linear grammar with a nonterminal for each state. */
    static Grammar fromTheLeft(Dfa dfa, Alphabet alphabet, Supplier<String> names, Budget budget) {
        GrammarBuilder builder = new GrammarBuilder(alphabet, budget);
        for (int state = 0; state < dfa.stateCount(); state++) {
            builder.addNonterminal(names.get());
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                builder.addRule(state, Word.of(symbol, ~dfa.step(state, symbol)));
            }
            if (dfa.isAccepting(state)) {
                builder.addRule(state, Word.EMPTY);
            }
        }
        return Reduction.of(builder.build(0));
    }

    /** An even linear grammar (Amar and Putzolu 1964). A nonterminal derives the words from a state into a set of states. */
    static Grammar fromBothEnds(Dfa dfa, Alphabet alphabet, Supplier<String> names, Budget budget) {
        GrammarBuilder builder = new GrammarBuilder(alphabet, budget);
        LongIndex spans = new LongIndex();
        spans.add(LongIndex.pair(0, states(dfa, dfa::isAccepting)));
        for (int span = 0; span < spans.size(); span++) {
            builder.addNonterminal(names.get());
            int from = LongIndex.first(spans.key(span));
            int into = LongIndex.second(spans.key(span));
            if ((into >> from & 1) != 0) {
                builder.addRule(span, Word.EMPTY);
            }
            for (int first = 0; first < alphabet.size(); first++) {
                int next = dfa.step(from, first);
                if ((into >> next & 1) != 0) {
                    builder.addRule(span, Word.of(first));
                }
                for (int last = 0; last < alphabet.size(); last++) {
                    int read = last;
                    int before = states(dfa, state -> (into >> dfa.step(state, read) & 1) != 0);
                    builder.addRule(span, Word.of(first, ~spans.add(LongIndex.pair(next, before)), last));
                }
            }
        }
        return Reduction.of(builder.build(0));
    }

    /** Names such as X₁, X₂ that are not yet taken. */
    static Supplier<String> namesAfter(String name, Set<String> taken) {
        Iterator<Integer> numbers = Stream.iterate(0, n -> n + 1).iterator();
        return () -> Wording.fresh(name + "_" + numbers.next(), taken);
    }

    private static int states(Dfa dfa, IntPredicate wanted) {
        return IntStream.range(0, dfa.stateCount())
                .filter(wanted)
                .map(state -> 1 << state)
                .sum();
    }
}
