package nerode.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.grading.Assessment;
import nerode.grading.Grader;
import nerode.notation.TextWriter;
import nerode.regular.Automaton;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.result.Result;
import nerode.task.Task;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

class WrongLanguagesTest {
    @Test
    void answersAreGroupedByLanguageCommonestFirst() {
        WrongLanguages<String> languages = feed(
                Marks.task("S -> aSb | ε", ""),
                "a*",
                "S -> aSb | ab",
                "a*b*",
                "S -> aTb; T -> aTb | ε",
                "start: p; accept: p q; p a p; p b q; q b q",
                "a*|a*bb*");
        assertThat(languages.groups())
                .extracting(group -> group.count() + " " + group.example() + " "
                        + group.agreeUpTo().orElse(-1))
                .containsExactly("3 a*b* -1", "2 S -> aSb | ab 14", "1 a* -1");
        assertThat(languages.majority(5)).isPresent();
        assertThat(languages.majority(6)).isEmpty();
        assertThat(languages.ungrouped()).isZero();
    }

    @Test
    void aGrammarJoinsRegularAnswersOnlyUpToALength() {
        assertThat(feed(Marks.task("ab", ""), "(a|b)*", "S -> SS | aSb | a | b | ε")
                        .groups())
                .singleElement()
                .satisfies(group -> assertThat(group.agreeUpTo()).hasValue(14));
    }

    @Test
    void answersThatFirstGoWrongLateAreKeptApart() {
        String right = "S -> T | %s; T -> aTb | ε";
        assertThat(feed(
                                Marks.task("S -> aSb | ε", ""),
                                right.formatted("a".repeat(30)),
                                right.formatted("b".repeat(30)))
                        .groups())
                .hasSize(2);
    }

    @Test
    void pastTheLimitAnswersAreCountedButNotKept() {
        WrongLanguages<Word> languages = new WrongLanguages<>();
        List<Word> words = Naive.allWords(2, 10);
        for (Word word : words) {
            Regex regex = Regex.concat(
                    word.stream().<Regex>mapToObj(Regex.Symbol::new).toList());
            languages.add(
                    new RegularExpression(Texts.AB, regex),
                    new Comparison.Different(List.of(word), List.of()),
                    () -> word);
        }
        assertThat(languages.groups()).hasSize(WrongLanguages.MOST_GROUPS);
        assertThat(languages.ungrouped()).isEqualTo(words.size() - WrongLanguages.MOST_GROUPS);
    }

    @Test
    void aSnippetPastedIntoTheTaskIsAKnownMistake() {
        Random random = new Random(12);
        List<String> heads = List.of(
                "alphabet: [a, b]\n",
                "alphabet: ['#', ':']\nnotation: textbook\n",
                "alphabet: ['+', '\"']\nnotation: posix\n",
                "alphabet: [if, '-']\npda-acceptance: both\n");
        int pasted = 0;
        for (int round = 0; round < 64; round++) {
            String yaml = heads.get(round % 4) + "max-length: 8\nreference: {words: []}\n";
            Task task = Marks.parse(yaml);
            String answer = TextWriter.write(random(round / 4 % 4, task.alphabet(), random));
            for (WrongLanguages.Group<String> group : feed(task, answer).groups()) {
                Result result = Marks.grade(Marks.parse(yaml + group.snippet().orElseThrow()), answer);
                assertThat(result.comment()).as(answer).isPresent();
                pasted++;
            }
        }
        assertThat(pasted).isGreaterThan(30);
    }

    private static Description random(int kind, Alphabet alphabet, Random random) {
        Automaton automaton = Randoms.automaton(random, 3);
        Grammar grammar = Randoms.grammar(random);
        Pda pda = Randoms.pda(random);
        return switch (kind) {
            case 0 -> new RegularExpression(alphabet, Randoms.regex(random, 8));
            case 1 -> new Automaton(alphabet, automaton.states(), automaton.edges());
            case 2 -> new Grammar(new Symbols(alphabet, grammar.symbols().nonterminals()), 0, grammar.rules());
            default ->
                new Pda(alphabet, pda.stackAlphabet(), pda.states(), pda.moves(), pda.initialStack(), pda.acceptance());
        };
    }

    private static WrongLanguages<String> feed(Task task, String... answers) {
        WrongLanguages<String> languages = new WrongLanguages<>();
        for (String answer : answers) {
            Assessment assessment = new Grader(task).assess(Texts.lines(answer));
            if (assessment.comparison() instanceof Comparison.Different words) {
                languages.add(assessment.answer(), words, () -> answer);
            }
        }
        return languages;
    }
}
