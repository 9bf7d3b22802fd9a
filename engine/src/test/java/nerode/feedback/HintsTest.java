package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nerode.core.Budget;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.feedback.hint.WordPattern;
import nerode.feedback.measure.ProductDfa;
import nerode.feedback.measure.Side;
import nerode.feedback.measure.WordCounts;
import nerode.grading.Assessment;
import nerode.grading.Grader;
import nerode.notation.TextWriter;
import nerode.regular.Automaton;
import nerode.result.Result;
import nerode.task.Task;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "a*b / a*b* / The answer accepts too much: all words of the language, and others too.",
                "a*b* / a*b / The answer accepts too little: only words of the language, but not all of them.",
                "a*b / bba(ab|ba)(ab|ba)aab / Mending the answer takes both adding words and removing words.",
                "a* / aa* / The answer is right but for the empty word, which it must accept.",
                "aa* / a* / The answer is right but for the empty word, which it must reject.",
                "(a|b)*a(a|b)* / b* / The answer describes the complement of the language.",
                "a*b / ba* / The answer describes the reverse of the language: its words are written backwards.",
                "(a|b)*b / (a|b)*ab|b / The answer misses exactly the words that end in \"bb\".",
                "a(a|b)* / (a|bb)(a|b)* / The answer wrongly accepts exactly the words that start with \"bb\".",
                "a* / (aa)* / Of the words of the language, the answer misses exactly those that have an odd length.",
                "a* / aaa*|ε / The answer misses only \"a\".",
                "a* / ∅ / The answer accepts no word at all.",
                "a* / (a|b)* / The answer accepts every word.",
                "a* / S -> aS | b | B; B -> bB / No derivation of a word uses the rules S → B, B → bB.",
                "a* / start: p; accept: q; p a q; r a q / No path leads from the start to the state r.",
                "(a|b)*b / (a|b|bb)*(b|ba) / 1 change gives the right language. Look at: the part ba.",
                "(aaa)* / start: p; accept: p; p a q; q a r; r a q / \"aaa\" and \"a\" both lead to state q, but \"aaa\""
                        + " is in the language and \"a\" is not.",
                "aaa / start: p; accept: r; p a q; q a q; q b r / \"aa\" and \"a\" both lead to state q, but the suffix"
                        + " \"a\" must tell them apart: \"aaa\" is in the language and \"aa\" is not.",
            })
    void aHintSaysWhatIsWrong(String reference, String answer, String hint) {
        assertThat(hints(reference, answer)).contains(hint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "S -> aSb | ε / S -> aSb | ab / right but for the empty word",
                "S -> aSb | ε / S -> bSa | ε / the reverse",
                "S -> aSb | ε / a*b* / too much",
                "S -> aSa | bSb | a | b | ε / S -> aSa | bSb | ε / exactly those that have an odd length",
            })
    void aHintThatIsNotProvedNamesItsBound(String reference, String answer, String claim) {
        assertThat(hints(reference, answer))
                .anyMatch(hint -> hint.contains(claim) && hint.contains("(Checked for the words up to length"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"∅", "ε", "bb", "bb|abb|a", "(a|b)*", "(a|b)(a|b)*", "a*"})
    void probingWithAnEmptyOrFullAnswerDoesNotTellTheReference(String answer) {
        Result result = Marks.grade(Marks.task("(a|b)*bb", "feedback: hints; scoring: partial"), answer);
        assertThat(result.hints()).isNotEmpty().noneMatch(hint -> hint.contains("\"bb\""));
        assertThat(result.repair()).isEmpty();
    }

    @Test
    void theOtherReadingOfPlusIsNamedWhereTheTaskFixesTheNotation() {
        assertThat(Marks.grade(Marks.task("(a|b)*ab", "feedback: hints; notation: posix"), "(a+b)*ab")
                        .hints())
                .first()
                .asString()
                .startsWith("The answer would be right if + were union");
        Task textbook = Marks.task("aa*b", "feedback: hints; notation: textbook");
        assertThat(Marks.grade(textbook, "a+b").hints()).first().asString().contains("if + meant one or more");
        assertThat(Marks.grade(textbook, "a+bb").hints()).noneMatch(hint -> hint.contains("would be right"));
    }

    @Test
    void hintsComeInGerman() {
        Result result = new Grader(Marks.task("(a|b)*b", Marks.FULL))
                .assess("(a|b)*ab|b")
                .in(Lang.DE);
        assertThat(result.hints()).contains("Der Antwort fehlen genau die Wörter, die auf \"bb\" enden.");
        assertThat(result.pointsReason().orElseThrow()).startsWith("Teilpunkte");
    }

    /** The twin reads each English phrase and tests it on strings. */
    @Test
    void everyPatternHoldsTheWordsThatItsPhraseNames() {
        Set<String> keys = new TreeSet<>();
        for (Word least : List.of(Word.EMPTY, Word.of(0, 1, 0), Word.of(1, 1, 0, 1))) {
            for (WordPattern pattern : WordPattern.around(least, Texts.AB)) {
                keys.add(pattern.phrase().key());
                for (Word word : Naive.allWords(2, 6)) {
                    int state = word.stream().reduce(0, pattern.step());
                    assertThat(pattern.accepts().test(state)).isEqualTo(holds(pattern.phrase(), Texts.AB.spell(word)));
                }
            }
        }
        assertThat(keys).hasSize(17);
    }

    @Test
    void everyDescriptionOfTheWrongWordsIsTrue() {
        Random random = new Random(10);
        int described = 0;
        for (int round = 0; round < 150; round++) {
            Automaton right = Mutants.automaton(Randoms.dfa(random, 3));
            Automaton answer = Mutants.slip(right, random);
            Assessment assessment = new Grader(Marks.task(right, "feedback: hints")).assess(TextWriter.write(answer));
            for (Message hint : assessment.feedback().hints()) {
                if (hint.key().matches(".*-(exactly|among)")) {
                    described++;
                    checkDescription(hint, right, answer);
                }
            }
        }
        assertThat(described).isGreaterThan(10);
    }

    private static void checkDescription(Message hint, Automaton right, Automaton answer) {
        boolean missed = hint.key().contains("missed");
        for (Word word : Naive.allWords(2, 7)) {
            boolean inLarger = Naive.accepts(missed ? right : answer, word);
            boolean wrong = inLarger && !Naive.accepts(missed ? answer : right, word);
            if (inLarger || hint.key().endsWith("exactly")) {
                assertThat(holds((Message) hint.arguments().get(0), Texts.AB.spell(word)))
                        .isEqualTo(wrong);
            }
        }
    }

    @Test
    void bothWaysOfCountingAgreeWithListingTheWords() {
        Random random = new Random(11);
        for (int round = 0; round < 40; round++) {
            Automaton one = Randoms.automaton(random, 4);
            Automaton other = Randoms.automaton(random, 4);
            Language answer = Language.of(one, Budget.standard());
            Language reference = Language.of(other, Budget.standard());
            ProductDfa product =
                    ProductDfa.of(answer, reference, Budget.standard()).orElseThrow();
            Map<Side, Long> listed = Naive.allWords(2, 6).stream()
                    .filter(word -> word.length() == 6)
                    .collect(Collectors.groupingBy(
                            word -> Side.of(Naive.accepts(one, word), Naive.accepts(other, word)),
                            Collectors.counting()));
            for (WordCounts counts : List.of(
                    WordCounts.of(product, Budget.standard()), WordCounts.of(answer, reference, Budget.of(150_000)))) {
                for (Side side : Side.values()) {
                    assertThat(counts.row(6).of(side).longValueExact()).isEqualTo(listed.getOrDefault(side, 0L));
                }
            }
        }
    }

    private static boolean holds(Message phrase, String word) {
        List<Object> arguments = phrase.arguments();
        String part = arguments.isEmpty() ? "" : arguments.get(0).toString().replace("\"", "");
        int number = !arguments.isEmpty() && arguments.get(arguments.size() - 1) instanceof Integer last ? last : -1;
        int count = word.length() - word.replace(part, "").length();
        return switch (phrase.key().substring("feedback.words.".length())) {
            case "starting" -> word.startsWith(part);
            case "ending" -> word.endsWith(part);
            case "containing" -> word.contains(part);
            case "not-starting" -> !word.startsWith(part);
            case "not-ending" -> !word.endsWith(part);
            case "not-containing" -> !word.contains(part);
            case "even-length" -> word.length() % 2 == 0;
            case "odd-length" -> word.length() % 2 == 1;
            case "length" -> word.length() == number;
            case "length-from" -> word.length() >= number;
            case "length-to" -> word.length() <= number;
            case "even-count" -> count % 2 == 0;
            case "odd-count" -> count % 2 == 1;
            case "count" -> count == number;
            case "count-from" -> count >= number;
            case "count-to" -> count <= number;
            default -> holds((Message) arguments.get(0), word) && holds((Message) arguments.get(1), word);
        };
    }

    private static List<String> hints(String reference, String answer) {
        return Marks.grade(Marks.task(reference, "feedback: hints"), answer).hints();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "(aaa|aaaaa)* / (aaaa)* / the part aaaa",
                "(a|b)*ab / aa / the outermost level of the expression",
                "S -> aSbbb | b / S -> aSb | b / the rule S → aSb, the rules for S",
                "a(a|b)|ba / start: p; accept: f; p a q; q a,b f / a missing state, state p",
            })
    void aHintNamesNoPlaceThatAnEarlierEditMade(String reference, String answer, String places) {
        assertThat(hints(reference, answer))
                .last()
                .asString()
                .contains("changes give")
                .endsWith("Look at: " + places + ".");
    }

    @Test
    void theVerdictLevelDoesNotTellWhichAcceptanceWouldBeRight() {
        String pda = Texts.lines("start: p; accept: q; p, a, ε -> p, A; p, ε, ε -> q, ε; q, b, A -> q, ε");
        Assessment bare = new Grader(Marks.task("S -> aSb | ε", "feedback: verdict")).assess(pda);
        assertThat(bare.in(Lang.EN).notes()).singleElement().asString().contains("empty stack");
        assertThat(bare.forStudent().notes()).isEmpty();
        assertThat(new Grader(Marks.task("S -> aSb | ε", "feedback: counterexample"))
                        .assess(pda)
                        .forStudent()
                        .notes())
                .isEqualTo(bare.notes());
    }
}
