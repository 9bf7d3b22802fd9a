package nerode.equivalence.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.NearMisses;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

/** Sets the parts of the screen against naive enumeration. */
class ScreenTest {
    private static final int LENGTH = 6;
    private final NearMisses pairs = new NearMisses(63);
    private final Budget budget = Budget.standard();

    @Test
    void fingerprintsGiveTheLeastWordWithUnequallyManyDerivations() {
        for (int round = 0; round < 150; round++) {
            Grammar base = pairs.base();
            Cnf first = Cnf.of(base, budget);
            Cnf second = Cnf.of(pairs.near(base), budget);
            assertThat(new Fingerprints(first, second, LENGTH, budget).leastUnequalWord())
                    .isEqualTo(Naive.allWords(2, LENGTH).stream()
                            .skip(1)
                            .filter(word -> derivations(first, 0, word) != derivations(second, 0, word))
                            .findFirst());
        }
    }

    @Test
    void samplesAreWordsOfTheLanguageAndNearMissesOneEditAway() {
        Set<Integer> changes = new TreeSet<>();
        for (int round = 0; round < 100; round++) {
            Grammar grammar = pairs.base();
            SortedSet<Word> words = Naive.words(grammar, LENGTH);
            Sampler sampler = new Sampler(Cnf.of(grammar, budget), LENGTH, budget);
            for (int length : IntStream.rangeClosed(1, LENGTH).toArray()) {
                assertThat(sampler.hasWordOf(length))
                        .isEqualTo(words.stream().anyMatch(word -> word.length() == length));
                if (sampler.hasWordOf(length)) {
                    Word word = sampler.draw(length);
                    assertThat(word.length()).isEqualTo(length);
                    assertThat(words.contains(word)).isTrue();
                    Word near = sampler.nearMiss(word);
                    changes.add(
                            near.length() == length
                                    ? (int) IntStream.range(0, length)
                                            .filter(i -> near.at(i) != word.at(i))
                                            .count()
                                    : near.length() - length);
                }
            }
        }
        assertThat(changes).as("dropped, kept, changed, swapped").containsExactly(-1, 0, 1, 2);
    }

    @Test
    void eachRuleGetsAShortestWordThatUsesIt() {
        Grammar grammar = Texts.grammar("ab", "S -> aaTbb | bTU | ε; T -> aTb | a; U -> bb | UaU");
        assertThat(RuleCover.words(grammar, 0, budget).stream()
                        .map(Texts.AB::spell)
                        .distinct())
                .containsExactlyInAnyOrder("", "aaabb", "babb", "baabbb", "babbabb");
        assertThat(RuleCover.words(grammar, 6, budget).stream().map(Texts.AB::spell))
                .containsExactlyInAnyOrder("baabbb", "babbabb");
    }

    @Test
    void theShorterOfTwoCounterexamplesIsShown() {
        Grammar reference = Texts.grammar("ab", "S -> aSb | ε");
        Grammar answer = Texts.grammar("ab", "S -> T | bU; T -> aTb | ε; U -> aaaaaa | " + "b".repeat(30));
        assertThat(new Screen(reference, answer, 4, 20, budget).run(budget))
                .isEqualTo(Comparison.Different.by(Texts.word(Texts.AB, "baaaaaa"), true));
        assertThat(new Screen(reference, reference, 20, 20, budget).run(budget))
                .isEqualTo(new Comparison.Bounded(20, 20, Comparison.Screening.NONE));
    }

    @Test
    void aRulesWordIsShownUnlessAShorterOneWasFound() {
        Grammar reference = Texts.grammar("ab", "S -> aSb | ε");
        for (int length : new int[] {21, 200}) {
            Grammar answer = Texts.grammar("ab", "S -> T | " + "a".repeat(length) + "; T -> aTb | ε");
            assertThat(new Screen(reference, answer, 20, 20, budget).run(budget))
                    .isEqualTo(Comparison.Different.by(Word.of(new int[length]), true));
        }
        // The only wrong word of a rule is the long one; using U → bbb twice gives a shorter.
        Grammar twice = Texts.grammar("ab", "S -> UU | " + "b".repeat(30) + "; U -> a | bbb");
        Grammar once = Texts.grammar("ab", "S -> aa | abbb | bbba");
        assertThat(new Screen(once, twice, 4, 20, budget).run(budget))
                .isEqualTo(Comparison.Different.by(Texts.word(Texts.AB, "bbbbbb"), true));
    }

    @Test
    void noSamplesAreClaimedWhereNoneWereDrawn() {
        Grammar grammar = Texts.grammar("ab", "S -> aSb | ε");
        assertThat(new Screen(grammar, grammar, 4, 20, budget).run(Budget.of(10)))
                .isEqualTo(new Comparison.Bounded(4, 4, Comparison.Screening.NONE));
    }

    @Test
    void fingerprintsMultiplyModuloTheirPrime() {
        BigInteger prime = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);
        long[] values = LongStream.concat(
                        LongStream.of(0, 1, prime.longValue() - 1), new Random(67).longs(60, 0, prime.longValue()))
                .toArray();
        for (long a : values) {
            for (long b : values) {
                assertThat(Fingerprints.multiply(a, b))
                        .isEqualTo(BigInteger.valueOf(a)
                                .multiply(BigInteger.valueOf(b))
                                .mod(prime)
                                .longValue());
            }
        }
    }

    private static long derivations(Cnf grammar, int nonterminal, Word word) {
        if (word.length() == 1) {
            return grammar.terminals().get(nonterminal).contains(word.at(0)) ? 1 : 0;
        }
        long count = 0;
        for (Cnf.Pair pair : grammar.pairs().get(nonterminal)) {
            for (int split = 1; split < word.length(); split++) {
                long first = derivations(grammar, pair.first(), word.slice(0, split));
                count += first == 0 ? 0 : first * derivations(grammar, pair.second(), word.suffix(split));
            }
        }
        return count;
    }
}
