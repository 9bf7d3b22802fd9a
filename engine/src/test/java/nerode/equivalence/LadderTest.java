package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.NearMisses;
import nerode.equivalence.proof.Provers;
import nerode.equivalence.search.Screen;
import nerode.equivalence.search.WordByWord;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
    @Test
    void verdictsAndLeastWordsAgreeWithNaiveEnumeration() {
        NearMisses pairs = new NearMisses(61);
        for (int round = 0; round < 200; round++) {
            Grammar first = pairs.base();
            Grammar second = pairs.near(first);
            SortedSet<Word> wanted = Naive.words(first, 7);
            SortedSet<Word> given = Naive.words(second, 7);
            Budget budget = Budget.of(4_000_000);
            Comparison found = Equivalence.compare(Language.of(first, budget), Language.of(second, budget), budget);
            Comparison.Different words =
                    found instanceof Comparison.Different some ? some : new Comparison.Different(List.of(), List.of());
            assertThat(words.wronglyAccepted().stream().filter(word -> word.length() <= 7))
                    .isEqualTo(given.stream()
                            .filter(word -> !wanted.contains(word))
                            .limit(3)
                            .toList());
            assertThat(words.wronglyRejected().stream().filter(word -> word.length() <= 7))
                    .isEqualTo(wanted.stream()
                            .filter(word -> !given.contains(word))
                            .limit(3)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            S -> aSb | ε => X -> Y; Y -> aZ | ε; Z -> Xb => SAME_GRAMMAR
            S -> aSbS | ε => S -> SS | aSb | ε => COUNTER_BOXES
            S -> aSbS | bSaS | ε => S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB => COUNTER_BOXES
            S -> aSa | bSb | a | b | ε => S -> aSa | bSb | a | b | aa | bb | ε => SAME_GRAMMAR
            S -> aSb | ε => start: p; by: empty-stack; p, a, ε -> p, A; p, ε, ε -> q, ε; q, b, A -> q, ε => INDUCTION
            (a|b)* => S -> aSb | aS | bS | ε => PRODUCT_AND_INDUCTION
            a*b* => S -> aSb | aS | Sb | ε => PRODUCT_AND_INDUCTION
            S -> aSb | aaSb | ε => S -> aSb | T; T -> aaTb | ε => PARIKH
            S -> SSb | a => S -> aR; R -> SbR | ε => COUNTER_BOXES
            S -> aSa | bSb | a | b | ε => S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b => INDUCTION
            S -> TaT; T -> TT | aTb | bTa | a | ε => S -> a | aS | bSS | SSb | SbS => COUNTER_BOXES
            S -> aS | Tb; T -> Tb | ε => a*b+ => PRODUCT
            S -> EST | ε; E -> EE | ε; T -> b => b* => PRODUCT
            S -> a | aS | bSS | SSb | SbS => S -> EaS | EaE; E -> aEbE | bEaE | ε => COUNTER_BOXES
            """)
    void equalLanguagesAreProvedSo(String reference, String answer, Comparison.Method method) {
        assertThat(compare(reference, answer)).isEqualTo(new Comparison.Proved(method));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 27, 45, 150})
    void aSingleLongWordIsFound(int n) {
        String extra = "a".repeat(n) + "ba" + "b".repeat(n);
        assertThat(compare("S -> aSb | ε", "S -> T | " + extra + "; T -> aTb | ε"))
                .isEqualTo(Comparison.Different.by(Texts.word(Texts.AB, extra), true));
    }

    @Test
    void fingerprintsFindOneMissingPalindromeAmongBillions() {
        // Copy i of the grammar has read i times a; the last lacks its rule for the middle.
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 36; i++) {
            text.append("<%d> -> a<%d>a | bPb | ε; ".formatted(i, i + 1));
        }
        text.append("<36> -> aPa | bPb; P -> aPa | bPb | ε");
        assertThat(compare("P -> aPa | bPb | ε", text.toString()))
                .isEqualTo(Comparison.Different.by(Word.of(new int[72]), false));
    }

    @Test
    void samplesFindWhatAmbiguityHidesFromFingerprints() {
        Grammar reference = Texts.grammar("ab", "S -> SS | aSb | ε");
        Grammar equal = Texts.grammar("ab", "S -> aSbS | ε");
        Grammar shallow = Texts.grammar("ab", "S -> aTbS | ε; T -> aUbT | ε; U -> abU | ε");
        assertThat(screen(reference, equal)).isEqualTo(new Comparison.Bounded(4, 40, Comparison.Screening.SAMPLES));
        assertThat(screen(equal, equal)).isEqualTo(new Comparison.Bounded(4, 40, Comparison.Screening.FINGERPRINTS));
        assertThat(((Comparison.Different) screen(reference, shallow)).wronglyRejected())
                .hasSize(1);
    }

    @Test
    void aMaxLengthThatIsNotReachedLeavesTheAnswerUndecided() {
        Language general = Texts.language("ab", "S -> AS | B; AB -> BA; A -> a; B -> b");
        Comparison found =
                Equivalence.compare(Texts.language("ab", "a*ba*"), general, OptionalInt.of(200), Budget.of(10_000_000));
        assertThat(((Comparison.Undecided) found).reason().key()).isEqualTo("verdict.undecided.max-length");
    }

    @Test
    void anUnrestrictedGrammarIsWrongOnlyByAWordThatItDerives() {
        String unrestricted = "S -> aS | AB; A B -> b; A -> A; B -> B";
        assertThat(compare("a?b", unrestricted)).isEqualTo(Comparison.Different.by(Word.of(0, 0, 1), true));
        assertThat(compare(unrestricted, "a?b")).isEqualTo(Comparison.Different.by(Word.of(0, 0, 1), false));
        assertThat(Equivalence.compare(
                        Texts.language("ab", "a*b"), Texts.language("ab", unrestricted), Budget.of(10_000_000)))
                .isInstanceOf(Comparison.Undecided.class);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            -1, FINGERPRINTS, , budget
             0, FINGERPRINTS, , bounded
             9, SAMPLES,      , shallow
             9, NONE,         , shallow
            10, NONE,         , bounded
             5, NONE,        5, bounded
            29, FINGERPRINTS, 30, max-length
            30, SAMPLES,     30, bounded
            """)
    void aBoundMustBeDeepEnoughForAMark(int checked, Comparison.Screening screening, Integer asked, String outcome) {
        Comparison judged = Ladder.judge(
                new Comparison.Bounded(checked, 100, screening),
                asked == null ? OptionalInt.empty() : OptionalInt.of(asked));
        assertThat(judged instanceof Comparison.Undecided open ? open.reason().key() : "bounded")
                .endsWith(outcome);
    }

    @Test
    void anUnprovedPairIsComparedToTheLengthAskedAndScreenedBeyond() {
        Language reference = Texts.language("ab", "S -> SS | aSb | bSa | aSbSb | bSaSb | bSbSa | ε");
        Language answer = Texts.language("ab", "S -> SaSbS | SbSaS | SaSbSbS | SbSaSbS | SbSbSaS | ε");
        Comparison.Bounded found =
                (Comparison.Bounded) Equivalence.compare(reference, answer, OptionalInt.of(12), Budget.of(200_000_000));
        assertThat(found.checkedLength()).isEqualTo(12);
        assertThat(found.screenedLength()).isGreaterThan(12);
        assertThat(found.screening()).isEqualTo(Comparison.Screening.SAMPLES);
    }

    @Test
    void aWordOutsideARegularLanguageIsFoundByTheProduct() {
        String grammar = "S -> aSa | " + "a".repeat(150) + "T" + "a".repeat(150) + " | ε; T -> aTa | b";
        Word outside = Texts.word(Texts.AB, "a".repeat(150) + "b" + "a".repeat(150));
        for (boolean answerIsGrammar : List.of(true, false)) {
            Language regular = Texts.language("ab", "(aa)*");
            Language other = Texts.language("ab", grammar);
            assertThat(Provers.decide(
                                    answerIsGrammar ? regular : other,
                                    answerIsGrammar ? other : regular,
                                    steps -> Optional.empty(),
                                    Budget.standard())
                            .map(Provers.Finding::comparison))
                    .contains(Comparison.Different.by(outside, answerIsGrammar));
        }
    }

    @Test
    void aProversWordIsShownWhereNoSearchReaches() {
        String half = "a".repeat(60) + "b";
        assertThat(compare("a*b?a*", "S -> A | AbA | aSa | UU; A -> aA | ε; U -> ε | " + half))
                .isEqualTo(Comparison.Different.by(Texts.word(Texts.AB, half + half), true));
    }

    @Test
    void theSearchGoesOnForTheOtherSidesWords() {
        String longWord = "b".repeat(20);
        Comparison.Different found = (Comparison.Different)
                compare("S -> T | " + longWord + "; T -> aTb | ε", "S -> T | a | aa | aaa | aaaa; T -> aTb | ε");
        assertThat(found.wronglyAccepted()).hasSize(3);
        assertThat(found.wronglyRejected()).containsExactly(Texts.word(Texts.AB, longWord));
    }

    private static Comparison screen(Grammar reference, Grammar answer) {
        return new Screen(reference, answer, 4, 40, Budget.standard()).run(Budget.standard());
    }

    private static Comparison compare(String reference, String answer) {
        return Equivalence.compare(Texts.language("ab", reference), Texts.language("ab", answer), Budget.standard());
    }

    @Test
    void aGrammarTooLargeForItsNormalFormIsStillRefutedByAShortWord() {
        String chain = IntStream.range(0, 600)
                .mapToObj(i -> "<%d> -> <%d> | a<%d>b; ".formatted(i, i + 1, i))
                .collect(Collectors.joining());
        Language large = Texts.language("ab", chain + "<600> -> ε | ba");
        Comparison found = Equivalence.compare(Texts.language("ab", "S -> aSb | ε"), large, Budget.of(30_000_000));
        assertThat(found).isEqualTo(Comparison.Different.by(Word.of(1, 0), true));
    }

    @Test
    void wordByWordFindsTheLeastDifference() {
        NearMisses pairs = new NearMisses(62);
        for (int round = 0; round < 200; round++) {
            Grammar first = pairs.base();
            Grammar second = pairs.near(first);
            SortedSet<Word> wanted = Naive.words(first, 5);
            SortedSet<Word> given = Naive.words(second, 5);
            assertThat(WordByWord.search(
                            Language.of(first, Budget.standard()),
                            Language.of(second, Budget.standard()),
                            0,
                            5,
                            Budget.standard()))
                    .isEqualTo(Naive.allWords(2, 5).stream()
                            .filter(word -> wanted.contains(word) != given.contains(word))
                            .findFirst()
                            .map(word -> Comparison.Different.by(word, given.contains(word))));
        }
    }
}
