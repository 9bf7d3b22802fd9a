package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.notation.dot.DotWriter;
import nerode.notation.grammar.GrammarWriter;
import nerode.notation.jflap.JflapWriter;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.notation.tikz.TikzWriter;
import nerode.notation.token.Quoting;
import nerode.regular.Automaton;
import nerode.regular.RegularExpression;
import nerode.regular.State;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 300);
    private static final List<String> ORDINARY = List.of("a", "b", "0", "1", "(", ")", "+", "#", "$", ",");

    @Test
    void textReadsBackAsTheSameDescription() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            Description original = new RandomDescriptions(seed, RandomDescriptions.SYMBOLS).any();
            check(original, TextWriter.write(original), RoundTripTest::parts, faults);
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void aRegexMeansTheSameInBothNotationsUnlessOneIsAskedFor() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            RegularExpression regex = new RandomDescriptions(seed, ORDINARY).regex();
            for (RegexNotation notation : RegexNotation.values()) {
                ReadOptions options = ReadOptions.over(regex.alphabet()).with(notation);
                for (String text : List.of(TextWriter.write(regex), TextWriter.write(regex, notation))) {
                    assertThat(Reading.usualOf(DescriptionReader.read(text, options)))
                            .as(text)
                            .extracting(Reading::description)
                            .containsExactly(regex);
                }
            }
        }
    }

    @Test
    void textReadsBackWithoutATask() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Description original = new RandomDescriptions(seed, List.of("a", "b", "0", "1", "(", ")", "+", "#")).any();
            String text = TextWriter.write(original);
            assertThat(words(Cases.read(text, DescriptionReader.symbolsUsed(List.of(text)))))
                    .as(text)
                    .isEqualTo(words(original));
        }
    }

    @Test
    void jflapKeepsTheLanguage() {
        assertKeepsLanguage(JflapWriter::write, RandomDescriptions::any);
    }

    @Test
    void dotKeepsTheLanguage() {
        assertKeepsLanguage(DotWriter::write, RandomDescriptions::automaton);
        assertKeepsLanguage(DotWriter::write, RandomDescriptions::pda);
    }

    @Test
    void tikzKeepsTheLanguage() {
        assertKeepsLanguage(TikzWriter::write, RandomDescriptions::automaton);
        assertKeepsLanguage(TikzWriter::write, RandomDescriptions::pda);
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        Alphabet alphabet = Cases.alphabet("a if ~");
        assertThatThrownBy(() -> DotWriter.write(Cases.read("a*", alphabet))).hasMessageContaining("DOT can hold only");
        assertThatThrownBy(() -> TikzWriter.write(Cases.read("S -> a", alphabet)))
                .hasMessageContaining("TikZ can hold only");
        assertThatThrownBy(() -> TikzWriter.write(Cases.read("start: p\np ~ p", alphabet)))
                .hasMessageContaining("“~”");
        assertThatThrownBy(() -> JflapWriter.write(Cases.read("if", alphabet))).hasMessageContaining("“if”");
        assertThatThrownBy(() -> JflapWriter.write(Cases.read("a∅", alphabet))).hasMessageContaining("empty language");
        assertThatThrownBy(() -> JflapWriter.write(Cases.read("a{9999}{9999}", alphabet)))
                .hasMessageContaining("too large");
    }

    @Test
    void namesAndSymbolsThatLookLikeNotationKeepTheirMeaning() {
        List<String> faults = new ArrayList<>();
        Description grammar = Cases.read("S -> a | b<eps>\n<eps> -> ∅", Cases.alphabet("a b"));
        check(grammar, TextWriter.write(grammar), RoundTripTest::words, faults);
        Description automaton = Cases.read("start: p\naccept: p\np 😀😀 p\np 😀 p", Cases.alphabet("😀 \""));
        check(automaton, DotWriter.write(automaton), RoundTripTest::words, faults);
        assertThat(faults).isEmpty();
        assertThat(words(Cases.read("S -> % λ", Cases.alphabet("% λ")))).containsExactly("%λ");
        assertThatThrownBy(() -> JflapWriter.write(Cases.read("a|ε", Cases.alphabet("a !"))))
                .hasMessageContaining("“!”");
    }

    @Test
    void readsRegexesAsJavaDoes() {
        Random random = new Random(1);
        List<String> tokens = List.of(
                "a", "b", "a", "b", "(", ")", "(?:", "|", "a*", ")*", "b+", ")+", ")?", ".", "[ab]", "[^a]", "b{2}",
                "){1,2}");
        ReadOptions options = ReadOptions.over(Alphabet.ofCharacters("ab")).with(RegexNotation.POSIX);
        Set<String> all = words(Cases.read("Σ*", options.alphabet()));
        for (int round = 0; round < 2 * ROUNDS; round++) {
            String text = random.ints(1 + random.nextInt(7), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining());
            try {
                Set<String> expected = all.stream()
                        .filter(Pattern.compile(text).asMatchPredicate())
                        .collect(Collectors.toSet());
                assertThat(words(DescriptionReader.read(text, options).get(0).description()))
                        .as(text)
                        .isEqualTo(expected);
            } catch (java.util.regex.PatternSyntaxException e) {
                assertThat(Cases.outcome(text, options)).as(text).startsWith("! ");
            }
        }
    }

    private static void assertKeepsLanguage(
            Function<Description, String> writer, Function<RandomDescriptions, Description> maker) {
        List<String> faults = new ArrayList<>();
        int written = 0;
        for (int seed = 0; seed < ROUNDS / 3; seed++) {
            Description original =
                    maker.apply(new RandomDescriptions(seed, seed % 2 == 0 ? ORDINARY : RandomDescriptions.SYMBOLS));
            try {
                check(original, writer.apply(original), RoundTripTest::words, faults);
                written++;
            } catch (InputException e) {
                assertThat(e.reason().key()).startsWith("notation.write.");
            }
        }
        assertThat(faults).isEmpty();
        assertThat(written).isGreaterThan(ROUNDS / 6);
    }

    private static void check(
            Description original, String text, Function<Description, Object> essence, List<String> faults) {
        Object found;
        try {
            found = essence.apply(Cases.read(text, original.alphabet()));
        } catch (InputException | NeedsTeacherException e) {
            found = e.getMessage();
        }
        if (!found.equals(essence.apply(original)) && faults.size() < 12) {
            faults.add(original.alphabet() + "\n" + text + "\ngave " + found + "\n");
        }
    }

    private static Set<String> words(Description description) {
        if (description instanceof GeneralGrammar grammar) {
            // Its words cannot be listed, so its rules stand for them, without the nonterminals' names.
            Function<Word, String> shape = form -> form.stream()
                    .mapToObj(s -> s < 0 ? "N" : grammar.alphabet().symbol(s))
                    .toList()
                    .toString();
            return grammar.rules().stream()
                    .filter(rule -> !rule.left().equals(rule.right()))
                    .map(rule -> shape.apply(rule.left()) + shape.apply(rule.right()))
                    .collect(Collectors.toSet());
        }
        Set<String> words = new HashSet<>();
        Budget budget = Budget.standard();
        Language.of(description, budget)
                .forEachWord(4, budget, word -> words.add(description.alphabet().spell(word)));
        return words;
    }

    /** Everything about a description but the numbering. */
    private static Object parts(Description description) {
        Set<Object> parts = new HashSet<>();
        if (description instanceof Automaton automaton) {
            List<String> names = states(automaton.states(), parts);
            automaton
                    .edges()
                    .forEach(edge -> parts.add(List.of(names.get(edge.from()), edge.label(), names.get(edge.to()))));
        } else if (description instanceof Pda pda) {
            List<String> names = states(pda.states(), parts);
            Function<Word, List<String>> stack =
                    word -> word.stream().mapToObj(pda.stackAlphabet()::symbol).toList();
            parts.add(List.of(stack.apply(pda.initialStack()), pda.acceptance()));
            pda.moves()
                    .forEach(move -> parts.add(List.of(
                            names.get(move.from()),
                            move.read(),
                            stack.apply(move.pop()),
                            names.get(move.to()),
                            stack.apply(move.push()))));
        } else if (description instanceof Grammar grammar) {
            rules(grammar.symbols(), grammar.start(), GrammarWriter.rulesOf(grammar), parts);
        } else if (description instanceof GeneralGrammar grammar) {
            rules(grammar.symbols(), grammar.start(), grammar.rules(), parts);
        } else {
            parts.add(description);
        }
        return parts;
    }

    private static List<String> states(List<State> states, Set<Object> parts) {
        List<String> names = TextWriter.distinctNames(states);
        for (int i = 0; i < names.size(); i++) {
            parts.add(
                    new State(names.get(i), states.get(i).start(), states.get(i).accepting()));
        }
        return names;
    }

    private static void rules(Symbols symbols, int start, List<GeneralGrammar.Rule> rules, Set<Object> parts) {
        List<String> names = Quoting.distinct(symbols.nonterminals());
        Function<Word, List<Object>> spelled = form ->
                form.stream().<Object>mapToObj(s -> s < 0 ? names.get(~s) : s).toList();
        parts.add(names.get(start));
        rules.forEach(rule -> parts.add(List.of(spelled.apply(rule.left()), spelled.apply(rule.right()))));
    }
}
