package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.InputException;
import nerode.equivalence.language.Language;
import nerode.notation.source.NeedsTeacherException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer run, pass {@code -Drounds=10000}. */
class FileFormatsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 100);
    private static final int LENGTH = 5;
    private static final Alphabet AB = Alphabet.ofCharacters("ab");

    static Stream<Named<Function<RandomFiles, String>>> formats() {
        return Stream.of(
                Named.of("TikZ", RandomFiles::tikz),
                Named.of("DOT", RandomFiles::dot),
                Named.of("Mermaid state diagram", RandomFiles::stateDiagram),
                Named.of("Mermaid flowchart", RandomFiles::flowchart),
                Named.of("automata-lib in Python", RandomFiles::python),
                Named.of("automata-lib in JSON", RandomFiles::json),
                Named.of("UC Davis in YAML", RandomFiles::davisYaml),
                Named.of("UC Davis in lines", RandomFiles::davisLines),
                Named.of("Automatarium", RandomFiles::automatarium),
                Named.of("Automata Tutor", RandomFiles::tutor),
                Named.of("CS103", RandomFiles::stanford));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aDecoratedFileHasTheLanguageOfItsAutomaton(Function<RandomFiles, String> format) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < LENGTH; i++) {
            words.addAll(List.of(words.get(i) + "a", words.get(i) + "b"));
        }
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomFiles automaton = new RandomFiles(seed);
            String text = automaton.wrapped(format.apply(automaton));
            assertThat(accepted(text))
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(
                            words.stream().filter(automaton::accepts).toList());
        }
    }

    private static Set<String> accepted(String text) {
        Set<String> words = new HashSet<>();
        Budget budget = Budget.standard();
        try {
            Language.of(Cases.read(text, AB), budget).forEachWord(LENGTH, budget, word -> words.add(AB.spell(word)));
        } catch (InputException | NeedsTeacherException e) {
            words.add(e.getMessage());
        }
        return words;
    }
}
