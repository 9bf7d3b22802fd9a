package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.ParserViews;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Lang;
import nerode.core.Word;
import nerode.exercise.derivation.DerivationQuestion;
import nerode.notation.TextWriter;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the judges of scanners, derivations and CYK tables against their definitions on random input. */
class NaiveTwinsTest {
    private final Random random = new Random(5);

    @Test
    void scannersDifferExactlyWhereLongestMatchDoes() {
        List<Word> inputs = Naive.allWords(2, 5);
        Set<Verdict> seen = new HashSet<>();
        for (int i = 0; i < 60; i++) {
            List<String> reference =
                    Stream.of("X", "Y", "X").map(name -> name + ": " + regex()).toList();
            List<String> answer = new ArrayList<>(reference);
            Collections.shuffle(answer, random);
            if (i % 3 == 0) {
                answer.set(0, "Y: " + regex());
            }
            Task task = Texts.task("kind: scanner\nalphabet: ab\nnotation: posix\ntokens: "
                    + Graded.block(String.join("\n", reference), 2));
            Optional<Word> least = inputs.stream()
                    .filter(input -> !tokens(reference, input).equals(tokens(answer, input)))
                    .findFirst();
            seen.add(Graded.verdict(task, String.join("\n", answer)));
            assertThat(Graded.told(task, String.join("\n", answer)))
                    .as(reference + " " + answer)
                    .contains(least.map(input -> "For the input " + Texts.AB.quote(input))
                            .orElse("Correct"));
        }
        assertThat(seen).containsExactlyInAnyOrder(Verdict.CORRECT, Verdict.WRONG);
    }

    @ParameterizedTest
    @EnumSource
    void aDerivationIsRightIfEachStepIs(DerivationQuestion.Order order) {
        int judged = 0;
        for (int i = 0; i < 200; i++) {
            Grammar grammar = Randoms.grammar(random);
            List<Word> forms = new ArrayList<>(List.of(Word.of(~0)));
            List<Word> next = successors(grammar, forms.get(0), DerivationQuestion.Order.ANY);
            while (!next.isEmpty() && forms.size() < 9) {
                forms.add(next.get(random.nextInt(next.size())));
                next = successors(grammar, forms.get(forms.size() - 1), DerivationQuestion.Order.ANY);
            }
            Word word = forms.get(forms.size() - 1);
            if (forms.size() < 3 || word.stream().anyMatch(Symbols::isNonterminal)) {
                continue;
            }
            if (i % 3 == 0) {
                forms.remove(1 + random.nextInt(forms.size() - 2));
            }
            boolean right = IntStream.range(1, forms.size())
                    .allMatch(s -> forms.get(s).equals(forms.get(s - 1))
                            || successors(grammar, forms.get(s - 1), order).contains(forms.get(s)));
            Task task = Texts.task("kind: derivation\nalphabet: ab\nscoring: partial\nfeedback: full\norder: " + order
                    + "\nword: " + Texts.AB.show(word) + "\ngiven:\n  grammar: "
                    + Graded.block(TextWriter.write(grammar), 4));
            String answer = forms.stream().map(grammar.symbols()::show).collect(Collectors.joining(" => "));
            assertThat(Graded.told(task, answer))
                    .as(TextWriter.write(grammar) + answer)
                    .startsWith(right ? "correct 1:" : "wrong 0");
            judged++;
        }
        assertThat(judged).isGreaterThan(20);
    }

    @Test
    void aCykCellHoldsWhatDerivesItsSymbols() {
        for (int i = 0; i < 20; i++) {
            List<Grammar.Rule> rules = new ArrayList<>();
            for (int r = 0; r < 9; r++) {
                rules.add(new Grammar.Rule(
                        r % 3, r < 3 ? Word.of(random.nextInt(2)) : Word.of(~random.nextInt(3), ~random.nextInt(3))));
            }
            Grammar grammar = new Grammar(Randoms.symbols(3), 0, rules);
            List<Set<Word>> derived = IntStream.range(0, 3)
                    .<Set<Word>>mapToObj(n -> Naive.words(new Grammar(grammar.symbols(), n, rules), 5))
                    .toList();
            Word word = Randoms.word(random, 2, 1 + i % 5);
            StringBuilder cells = new StringBuilder();
            for (int from = 0; from < word.length(); from++) {
                for (int to = from + 1; to <= word.length(); to++) {
                    Word part = word.slice(from, to);
                    cells.append((from + 1) + "," + to + ": "
                            + Names.set(
                                    IntStream.range(0, 3)
                                            .filter(n -> derived.get(n).contains(part)),
                                    grammar::name) + "\n");
                }
            }
            Task task = Texts.task("kind: cyk-table\nalphabet: ab\nword: " + Texts.AB.show(word)
                    + "\ngiven:\n  grammar: " + Graded.block(TextWriter.write(grammar), 4));
            assertThat(Graded.verdict(task, cells.toString()))
                    .as(cells.toString())
                    .isEqualTo(Verdict.CORRECT);
            assertThat(Graded.verdict(
                            task,
                            cells.toString()
                                    .replaceFirst(": .*", ": N0 N1 N2")
                                    .replaceFirst("N0 ", cells.toString().startsWith("1,1: {N0") ? "" : "N0 ")))
                    .isEqualTo(Verdict.WRONG);

            Working working = Working.in(Lang.EN, TextWriter::write, Budget.standard());
            new ParserViews(grammar, word, working, Budget.standard()).cykTable();
            String shown =
                    String.join("\n", working.lines().subList(1, working.lines().size()));
            assertThat(Graded.verdict(task, shown)).as(shown).isEqualTo(Verdict.CORRECT);
        }
    }

    private String regex() {
        return List.of("a", "b", "ab", "a*", "b+", "a*b", "(ab)+", "a|b", "ba?", "aa|bb", "b(a|b)*")
                .get(random.nextInt(11));
    }

    private static List<String> tokens(List<String> rules, Word input) {
        String text = Texts.AB.spell(input);
        for (int end = text.length(); end > 0; end--) {
            for (String rule : rules) {
                if (text.substring(0, end).matches(rule.substring(3))) {
                    return Stream.concat(
                                    Stream.of(rule.charAt(0) + "" + end), tokens(rules, input.suffix(end)).stream())
                            .toList();
                }
            }
        }
        return List.of();
    }

    private static List<Word> successors(Grammar grammar, Word form, DerivationQuestion.Order order) {
        List<Integer> places = IntStream.range(0, form.length())
                .filter(at -> form.at(at) < 0)
                .boxed()
                .toList();
        return places.stream()
                .filter(at -> order == DerivationQuestion.Order.ANY
                        || at.equals(places.get(order == DerivationQuestion.Order.LEFTMOST ? 0 : places.size() - 1)))
                .flatMap(at -> grammar.rules().stream()
                        .filter(rule -> rule.left() == ~form.at(at))
                        .map(rule -> form.replace(at, at + 1, rule.right())))
                .toList();
    }
}
