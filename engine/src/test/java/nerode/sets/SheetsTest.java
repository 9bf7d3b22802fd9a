package nerode.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import nerode.analysis.SetClass;
import nerode.core.Budget;
import nerode.core.Keywords;
import nerode.core.Word;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.SetLanguage;
import nerode.sets.syntax.SetDescription;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Standard problems, each as a set and with a solution that was written without looking at what the set compiles to. */
class SheetsTest {
    record Problem(String alphabet, String setClass, String set, String solution) {
        SetDescription read() {
            return Texts.set(alphabet, set);
        }

        Comparison compare(Language language) {
            return Equivalence.compare(
                    language, Texts.language(alphabet, solution.replace(" / ", "\n")), Budget.standard());
        }
    }

    static List<Problem> problems() throws IOException {
        try (InputStream in = SheetsTest.class.getResourceAsStream("sheets.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ;; ", -1))
                    .map(cells -> new Problem(cells[0], cells[1], cells[2], cells[3]))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void isOfItsClassAndHasTheSolutionsWords(Problem problem) {
        SetDescription set = problem.read();
        Language compiled = Language.of(set, Budget.standard().part(4));
        Language solution = Texts.language(problem.alphabet, problem.solution.replace(" / ", "\n"));
        assertThat(Keywords.of(SetClass.of(compiled))).as(problem.set).isEqualTo(problem.setClass);
        Budget budget = Budget.standard();
        for (Word word : Naive.allWords(set.alphabet().size(), set.alphabet().size() == 2 ? 7 : 4)) {
            assertThat(List.of(compiled.contains(word, budget), new SetLanguage(set).contains(word, budget)))
                    .as("%s on %s", problem.set, word)
                    .containsOnly(solution.contains(word, budget));
        }
    }

    @Test
    void nearlyAllSolutionsAreProved() throws IOException {
        List<String> unproved = new ArrayList<>();
        int provable = 0;
        for (Problem problem : problems()) {
            Comparison found = problem.compare(Language.of(problem.read(), Budget.standard()));
            assertThat(found).as(problem.set).isInstanceOfAny(Comparison.Proved.class, Comparison.Bounded.class);
            provable += problem.setClass.equals("context-free") ? 1 : 0;
            if (!(found instanceof Comparison.Proved) && !problem.setClass.equals("bounded")) {
                unproved.add(problem.set);
            }
        }
        assertThat(unproved).hasSizeLessThanOrEqualTo(provable / 10);
    }
}
