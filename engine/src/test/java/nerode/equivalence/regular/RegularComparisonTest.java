package nerode.equivalence.regular;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.BasicAutomata;
import dk.brics.automaton.BasicOperations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the regular path against dk.brics.automaton. */
class RegularComparisonTest {
    private final Random random = new Random(21);

    @Test
    void verdictsLeastWordsAndMinimalSizesAgreeWithBrics() {
        int equal = 0;
        for (int round = 0; round < 2000; round++) {
            Regex first = Randoms.regex(random, 1 + random.nextInt(12));
            Regex second = near(first);
            dk.brics.automaton.Automaton wanted = brics(first);
            dk.brics.automaton.Automaton given = brics(second);
            Comparison found = Equivalence.compare(language(first), language(second), Budget.standard());
            if (wanted.equals(given)) {
                assertThat(found).isInstanceOf(Comparison.Proved.class);
                equal++;
            } else {
                Comparison.Different words = (Comparison.Different) found;
                assertThat(spelt(words.wronglyAccepted())).isEqualTo(leastThree(given.minus(wanted)));
                assertThat(spelt(words.wronglyRejected())).isEqualTo(leastThree(wanted.minus(given)));
            }
            wanted.minimize();
            assertThat(language(first).minimalDfa(Budget.standard()).stateCount() - wanted.getNumberOfStates())
                    .as("brics leaves out the dead state")
                    .isBetween(0, 1);
        }
        assertThat(equal).isBetween(200, 1800);
    }

    @Test
    void congruenceAgreesWithTheProduct() {
        for (int round = 0; round < 4000; round++) {
            Regex regex = Randoms.regex(random, 1 + random.nextInt(16));
            RegularLanguage first = round % 4 == 0 ? automaton() : language(regex);
            RegularLanguage second = round % 4 == 0 ? automaton() : language(near(regex));
            Comparison found = CongruenceSearch.compare(first.nfa(), second.nfa(), Budget.standard());
            Comparison exact = Equivalence.compare(first, second, Budget.standard());
            assertThat(found.getClass()).isEqualTo(exact.getClass());
            if (found instanceof Comparison.Different words && exact instanceof Comparison.Different least) {
                assertThat(words.wronglyAccepted())
                        .isEqualTo(least.wronglyAccepted().stream().limit(1).toList());
                assertThat(words.wronglyRejected())
                        .isEqualTo(least.wronglyRejected().stream().limit(1).toList());
            }
        }
    }

    /** An NFA of up to 64 states has its subsets in one machine word, and a larger one takes another path. */
    @Test
    void paddingPastAMachineWordChangesNoResult() {
        Regex padding = Regex.concat(List.of(new Regex.Repeat(new Regex.Symbol(0), 70, 70), Regex.EMPTY));
        for (int round = 0; round < 600; round++) {
            Regex first = Randoms.regex(random, 1 + random.nextInt(12));
            Regex second = near(first);
            RegularLanguage padded = language(Regex.union(List.of(round % 2 == 0 ? first : second, padding)));
            assertThat(padded.nfa().bits()).isNull();
            assertThat(Equivalence.compare(
                            round % 2 == 0 ? padded : language(first),
                            round % 2 == 0 ? language(second) : padded,
                            Budget.standard()))
                    .isEqualTo(Equivalence.compare(language(first), language(second), Budget.standard()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 70})
    void runningOutAtAnyPointClaimsNothingFalse(int length) {
        Language reference = Texts.language("ab", "(a|b)*a(a|b){7}");
        Language equal = Texts.language("ab", "(a*b*)*a[ab]{7}|a{" + length + "}");
        Language larger = Texts.language("ab", "(a*b*)*a[ab]{7}|b{" + length + "}");
        Word extra = Texts.word(Texts.AB, "b".repeat(length));
        Set<Class<?>> outcomes = new HashSet<>();
        for (long steps = 10; steps < 100_000_000; steps += steps / 3) {
            Comparison same = Equivalence.compare(reference, equal, Budget.of(steps));
            Comparison other = Equivalence.compare(reference, larger, Budget.of(steps));
            assertThat(same).isInstanceOfAny(Comparison.Proved.class, Comparison.Undecided.class);
            assertThat(other).isIn(Comparison.Different.by(extra, true), Comparison.Undecided.outOfBudget());
            outcomes.addAll(List.of(same.getClass(), other.getClass()));
        }
        assertThat(outcomes).hasSize(3);
    }

    @Test
    void exponentialSubsetsAreStillDecided() {
        Language reference = Texts.language("ab", "(a|b)*a(a|b){40}");
        assertThat(Equivalence.compare(reference, Texts.language("ab", "(a*b*)*a[ba]{39}(b|a)"), Budget.standard()))
                .isEqualTo(new Comparison.Proved(Comparison.Method.CONGRUENCE));
        Comparison found = Equivalence.compare(reference, Texts.language("ab", "(a|b)*a(a|b){41}"), Budget.standard());
        assertThat(((Comparison.Different) found).least()).isEqualTo(Word.of(new int[41]));
    }

    @Test
    void withNoBudgetNothingIsClaimed() {
        assertThat(Equivalence.compare(Texts.language("ab", "a*"), Texts.language("ab", "a*b?"), Budget.of(10)))
                .isInstanceOf(Comparison.Undecided.class);
    }

    private RegularLanguage automaton() {
        return (RegularLanguage) Language.of(Randoms.automaton(random, 1 + random.nextInt(3)), Budget.standard());
    }

    private Regex near(Regex regex) {
        Regex other = Randoms.regex(random, 1 + random.nextInt(5));
        return switch (random.nextInt(4)) {
            case 0 -> Regex.union(List.of(other, regex));
            case 1 -> Regex.concat(List.of(regex, Regex.star(other)));
            case 2 -> Regex.star(regex);
            default -> other;
        };
    }

    private static RegularLanguage language(Regex regex) {
        return (RegularLanguage) Language.of(new RegularExpression(Texts.AB, regex), Budget.standard());
    }

    private static List<String> spelt(List<Word> words) {
        return words.stream().map(Texts.AB::spell).toList();
    }

    private static List<String> leastThree(dk.brics.automaton.Automaton language) {
        List<String> words = new ArrayList<>();
        dk.brics.automaton.Automaton rest = language;
        while (words.size() < 3 && !rest.isEmpty()) {
            rest.determinize();
            words.add(rest.getShortestExample(true));
            rest = rest.minus(BasicAutomata.makeString(words.get(words.size() - 1)));
        }
        return words;
    }

    private static dk.brics.automaton.Automaton brics(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            return BasicAutomata.makeChar((char) ('a' + symbol.symbol()));
        }
        if (regex instanceof Regex.Union union) {
            return brics(union.alternatives().get(0))
                    .union(brics(union.alternatives().get(1)));
        }
        if (regex instanceof Regex.Concat concat) {
            return brics(concat.factors().get(0))
                    .concatenate(brics(concat.factors().get(1)));
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repeat.isBounded()
                    ? BasicOperations.repeat(brics(repeat.body()), repeat.min(), repeat.max())
                    : BasicOperations.repeat(brics(repeat.body()), repeat.min());
        }
        if (regex instanceof Regex.AnyOf) {
            return BasicAutomata.makeCharRange('a', 'b');
        }
        return regex instanceof Regex.Epsilon ? BasicAutomata.makeEmptyString() : BasicAutomata.makeEmpty();
    }
}
