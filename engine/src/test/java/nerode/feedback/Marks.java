package nerode.feedback;

import java.nio.file.Path;
import java.util.stream.Collectors;
import nerode.core.Description;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.exercise.TaskLoader;
import nerode.grading.Grader;
import nerode.notation.TextWriter;
import nerode.result.Result;
import nerode.task.Task;
import nerode.testing.Texts;

/** Tasks worth 100 points, and what they give an answer. A semicolon stands for a line break. */
final class Marks {
    static final String FULL = "scoring: partial; feedback: full";

    private Marks() {}

    static Task task(Description reference, String keys) {
        return parse("alphabet: ["
                + reference.alphabet().symbols().stream()
                        .map(symbol -> "'" + symbol.replace("'", "''") + "'")
                        .collect(Collectors.joining(", "))
                + "]\npoints: 100\nreference:\n  " + Keywords.of(reference.kind()) + ": |\n"
                + TextWriter.write(reference).indent(4) + keys.replace("; ", "\n") + "\n");
    }

    static Task task(String reference, String keys) {
        return task(Texts.read("ab", reference), keys);
    }

    static Task parse(String yaml) {
        return TaskLoader.parse(Path.of("t.yaml"), yaml);
    }

    static Result grade(Task task, String answer) {
        return new Grader(task).assess(Texts.lines(answer)).in(Lang.EN);
    }

    static Result grade(Task task, Description answer) {
        return new Grader(task).assess(TextWriter.write(answer)).in(Lang.EN);
    }

    static double points(Result result) {
        return result.points().orElseThrow().doubleValue();
    }
}
