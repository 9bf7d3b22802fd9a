package nerode.sets.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.sets.syntax.SetDescription;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembershipTest {
    /** Java's patterns, with their back-references, are the peer for what no grammar describes. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ;; ", textBlock = """
            { w^n | n >= 2 } ;; (.*)\\1+
            { w^n | |w| = n } ;; |.|(..)\\1|(...)\\2\\2
            { w | w = x x x } ;; (.*)\\1\\1
            { w | w = x^n, n is prime, |x| > 0 } ;; (.+)\\1+
            { (a^n b)^m | n > 100 or m > 1 } ;; |(a*b)\\1+
            { (a^n b)^n } ;; |ab|aabaab
            { a^(n*m) | n, m >= 2 } ;; (aa+)\\1+
            { a^p | p is prime } ;; (?!(aa+)\\1+$)aa+
            { a^p | p is not prime } ;; a?|(aa+)\\1+
            { a^(2^n) } ;; a|aa|a{4}|a{8}
            { a^(n^2) b^n } ;; |ab|a{4}bb
            { a^(n-m) b^m | n = 2m + 1 or m = 0 } ;; a*|aab|aaabb|a{4}bbb|a{5}b{4}
            { a^i b^j | j = i*k, k > 1 } ;; |abb+|aa(bb){2,}|aaa(bbb){2,}
            { w | |w| = 2k, w[k] = a } ;; a.|.a..|..a...|...a....
            { w | #a(w) = #b(w)^2 } ;; |ab|ba|(?=(a*b){2}a*$).{6}
            { w | |#a(w) - 2| * #b(w) = 0, w in (a|b)* } ;; a*|b*ab*ab*
            { x y | x is a suffix of y, |x| = 2 } ;; (..).*\\1
            { x b y | x, y in a*, x is not a prefix of y } ;; (a*)a+b\\1
            """)
    void findsAndListsTheWordsOfAPattern(String text, String pattern) {
        SetDescription set = Texts.set("ab", text);
        List<Word> all = Naive.allWords(2, 9);
        List<Word> expected = all.stream()
                .filter(word -> Texts.AB.spell(word).matches(pattern))
                .sorted()
                .toList();
        Membership membership = new Membership(set, Budget.standard());
        assertThat(all.stream().filter(membership::contains).sorted()).as(text).containsExactlyElementsOf(expected);
        List<Word> listed = new ArrayList<>();
        Language.of(set, Budget.standard()).forEachWord(9, Budget.standard(), listed::add);
        assertThat(listed).as(text).isEqualTo(expected);
    }

    @Test
    void aNumberTooLargeToBeExactGivesNoAnswer() {
        Membership odd = new Membership(Texts.set("01", "w | bin(w) is odd"), Budget.standard());
        assertThat(odd.contains(Word.of(1).repeat(53))).isTrue();
        assertThatThrownBy(() -> odd.contains(Word.of(1).repeat(54))).isInstanceOf(BudgetExceededException.class);
    }
}
