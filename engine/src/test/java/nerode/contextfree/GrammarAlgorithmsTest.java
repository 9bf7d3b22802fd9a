package nerode.contextfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import nerode.contextfree.classes.Ambiguity;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.GeneralLanguage;
import nerode.equivalence.language.Language;
import nerode.regular.Dfa;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

/** Sets each algorithm on grammars against naive enumeration. */
class GrammarAlgorithmsTest {
    private static final int LENGTH = 6;
    private static final List<Word> ALL = Naive.allWords(2, LENGTH);

    private final Random random = new Random(31);
    private final Budget budget = Budget.of(Long.MAX_VALUE);

    @Test
    void cykEarleyAndSlicesFindTheSameWordsAndTrees() {
        for (int round = 0; round < 500; round++) {
            Grammar grammar = Randoms.grammar(random);
            Map<Word, Integer> trees = Naive.treeCounts(grammar, LENGTH);
            Cnf normal = Cnf.of(grammar, budget);
            for (Word word : ALL) {
                assertThat(Cyk.parse(normal, word, budget).accepts()).isEqualTo(trees.containsKey(word));
                List<ParseTree> found = Earley.parse(grammar, word, budget).trees();
                assertThat(found.stream().distinct().map(tree -> yieldOf(tree, grammar)))
                        .isEqualTo(Collections.nCopies(trees.getOrDefault(word, 0), word));
            }
            List<Word> listed = new ArrayList<>();
            new ContextFreeLanguage(Reduction.of(grammar)).forEachWord(LENGTH, budget, listed::add);
            assertThat(listed).containsExactlyElementsOf(new TreeSet<>(trees.keySet()));
        }
    }

    @Test
    void cykSplitsSpansLongerThanOneMachineWord() {
        Cnf normal = Cnf.of(Texts.grammar("ab", "S -> aSbS | ε"), budget);
        String nested = "a".repeat(40) + "b".repeat(40);
        assertThat(Cyk.parse(normal, Texts.word(Texts.AB, nested + "ab" + nested), budget)
                        .accepts())
                .isTrue();
        assertThat(Cyk.parse(normal, Texts.word(Texts.AB, nested + "ba" + nested), budget)
                        .accepts())
                .isFalse();
    }

    @Test
    void simplificationsKeepTheLanguage() {
        for (int round = 0; round < 1000; round++) {
            Grammar grammar = Randoms.grammar(random);
            SortedSet<Word> words = Naive.words(grammar, LENGTH);
            assertThat(Naive.words(Inlining.of(grammar, budget), LENGTH)).isEqualTo(words);
            Language language = Language.of(grammar, budget);
            assertThat(ALL.stream().filter(word -> language.contains(word, budget)))
                    .containsExactlyElementsOf(words);
            Grammar reduced = Reduction.of(grammar);
            if (!words.isEmpty()) {
                Word shortest = new ShortestWords(reduced).of(Word.of(~reduced.start()), budget);
                assertThat(words).contains(shortest);
                assertThat(shortest.length()).isEqualTo(words.first().length());
            }
        }
    }

    @Test
    void reductionRemovesTheUnproductiveBeforeTheUnreachable() {
        Grammar reduced = Reduction.of(Texts.grammar("abcd", "S -> aBB | bD; A -> Bc; B -> Sd | C; C -> a; D -> BD"));
        assertThat(reduced.rules().stream().map(reduced::show)).containsExactly("S → aBB", "B → Sd", "B → C", "C → a");
    }

    @Test
    void intersectionKeepsTheWordsOfBoth() {
        for (int round = 0; round < 300; round++) {
            Grammar grammar = Randoms.grammar(random);
            Dfa dfa = Randoms.dfa(random, 1 + random.nextInt(3));
            assertThat(Naive.words(Transduction.intersection(Cnf.of(grammar, budget), dfa, budget), 5))
                    .containsExactlyElementsOf(Naive.words(grammar, 5).stream()
                            .filter(dfa::accepts)
                            .toList());
        }
    }

