package nerode.contextfree.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.testing.Randoms;
import org.junit.jupiter.api.Test;

class FiniteLanguagesTest {
    private final Random random = new Random(33);
    private final FiniteLanguages sets = new FiniteLanguages(3, Budget.standard());

    @Test
    void operationsAgreeWithThoseOnPlainSets() {
        for (int round = 0; round < 300; round++) {
            int length = random.nextInt(6);
            List<Word> a = words(length);
            List<Word> b = words(length);
            check(sets.union(node(a), node(b)), Stream.concat(a.stream(), b.stream()));
            check(sets.intersection(node(a), node(b)), a.stream().filter(b::contains));
            check(sets.difference(node(a), node(b)), a.stream().filter(word -> !b.contains(word)));
            check(
                    sets.concat(node(a), node(b)),
                    a.stream().flatMap(word -> b.stream().map(word::concat)));
        }
    }

    private void check(int node, Stream<Word> expected) {
        List<Word> words = expected.distinct().sorted().toList();
        assertThat(sets.least(node, 1000)).isEqualTo(words);
        assertThat(sets.least(node, 2)).isEqualTo(words.stream().limit(2).toList());
        assertThat(sets.least(node, 0)).isEmpty();
        assertThat(sets.count(node)).isEqualTo(words.size());
        assertThat(node).as("equal sets are one node").isEqualTo(node(words));
    }

    private List<Word> words(int length) {
        return Stream.generate(() -> Randoms.word(random, 3, length))
                .limit(random.nextInt(8))
                .toList();
    }

    private int node(List<Word> words) {
        return words.stream().mapToInt(sets::of).reduce(FiniteLanguages.NONE, sets::union);
    }
}
