package nerode;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import nerode.core.InputException;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.exercise.TaskLoader;
import nerode.grading.Grader;
import nerode.result.Result;
import nerode.result.TaskException;

/**
 * A task, ready to grade answers. Threads may share one.
 *
 * <pre>{@code
 * Nerode task = Nerode.loadTask(Path.of("ends-ab.yaml"));
 * Result result = task.grade("(a|b)*b");
 * }</pre>
 *
 * No answer makes {@code grade} throw: what cannot be read or decided has a verdict of its own.
 */
public final class Nerode {
    private final Grader grader;
    private final Lang lang;

    private Nerode(Grader grader, Lang lang) {
        this.grader = grader;
        this.lang = lang;
    }

    /**
     * Reads a task file.
     *
     * @throws TaskException if it is missing or faulty, or has variants
     */
    public static Nerode loadTask(Path file) {
        return reading(() -> new Nerode(new Grader(TaskLoader.load(file)), Lang.EN));
    }

    /**
     * Reads one variant of a task file, counted from 1.
     *
     * @throws TaskException if it is missing or faulty, or has no such variant
     */
    public static Nerode loadTask(Path file, int variant) {
        return reading(() -> new Nerode(new Grader(TaskLoader.load(file, variant)), Lang.EN));
    }

    /**
     * How many variants a task file has: 0 if it has no such key.
     *
     * @throws TaskException if it is missing, or its list of variants is faulty
     */
    public static int countVariants(Path file) {
        return reading(() -> TaskLoader.variantCount(file));
    }

    private static <T> T reading(Supplier<T> read) {
        try {
            return read.get();
        } catch (InputException e) {
            throw new TaskException(e.getMessage());
        }
    }

    /** The same task with its results in German for a German locale, and in English for any other. */
    public Nerode in(Locale locale) {
        return new Nerode(
                grader, Keywords.parse(Lang.class, locale.getLanguage()).orElse(Lang.EN));
    }

    /** Grades a text. The result is the teacher's, with counterexamples at every feedback level. */
    public Result grade(String answer) {
        return grader.assess(answer).in(lang);
    }

    /** Grades the content of a file, in whatever encoding it was saved. */
    public Result grade(byte[] answer) {
        return grader.assess(answer).in(lang);
    }

    /** Grades a text, and leaves out what the task's feedback level keeps from students. */
    public Result gradeForStudent(String answer) {
        return grader.assess(answer).forStudent().in(lang);
    }
}
