package nerode.grading;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.core.Message;
import nerode.submission.Submission;
import nerode.submission.Submissions;
import nerode.submission.intake.Answer;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.task.Task;

/**
 * Grades a class on several threads and hands the students on in order, so the outcome is the same for any number of
 * threads. Only a bounded stretch of the class is in memory at a time.
 */
public final class ClassGrader {
    /** About what one hard answer may hold within its budget. */
    private static final long HEAP_OF_THREAD = 200L << 20;

    private static final long STACK_BYTES = 16L << 20;
    private static final int LARGEST_BATCH = 32;
    private static final int FEWEST_BATCHES = 1000;
    private static final int BATCHES_AHEAD = 32;
    private static final int CHARS_AHEAD = 1 << 20;

    /** Takes the students one by one, on the thread that called {@link #grade}. */
    @FunctionalInterface
    public interface Receiver {
        void accept(GradedStudent student) throws IOException;
    }

    private record Cell(Submission submission, int task) {}

    private record Marked(Student student, GradedAnswer answer, List<Notice> notices) {}

    private record Batch(Future<List<Marked>> marks, long chars) {}

    private final Submissions submissions;
    private final List<Task> tasks;
    private final AttemptRule rule;
    private final Overrides overrides;
    private final WhoHadWhich variants;

    /** Each task and each variant has its place in the cache. */
    private final IdentityHashMap<Task, Integer> places = new IdentityHashMap<>();

    private final AssessmentCache cache;
    private final List<Notice> notices = new ArrayList<>();
    private final Deque<Batch> running = new ArrayDeque<>();
    private final List<GradedAnswer> row = new ArrayList<>();
    private long charsAhead;

    private ClassGrader(Submissions submissions, WhoHadWhich variants, AttemptRule rule, Overrides overrides) {
        this.submissions = submissions;
        this.tasks = submissions.tasks();
        this.rule = rule;
        this.overrides = overrides;
        this.variants = variants;
        List<Task> all =
                Stream.concat(tasks.stream(), variants.variants().stream()).toList();
        for (int place = 0; place < all.size(); place++) {
            places.put(all.get(place), place);
        }
        cache = new AssessmentCache(all.stream()
                .<Function<String, Assessment>>map(task -> new Grader(task)::assess)
                .toList());
    }

    /** One for each core, as far as the heap allows. */
    public static int defaultThreads() {
        Runtime machine = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_OF_THREAD));
    }

    /** Returns the notices of reading and grading, the most urgent first. */
    public static List<Notice> grade(
            Submissions submissions, AttemptRule rule, Overrides overrides, int threads, Receiver receiver)
            throws IOException {
        return grade(submissions, WhoHadWhich.NONE, rule, overrides, threads, receiver);
    }

    /** The same, with each student graded against their own variant. */
    public static List<Notice> grade(
            Submissions submissions,
            WhoHadWhich variants,
            AttemptRule rule,
            Overrides overrides,
            int threads,
            Receiver receiver)
            throws IOException {
        ClassGrader grader = new ClassGrader(submissions, variants, rule, overrides);
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(null, work, "grader", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        try {
            grader.run(pool, threads, receiver);
        } finally {
            pool.shutdownNow();
        }
        return Stream.of(submissions.notices(), variants.notices(), overrides.notices(), grader.notices)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Notice::kind))
                .toList();
    }

    private void run(ExecutorService pool, int threads, Receiver receiver) throws IOException {
        int students = submissions.students().size();
        long cells = (long) students * tasks.size();
        // Single answers keep all threads busy in a small class; batches save hand-overs in a huge one.
        long batchSize = Math.max(1, Math.min(LARGEST_BATCH, cells / FEWEST_BATCHES));
        List<Cell> batch = new ArrayList<>();
        long chars = 0;
        for (int index = 0; index < students; index++) {
            Submission submission = submissions.get(index);
            for (int task = 0; task < tasks.size(); task++) {
                batch.add(new Cell(submission, task));
                for (Answer answer : submission.answers().get(task)) {
                    chars += answer.text().length();
                }
                if (--cells == 0 || batch.size() >= batchSize || chars > CHARS_AHEAD / BATCHES_AHEAD) {
                    List<Cell> work = batch;
                    running.add(new Batch(
                            pool.submit(() -> work.stream().map(this::mark).toList()), chars));
                    charsAhead += chars;
                    batch = new ArrayList<>();
                    chars = 0;
                }
                while (running.size() > (charsAhead > CHARS_AHEAD ? threads - 1 : (long) threads * BATCHES_AHEAD)) {
                    handOn(receiver);
                }
            }
        }
        while (!running.isEmpty()) {
            handOn(receiver);
        }
    }

    private Marked mark(Cell cell) {
        Student student = cell.submission().student();
        Task task = variants.of(student, tasks.get(cell.task()));
        int place = Objects.requireNonNull(places.get(task));
        List<Notice> told = new ArrayList<>(0);
        BiConsumer<Notice.Kind, Message> tell =
                (kind, message) -> told.add(new Notice(kind, student.key(), task.id(), message));
        GradedAnswer answer = new AnswerChoice(task, text -> cache.assess(place, text), tell)
                .choose(cell.submission(), cell.task(), rule);
        if (task.variant().isOpen() && answer.isOpen()) {
            tell.accept(Notice.Kind.UNMATCHED, Message.of("variant.table.lacking"));
        }
        return new Marked(student, overrides.apply(student, answer, tell), told);
    }

    private void handOn(Receiver receiver) throws IOException {
        Batch oldest = running.remove();
        charsAhead -= oldest.chars();
        for (Marked marked : await(oldest.marks())) {
            notices.addAll(marked.notices());
            row.add(marked.answer());
            if (row.size() == tasks.size()) {
                receiver.accept(new GradedStudent(marked.student(), List.copyOf(row)));
                row.clear();
            }
        }
    }

    private static List<Marked> await(Future<List<Marked>> marks) throws IOException {
        try {
            return marks.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