    @Test
    void ambiguityFindsTheLeastWordWithTwoTrees() {
        for (int round = 0; round < 1500; round++) {
            Grammar grammar = Randoms.grammar(random);
            Optional<Word> least = Naive.treeCounts(grammar, LENGTH).entrySet().stream()
                    .filter(entry -> entry.getValue() > 1)
                    .map(Map.Entry::getKey)
                    .min(Comparator.naturalOrder());
            Ambiguity search = new Ambiguity(grammar, budget);
            Optional<Word> found = Optional.empty();
            for (int length = 0; length <= LENGTH && found.isEmpty(); length++) {
                found = search.next();
            }
            assertThat(found).as(grammar.toString()).isEqualTo(least);
        }
    }

    @Test
    void aNonContractingGrammarHasItsWordsListed() {
        Language language = Texts.language("abc", "S -> aSBC | aBC; CB -> BC; aB -> ab; bB -> bb; bC -> bc; cC -> cc");
        List<String> words = new ArrayList<>();
        language.forEachWord(10, budget, word -> words.add(language.alphabet().spell(word)));
        assertThat(words).containsExactly("abc", "aabbcc", "aaabbbccc");
    }

    @Test
    void rewritingFindsTheWordsOfAContextFreeGrammarToo() {
        for (int round = 0; round < 300; round++) {
            Grammar grammar = NormalForms.withoutEmptyWord(Randoms.grammar(random), budget);
            List<GeneralGrammar.Rule> rules = grammar.rules().stream()
                    .map(rule -> new GeneralGrammar.Rule(Word.of(~rule.left()), rule.right()))
                    .toList();
            List<Word> listed = new ArrayList<>();
            new GeneralLanguage(new GeneralGrammar(grammar.symbols(), 0, rules)).forEachWord(5, budget, listed::add);
            assertThat(listed).containsExactlyElementsOf(Naive.words(grammar, 5));
        }
    }

    @Test
    void aTreeIsWrittenWithBracketsAndKnowsItsLastChildren() {
        Earley parse = Earley.parse(Texts.grammar("ab", "S -> aSbS | ε"), Texts.word(Texts.AB, "ab"), budget);
        ParseTree tree = parse.trees().get(0);
        assertThat(tree.bracketed()).isEqualTo("S[a S[ε] b S[ε]]");
        assertThat(tree.preorder())
                .extracting(ParseTree.Node::lastChild)
                .containsExactly(true, false, false, true, false, true, true);
    }

    @Test
    void inliningWritesOutChainsOfNamesButNoDoublings() {
        Grammar names = Inlining.of(Texts.grammar("ab", "S -> ASb | ε; A -> BB | A; B -> C; C -> aaaa"), budget);
        assertThat(names.rules().stream().map(names::show)).containsExactly("S → aaaaaaaaSb", "S → ε");
        Grammar doublings = Texts.grammar("ab", "S -> AA | b; A -> BB; B -> aaaaa");
        assertThat(Inlining.of(doublings, budget).symbols().nonterminals()).containsExactly("S", "A");
    }

    @Test
    void listingStopsWhenTheVisitorHasEnough() {
        List<Word> listed = new ArrayList<>();
        Texts.language("ab", "(a|b)*").forEachWord(LENGTH, budget, word -> listed.add(word) && listed.size() < 5);
        assertThat(listed).isEqualTo(ALL.subList(0, 5));
    }

    /** Replays the leftmost derivation. */
    private static Word yieldOf(ParseTree tree, Grammar grammar) {
        Word form = Word.of(~grammar.start());
        for (Grammar.Rule rule : tree.leftmost()) {
            int at = (int) form.stream().takeWhile(Symbols::isTerminal).count();
            assertThat(form.at(at)).isEqualTo(~rule.left());
            assertThat(grammar.rules().contains(rule)).isTrue();
            form = form.replace(at, at + 1, rule.right());
        }
        return form;
    }
}
