package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SortedSet;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.proof.NearMisses;
import nerode.testing.Naive;
import org.junit.jupiter.api.Test;

class FirstWordsTest {
    @Test
    void theFirstWordsInsideAndOutsideAreTheLeast() {
        NearMisses pairs = new NearMisses(66);
        for (int round = 0; round < 100; round++) {
            Grammar grammar = pairs.base();
            SortedSet<Word> words = Naive.words(grammar, 6);
            FirstWords first = FirstWords.of(new ContextFreeLanguage(grammar), 4, Budget.of(1_000_000));
            assertThat(first.inside().stream().filter(word -> word.length() <= 6))
                    .isEqualTo(words.stream().limit(4).toList());
            assertThat(first.outside().stream().filter(word -> word.length() <= 6))
                    .isEqualTo(Naive.allWords(2, 6).stream()
                            .filter(word -> !words.contains(word))
                            .limit(4)
                            .toList());
        }
    }
}
