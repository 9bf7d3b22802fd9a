package nerode.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import nerode.analysis.SetClass;
import nerode.core.Budget;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.SetLanguage;
import nerode.sets.syntax.SetDescription;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

class CompiledSetTest {
    private static final int SETS = 500;

    @Test
    void randomSetsHaveTheWordsThatBruteForceFinds() {
        Random random = new Random(14);
        Map<SetClass, Integer> found = new EnumMap<>(SetClass.class);
        for (int i = 0; i < SETS; i++) {
            RandomSet expected = RandomSet.of(random);
            SetDescription set = Texts.set("ab", expected.text());
            Language plain = new SetLanguage(set);
            assertThat(words(plain)).as(expected.text()).isEqualTo(expected.words());
            assertThat(Naive.allWords(2, RandomSet.LONGEST).stream()
                            .filter(word -> plain.contains(word, Budget.standard()))
                            .map(Texts.AB::spell))
                    .as(expected.text())
                    .containsExactlyInAnyOrderElementsOf(expected.words());
            Budget.standard().attempt(4, budget -> Language.of(set, budget)).ifPresent(compiled -> {
                assertThat(words(compiled)).as(expected.text()).isEqualTo(expected.words());
                found.merge(SetClass.of(compiled), 1, Integer::sum);
            });
        }
        assertThat(found.values()).hasSize(3).allMatch(count -> count > SETS / 10);
        assertThat(found.values().stream().mapToInt(count -> count).sum()).isGreaterThan(SETS * 98 / 100);
    }

    private static Set<String> words(Language language) {
        Set<String> words = new TreeSet<>();
        language.forEachWord(RandomSet.LONGEST, Budget.standard(), word -> words.add(Texts.AB.spell(word)));
        return words;
    }
}
