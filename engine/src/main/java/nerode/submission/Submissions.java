package nerode.submission;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.submission.intake.Answer;
import nerode.submission.intake.AnswerStore;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Leftovers;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.layout.Origin;
import nerode.submission.people.Authors;
import nerode.submission.people.Dialect;
import nerode.submission.people.RollCall;
import nerode.submission.people.Roster;
import nerode.submission.sorting.TaskNames;
import nerode.task.Task;
import org.jspecify.annotations.Nullable;

/** A class's upload, read and sorted by student. The answers wait outside the heap. For one thread. */
public final class Submissions implements Closeable {
    /**
     * How to read an upload.
     *
     * @param columns pairs of a role or a task's id, and the heading or {@code #number} of its column in a table
     * @param skipped files and folders that are no submissions, even if they lie among them
     * @param origins the systems whose downloads and tables are known, in the order in which they are tried
     * @param encoding the code page of files that are not Unicode, or null to guess it
     */
    public record Options(
            List<Map.Entry<String, String>> columns,
            Roster roster,
            List<Path> skipped,
            List<? extends Origin> origins,
            @Nullable Charset encoding) {
        public static final Options NONE = new Options(List.of(), Roster.NONE, List.of(), List.of(), null);

        public Dialect dialect(List<String> header) {
            return Origin.dialects(origins).of(header);
        }
    }

    private final List<Task> tasks;
    private final TaskNames names;
    private final Options options;
    private final AnswerStore store;
    private final Intake.Sorted sorted;

    private Submissions(List<Task> tasks, Options options, AnswerStore store, Intake.Sorted sorted) {
        this.tasks = tasks;
        this.names = new TaskNames(tasks);
        this.options = options;
        this.store = store;
        this.sorted = sorted;
    }

    /**
     * Reads a folder, a zip or a table; which it is, and from which LMS, is told from the content.
     *
     * @throws InputException if the upload as a whole cannot be read, or holds no student
     */
    public static Submissions read(Path upload, List<Task> tasks, Options options) throws IOException {
        return gather(upload, tasks, options, intake -> {
            Authors authors = new UploadReader(new TaskNames(tasks), options, intake).read(upload);
            if (intake.students().isEmpty()) {
                throw new InputException(Message.of("upload.no-students"));
            }
            if (!options.roster().students().isEmpty()) {
                RollCall.take(options.roster(), authors, intake);
            }
        });
    }

    /** Reads a folder, a zip or a file as all that one student handed in. */
    public static Submissions ofOneStudent(Path upload, List<Task> tasks, @Nullable Charset encoding)
            throws IOException {
        Options options = new Options(List.of(), Roster.NONE, List.of(), List.of(), encoding);
        return gather(
                upload,
                tasks,
                options,
                intake -> new UploadReader(new TaskNames(tasks), options, intake).readOneStudent(upload));
    }

    @FunctionalInterface
    private interface Reader {
        void readInto(Intake intake) throws IOException;
    }

    private static Submissions gather(Path upload, List<Task> tasks, Options options, Reader reader)
            throws IOException {
        AnswerStore store = new AnswerStore();
        try {
            Intake intake = new Intake(tasks, store);
            reader.readInto(intake);
            return new Submissions(tasks, options, store, intake.finish());

        } catch (InputException e) {
            store.close();
            throw e.in(upload);
        } catch (IOException e) {
            store.close();
            throw UserFiles.fault(upload, e);
        }
    }

    public List<Task> tasks() {
        return tasks;
    }

    public Options options() {
        return options;
    }

    /** The task that a cell of a table names. */
    public Optional<Task> task(String label) {
        int task = names.named(label);
        return task == Intake.NONE ? Optional.empty() : Optional.of(tasks().get(task));
    }

    /** In the order of the reports. */
    public List<Student> students() {
        return sorted.students();
    }

    /** What came up in reading. */
    public List<Notice> notices() {
        return sorted.notices();
    }

    /** By the student's place in {@link #students()}. */
    public Submission get(int index) throws IOException {
        List<List<Answer>> byTask = new ArrayList<>(tasks.size());
        for (int task = 0; task < tasks.size(); task++) {
            byTask.add(new ArrayList<>(1));
        }
        for (int i = sorted.starts()[index]; i < sorted.starts()[index + 1]; i++) {
            store.readInto(byTask, sorted.answers()[i]);
        }
        Leftovers left = sorted.leftovers().getOrDefault(index, Leftovers.EMPTY);
        Map<Integer, Answer> doubts = new HashMap<>();
        for (int task = 0; task < tasks.size() && !left.doubts().isEmpty(); task++) {
            Answer doubt = left.doubts().get(left.doubts().containsKey(task) ? task : Intake.NONE);
            if (doubt != null) {
                doubts.put(task, doubt);
            }
        }
        return new Submission(students().get(index), byTask, doubts, left.strays());
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
