package nerode.notation.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.core.Position;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.SetLanguage;
import nerode.notation.DescriptionReader;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.sets.syntax.SetDescription;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetReaderTest {
    private static InputException fault(String text) {
        return catchThrowableOfType(InputException.class, () -> Texts.set("ab", text));
    }

    private static Reading readWithoutTask(String text) {
        ReadOptions options = ReadOptions.over(DescriptionReader.symbolsUsed(List.of(text)));
        return DescriptionReader.read(text, options.withSets(true)).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ;; ", textBlock = """
            { a^n b^m | n < } ;; 17 ;; set.expected-at-end
            { a^n b^m | n m } ;; 15 ;; set.expected
            { a^n+1 b^m } ;; 6 ;; set.expected
            { a^n b^n ;; 1 ;; set.unclosed
            { a^n b^m | n + m mod 2 = 0 } ;; 19 ;; set.mod-of-sum
            { a^n b^m | n mod m = 0 } ;; 19 ;; set.modulus
            { a^n | n != 2k } ;; 15 ;; set.unbounded
            { a^i b^j | k > 0 } ;; 13 ;; set.unbounded
            { a^(n-m) } ;; 6 ;; set.unbounded
            { w a^w } ;; 7 ;; set.two-sorts
            { w | #c(w) = 1 } ;; 8 ;; notation.foreign-symbol
            { w | w has even length } ;; 13 ;; set.expected
            { w | |w| = even } ;; 13 ;; set.expected
            { w | w[0] = a } ;; 9 ;; set.position-zero
            { w | w[1] = ab } ;; 14 ;; set.one-symbol
            { w | bin(w) = 1 } ;; 7 ;; set.bin-needs-bits
            { w | w in (a|b } ;; 12 ;; notation.unclosed
            { w | w = a^(n-1) } ;; 13 ;; set.minus-in-condition
            { (ab|b)^n } ;; 3 ;; set.power-of-regex
            { a^n | n < 1000001 } ;; 13 ;; set.too-large-number
            { a^n } ∩ { b^n } ;; 9 ;; set.expected
            { a^n | n > 0 } for all n ;; 17 ;; set.expected
            """)
    void aFaultHasItsPlace(String text, int column, String key) {
        InputException fault = fault(text);
        assertThat(fault.reason().key() + " " + fault.position().orElseThrow().column())
                .isEqualTo(key + " " + column);
        assertThat(fault.reason().in(Lang.DE)).isNotEqualTo(fault.reason().in(Lang.EN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start: p\naccept: q\np a q",
                "alphabet: if id\nS -> if S | id",
                "Q = {p, q}\nF = {q}\nstart: p\np a q",
                "w -> aw | b"
            })
    void otherKindsStayWhatTheyAre(String text) {
        ReadOptions options = ReadOptions.over(DescriptionReader.symbolsUsed(List.of(text)));
        assertThat(readWithoutTask(text))
                .isEqualTo(DescriptionReader.read(text, options).get(0));
    }

    @Test
    void aSetMayHaveSeveralLines() {
        assertThat(Texts.set("ab", "L =\n{ a^n b^m |\n  n > m,\n  m > 0 }.").clauses())
                .isEqualTo(Texts.set("ab", "a^n b^m | n > m, m > 0").clauses());
        assertThat(fault("{ a^n b^m |\n  n > m,\n  m ? 0 }").position()).contains(new Position(3, 5));
    }

    @Test
    void limitsAreRefusedByName() {
        assertThat(fault("{ a^n | " + "n > 0, ".repeat(400) + "n > 0 }")
                        .reason()
                        .key())
                .isEqualTo("set.too-long");
        assertThat(fault("{ a^n | " + "(".repeat(50) + "n > 0" + ")".repeat(50) + " }")
                        .reason()
                        .key())
                .isEqualTo("set.too-deep");
        assertThat(fault("{ c d f g h i j k l m n o p q r s t }").reason().key())
                .isEqualTo("set.too-many-variables");
        assertThat(fault("{ " + "w".repeat(500) + " }").reason().key()).isEqualTo("set.too-many-factors");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ;; ", textBlock = """
            \\{ a^{2^{n+1}} \\} ;; a^(2^(n+1))
            \\{ a^{2^n+1} \\} ;; a^(2^n + 1)
            { a^2n b^n } ;; a^(2n) b^n
            { a^nb^{n_1} \\mid n \\le n_1 } ;; a^n b^n₁ | n <= n₁
            \\{ w \\mid w \\not\\in a^* \\text{ and } \\neg w = w^{\\mathcal{R}} \\} ;; w | w not in a* and not w = w^R
            { w | n_a(w) \\equiv 1 \\pmod{3} } ;; w | #a(w) = 1 mod 3
            { w | |w|_ab > 0 ∨ |w| = 0 ∧ w = ε } ;; w | #ab(w) > 0 or (|w| = 0 and w = ε)
            """)
    void spellingsMeanTheSame(String text, String plain) {
        assertThat(Texts.set("ab", text).clauses())
                .isEqualTo(Texts.set("ab", plain).clauses());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{a, b}*",
                "{a|b}",
                "{x|y}",
                "{0,1}*1{0,1}",
                "{ww}",
                "a^3b",
                "x|y=z",
                "{a, ab}",
                "w|x",
                "{ x | yy | z }",
                "{x|y=z}",
                "Regex: R = xy"
            })
    void aRegexStaysARegex(String text) {
        assertThat(readWithoutTask(text).description().kind()).isEqualTo(Description.Kind.REGEX);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ;; ", textBlock = """
            { w | bin(w) mod 5 = 0 } ;; 01
            { aⁱbʲcᵏ | i = j + k } ;; abc
            0^n 1^n ;; 01
            { w | (#a(w) + #b(w)) mod 2 = 0 } ;; ab
            { a^n | (2k + 1) = n } ;; a
            w | #a(w) = 2|w|_b ;; ab
            { x#y | x, y ∈ {0,1}*, x ≠ y } ;; #01
            { w | every prefix p of w: #a(p) >= #b(p) } ;; ab
            \\{ w \\in \\{a,b\\}^* \\mid w = w^R \\} ;; ab
            """)
    void withoutATaskTheSymbolsAreThoseUsed(String text, String symbols) {
        Description set = readWithoutTask(text).description();
        assertThat(set.kind()).isEqualTo(Description.Kind.SET);
        assertThat(set.alphabet()).isEqualTo(Alphabet.ofCharacters(symbols));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ;; ", textBlock = """
            { a^n c b^n } ;; set.note.word-variable
            { a^i b^j | i = k } ;; set.note.for-some
            { a^n | n ∈ ℕ } ;; set.note.naturals
            """)
    void whatIsAssumedIsSaid(String text, String key) {
        assertThat(DescriptionReader.readAs(Description.Kind.SET, text, ReadOptions.over(Texts.AB))
                        .get(0)
                        .notes())
                .extracting(Message::key)
                .containsExactly(key);
    }

    @Test
    void aDamagedSetIsReadOrRefusedAndThenCompilesToItsOwnWords() {
        List<String> sets = List.of(
                "{ a^i b^(2j+1) | i <= j < 3i or i mod 2 = 0 }",
                "{ w x w^R | w ∈ {a,b}*, |x| ≥ 1, x[-1] != a }",
                "\\{ w \\mid every prefix p of w: |#a(p) - |p|_b| \\le 2 \\}",
                "{ aⁿ(ab)ᵐ | n ≡ m (mod 3) } ∪ { w | w = x^n, n is prime }");
        Random random = new Random(3);
        int read = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(sets.get(i % sets.size()));
            String other = sets.get(random.nextInt(sets.size()));
            int at = random.nextInt(text.length());
            int from = random.nextInt(other.length() - 2);
            text.replace(at, at + random.nextInt(4), other.substring(from, from + random.nextInt(3)));
            InputException fault = fault(text.toString());
            if (fault != null) {
                assertThat(fault.position()).as(text.toString()).isPresent();
                assertThat(fault.reason().in(Lang.DE)).isNotBlank();
            } else if (read++ % 4 == 0) {
                SetDescription set = Texts.set("ab", text.toString());
                Budget.of(5_000_000)
                        .attempt(
                                1,
                                budget -> List.of(
                                        words(new SetLanguage(set), budget), words(Language.of(set, budget), budget)))
                        .ifPresent(both ->
                                assertThat(both.get(1)).as(text.toString()).isEqualTo(both.get(0)));
            }
        }
        assertThat(read).isBetween(300, 2000);
    }

    private static List<Word> words(Language language, Budget budget) {
        List<Word> words = new ArrayList<>();
        language.forEachWord(5, budget, words::add);
        return words;
    }
}
