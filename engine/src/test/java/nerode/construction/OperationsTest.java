package nerode.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

/** Holds each operation against its definition on the words up to a length. */
class OperationsTest {
    private static final List<Word> WORDS = Naive.allWords(2, 4);
    private final Operations operations = new Operations(Texts.AB, Budget.of(Long.MAX_VALUE));

    @Test
    void agreesWithTheDefinitions() {
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            Language regular = language(Randoms.automaton(random, 3));
            Language any = i % 3 == 0
                    ? language(Randoms.automaton(random, 3))
                    : new ContextFreeLanguage(Reduction.of(Randoms.grammar(random)));
            check(operations.union(List.of(any, regular)), w -> has(any, w) || has(regular, w));
            check(operations.intersection(List.of(any, regular)), w -> has(any, w) && has(regular, w));
            check(operations.difference(any, regular), w -> has(any, w) && !has(regular, w));
            check(operations.complement(regular), w -> !has(regular, w));
            check(operations.reverse(any), w -> has(any, w.reverse()));
            check(
                    operations.concat(List.of(regular, any)),
                    w -> IntStream.rangeClosed(0, w.length())
                            .anyMatch(k -> has(regular, w.slice(0, k)) && has(any, w.suffix(k))));
            check(operations.star(any), w -> inStar(any, w));
            assertThat(operations.star(operations.concat(List.of(regular, regular))))
                    .isInstanceOf(RegularLanguage.class);

            List<Word> few =
                    List.of(Randoms.word(random, 2, random.nextInt(3)), Randoms.word(random, 2, random.nextInt(3)));
            Grammar listing = new Grammar(
                    Randoms.symbols(1),
                    0,
                    few.stream().map(word -> new Grammar.Rule(0, word)).toList());
            check(
                    operations.leftQuotient(any, language(listing)),
                    w -> few.stream().anyMatch(x -> has(any, x.concat(w))));
            check(
                    operations.rightQuotient(any, language(listing)),
                    w -> few.stream().anyMatch(x -> has(any, w.concat(x))));
            check(
                    operations.rightQuotient(regular, new ContextFreeLanguage(listing)),
                    w -> few.stream().anyMatch(x -> has(regular, w.concat(x))));
        }
    }

    @Test
    void aQuotientCutsOffWordsOfAnyLength() {
        Language balanced = Texts.language("ab", "S -> aSb | ε");
        check(
                operations.leftQuotient(balanced, Texts.language("ab", "a*")),
                w -> has(Texts.language("ab", "S -> aSb | Sb | ε"), w));
        check(operations.leftQuotient(Texts.language("ab", "a{9}b{11}"), balanced), w -> w.equals(Word.of(1, 1)));
    }

    @Test
    void nearIsWhatEditsReach() {
        for (Word word : Naive.allWords(2, 3)) {
            Set<Word> reached = new HashSet<>(Set.of(word));
            for (int distance = 0; distance < 3; distance++) {
                check(operations.near(word, distance), reached::contains);
                for (Word known : List.copyOf(reached)) {
                    for (int from = 0; from <= known.length(); from++) {
                        for (Word put : Naive.allWords(2, 1)) {
                            reached.add(known.replace(from, from, put));
                            reached.add(known.replace(from, Math.min(from + 1, known.length()), put));
                        }
                    }
                }
            }
        }
    }

    private static boolean inStar(Language language, Word word) {
        return word.isEmpty()
                || IntStream.rangeClosed(1, word.length())
                        .anyMatch(k -> has(language, word.slice(0, k)) && inStar(language, word.suffix(k)));
    }

    private static void check(Language made, Predicate<Word> definition) {
        assertThat(WORDS.stream().filter(word -> has(made, word)).toList())
                .isEqualTo(WORDS.stream().filter(definition).toList());
    }

    private static boolean has(Language language, Word word) {
        return language.contains(word, Budget.standard());
    }

    private static Language language(Description description) {
        return Language.of(description, Budget.standard());
    }
}
