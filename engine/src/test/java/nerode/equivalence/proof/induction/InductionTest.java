package nerode.equivalence.proof.induction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.proof.NearMisses;
import nerode.equivalence.proof.argument.Claim;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

class InductionTest {
    private final Budget budget = Budget.of(Long.MAX_VALUE);

    /** The step is given every statement that holds below a length, so many that fail at just that length. */
    @Test
    void whatTheStepShowsHoldsOneSymbolFurther() {
        NearMisses grammars = new NearMisses(65);
        int traps = 0;
        for (int round = 0; round < 400; round++) {
            Grammar grammar = Inlining.of(grammars.base(), budget);
            Grammar plain = NormalForms.withoutChainRules(NormalForms.withoutEmptyWord(grammar, budget), budget);
            NamedForms names = new NamedForms(grammar, budget);
            if (names.count() > 16 || SymbolSets.productive(plain).cardinality() < plain.nonterminalCount()) {
                continue;
            }
            int length = 2 + round % 5;
            Inclusions assumed = trueUpTo(length - 1, names, plain);
            Inclusions truth = trueUpTo(length, names, plain);
            Inclusions shown = new InductionStep(names, plain.rulesByLeft(), names.definitions(), assumed, budget)
                    .run(1 + round % 2);
            for (int x = 0; x < names.count(); x++) {
                for (int y = Inclusions.ALONE; y < names.count(); y++) {
                    assertThat(shown.above(x, y).stream().allMatch(truth.above(x, y)::get))
                            .as("round %d", round)
                            .isTrue();
                }
            }
            traps += assumed.sameAs(truth) ? 0 : 1;
        }
        assertThat(traps).isGreaterThan(200);
    }

    @Test
    void theEmptyWordCounts() {
        Claim claim = new Claim(grammar("S -> aSb | ε"), grammar("S -> aSb | ab"));
        assertThat(ProductLemmas.prove(claim, budget)).isEmpty();
        assertThat(ProductLemmas.prove(claim.converse(), budget)).isPresent();
    }

    @Test
    void ofALongRuleOnlySymbolsPrefixesAndSuffixesAreNamed() {
        Grammar grammar = Texts.grammar("abcdef", "S -> abcdef");
        NamedForms names = new NamedForms(grammar, budget);
        assertThat(IntStream.range(0, names.count())
                        .mapToObj(x -> grammar.symbols().show(names.variants(x).get(0))))
                .containsExactlyInAnyOrder("S a b c d e f ab abc abcd abcde abcdef bcdef cdef def ef".split(" "));
    }

    private Grammar grammar(String text) {
        return Inlining.of(Texts.grammar("ab", text), budget);
    }

    private Inclusions trueUpTo(int length, NamedForms names, Grammar plain) {
        List<Set<Word>> ofNonterminal = IntStream.range(0, plain.nonterminalCount())
                .<Set<Word>>mapToObj(n -> Naive.words(new Grammar(plain.symbols(), n, plain.rules()), length))
                .toList();
        List<Set<Word>> named = IntStream.range(0, names.count())
                .mapToObj(x -> names.variants(x).stream()
                        .flatMap(form -> form.stream()
                                .mapToObj(s -> s >= 0 ? Set.of(Word.of(s)) : ofNonterminal.get(~s))
                                .reduce(Set.of(Word.EMPTY), (a, b) -> product(a, b, length))
                                .stream())
                        .collect(Collectors.toSet()))
                .toList();
        Inclusions holding = new Inclusions(names.count(), budget);
        for (int x = 0; x < names.count(); x++) {
            for (int y = Inclusions.ALONE; y < names.count(); y++) {
                Set<Word> words = y == Inclusions.ALONE ? named.get(x) : product(named.get(x), named.get(y), length);
                holding.add(
                        x,
                        y,
                        IntStream.range(0, names.count())
                                .filter(z -> named.get(z).containsAll(words))
                                .collect(BitSet::new, BitSet::set, BitSet::or));
            }
        }
        return holding;
    }

    private static Set<Word> product(Set<Word> firsts, Set<Word> seconds, int length) {
        return firsts.stream()
                .flatMap(first -> seconds.stream().map(first::concat))
                .filter(word -> word.length() <= length)
                .collect(Collectors.toSet());
    }
}
