package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nerode.core.UserFiles;
import nerode.exercise.TaskLoader;
import nerode.grading.Assessment;
import nerode.grading.AttemptRule;
import nerode.grading.ClassGrader;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.grading.Grader;
import nerode.grading.Overrides;
import nerode.lms.AutograderResults;
import nerode.submission.Submissions;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode check}. */
@Command(
        description = "Grade one answer to one task.",
        footer = {
            "",
            "Exit status: 0 correct, 1 any other verdict, 2 a wrong call or an unreadable task.",
            "Example: nerode check task-specs/no-bb.yaml --answer '(a|b)*b'"
        })
final class CheckCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TASK", description = "A task file.")
    private Path taskFile = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The answer; - for standard input.")
    private @Nullable String file;

    @Option(names = "--answer", paramLabel = "TEXT", description = "The answer itself, in place of FILE.")
    private @Nullable String answer;

    @Option(names = "--as-student", description = "Leave out what the task's feedback level keeps from students.")
    private boolean asStudent;

    @Option(
            names = "--format",
            paramLabel = "gradescope|prairielearn",
            description =
                    "Give that autograder's results.json. TASK and FILE may then be folders: all tasks, and one student's files.")
    private @Nullable AutograderResults format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file in place of standard output.")
    private @Nullable Path out;

    @Mixin
    private ResultOutput output = new ResultOutput();

    @Override
    public Integer call() {
        if (format != null) {
            return autograde(format);
        }
        Assessment assessment = assess();
        deliver(output.text(asStudent ? assessment.forStudent() : assessment, true));
        return ResultOutput.status(assessment);
    }

    private int autograde(AutograderResults results) {
        if (output.isJson()) {
            throw wrongCall("Give either --json or --format.");
        }
        List<GradedStudent> graded = new ArrayList<>();
        List<Notice> notices = List.of();
        if (file != null
                && answer == null
                && !file.equals("-")
                && (Files.isDirectory(taskFile) || Files.isDirectory(Path.of(file)))) {
            try (Submissions own = Submissions.ofOneStudent(Path.of(file), TaskLoader.loadAll(taskFile))) {
                notices = ClassGrader.grade(
                        own, AttemptRule.LAST, Overrides.NONE, ClassGrader.defaultThreads(), graded::add);
            } catch (IOException e) {
                throw UserFiles.fault(Path.of(file), e);
            }
        } else {
            graded.add(new GradedStudent(Student.named(""), List.of(new GradedAnswer(assess(), "", null, false))));
        }
        deliver(results.json(graded.get(0), notices, output.lang()));
        return graded.get(0).answers().stream()
                .mapToInt(each -> ResultOutput.status(each.assessment()))
                .max()
                .orElse(0);
    }

    private void deliver(String text) {
        if (out == null) {
            print(text);
        } else {
            OutputFile.write(out, text + "\n");
        }
    }

    private Assessment assess() {
        if (answer != null && file == null) {
            return new Grader(TaskLoader.load(taskFile)).assess(answer);
        }
        if (file != null && answer == null) {
            return new Grader(TaskLoader.load(taskFile)).assess(Source.bytes(file));
        }
        throw wrongCall("Give the answer in one way: as FILE, as - or with --answer.");
    }
}
