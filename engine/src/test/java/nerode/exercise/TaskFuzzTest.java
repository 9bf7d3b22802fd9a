package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.grading.Grader;
import nerode.result.Result;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Mutations;
import org.junit.jupiter.api.Test;

/** Mutates the sample tasks, and answers to the exercises among them. For a longer run, pass {@code -Drounds=100000}. */
class TaskFuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 2_000);

    private final Random random = new Random(12);

    @Test
    void anyTaskFileIsLoadedOrRefusedByName() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("../task-specs"))) {
            files = all.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
        Map<String, String> crashes = new TreeMap<>();
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path file = files.get(round % files.size());
            String yaml = mutated(Files.readString(file), Files.readString(files.get(random.nextInt(files.size()))));
            try {
                TaskLoader.parse(file, yaml);
                loaded++;
            } catch (InputException e) {
                assertThat(e.reason().in(Lang.DE)).isNotBlank();
                assertThat(e.getMessage()).as(yaml).containsAnyOf(".yaml", ".jff");
            } catch (RuntimeException e) {
                crashes.putIfAbsent(e.getClass() + " " + e.getStackTrace()[0], yaml);
            }
        }
        assertThat(crashes).isEmpty();
        assertThat(loaded).isGreaterThan(ROUNDS / 20);
    }

    /** The grader turns a crash into "undecided", which no answer this small can earn otherwise. */
    @Test
    void anyAnswerToAnExerciseIsDecided() throws IOException {
        List<SpellingsTest.Answer> answers = SpellingsTest.answers();
        Map<String, Task> tasks = new TreeMap<>();
        for (SpellingsTest.Answer answer : answers) {
            tasks.put(answer.task(), Graded.sample(answer.task(), "full"));
        }
        List<String> undecided = new ArrayList<>();
        int judged = 0;
        for (int round = 0; round < ROUNDS; round++) {
            SpellingsTest.Answer answer = answers.get(round % answers.size());
            String text = mutated(
                    answer.text(), answers.get(random.nextInt(answers.size())).text());
            Result result = new Grader(tasks.get(answer.task())).assess(text).in(Lang.DE);
            if (result.verdict() == Verdict.UNDECIDED) {
                undecided.add(text + " gave " + result.message());
            }
            judged += result.verdict() == Verdict.INVALID ? 0 : 1;
        }
        assertThat(undecided).isEmpty();
        assertThat(judged).isGreaterThan(ROUNDS / 20);
    }

    private String mutated(String text, String other) {
        return new String(Mutations.of(text, other, random), StandardCharsets.UTF_8);
    }
}
