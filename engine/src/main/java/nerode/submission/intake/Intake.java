package nerode.submission.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.TextDecoder;
import nerode.notation.DescriptionReader;
import nerode.task.Task;

/** Gathers what the readers find, in any order. Students and tasks are numbers here. */
public final class Intake {
    /** In place of a student's or a task's number: about none in particular. */
    public static final int NONE = -1;

    private static final int FILES_NAMED = 10;

    /**
     * What was gathered, by student in the order of the reports.
     *
     * @param starts student i has the answers whose numbers stand in {@code answers} from {@code starts[i]} to the next
     */
    @SuppressWarnings("ArrayRecordComponent") // A million answers, and the record is never compared.
    public record Sorted(
            List<Student> students,
            int[] starts,
            int[] answers,
            Map<Integer, Leftovers> leftovers,
            List<Notice> notices) {}

    private record Pending(Notice.Kind kind, int student, int task, Message message) {}

    private final List<Task> tasks;
    private final AnswerStore store;
    private final Map<String, Integer> byIdentity = new HashMap<>();
    private final List<Student> students = new ArrayList<>();
    private final IntList owners = new IntList();
    private final Map<Integer, Leftovers> leftovers = new HashMap<>();
    private final List<Pending> notices = new ArrayList<>();
    private final Map<String, List<Message>> guessedEncodings = new TreeMap<>();

    public Intake(List<Task> tasks, AnswerStore store) {
        this.tasks = tasks;
        this.store = store;
    }

    /** The number of the student with this identity, who is entered at the first call. */
    public int student(String identity, Student student) {
        Integer known = byIdentity.putIfAbsent(identity, students.size());
        return known == null ? newStudent(student) : known;
    }

    public int newStudent(Student student) {
        students.add(student);
        return students.size() - 1;
    }

    public List<Student> students() {
        return students;
    }

    /** A blank text is no answer. */
    public void add(int student, int task, Answer answer) throws IOException {
        if (answer.content() instanceof Content.Text && DescriptionReader.isBlank(answer.text())) {
            return;
        }
        store.add(task, answer.mindingBrokenBytes());
        owners.add(student);
    }

    /** Something that may hold the answer to a task, or to any. If nothing readable answers it, it is undecided. */
    public void doubt(int student, int task, Message source, Message reason) {
        leftoversOf(student)
                .doubts()
                .putIfAbsent(task, new Answer(source, new Content.ForTeacher(reason), Attempt.ONLY));
    }

    public void stray(int student, Message source) {
        leftoversOf(student).strays().add(source);
    }

    private Leftovers leftoversOf(int student) {
        return leftovers.computeIfAbsent(student, first -> new Leftovers(new HashMap<>(), new ArrayList<>()));
    }

    public void notice(Notice.Kind kind, Message message) {
        notice(kind, NONE, NONE, message);
    }

    public void notice(Notice.Kind kind, int student, int task, Message message) {
        notices.add(new Pending(kind, student, task, message));
    }

    /** Files that were read by a guess are told of together, as a class may have hundreds. */
    public void readAs(TextDecoder.Encoding encoding, Message source) {
        if (encoding.guessed()) {
            guessedEncodings
                    .computeIfAbsent(encoding.charset().name(), first -> new ArrayList<>())
                    .add(source);
        }
    }

    /** Gives the students their keys and their order. */
    public Sorted finish() {
        guessedEncodings.forEach((charset, sources) -> notice(
                Notice.Kind.CAUTION,
                Message.of(
                        "upload.encoding-guessed",
                        sources.size(),
                        charset,
                        sources.subList(0, Math.min(sources.size(), FILES_NAMED)))));
        byIdentity.clear();
        int[] order = StudentKeys.assign(students, this);
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        // A counting sort of the answers by their students' ranks.
        int[] starts = new int[order.length + 1];
        for (int answer = 0; answer < owners.size(); answer++) {
            starts[rank[owners.get(answer)] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] answers = new int[owners.size()];
        for (int answer = 0; answer < answers.length; answer++) {
            answers[next[rank[owners.get(answer)]]++] = answer;
        }
        Map<Integer, Leftovers> ranked = new HashMap<>();
        leftovers.forEach((student, left) -> ranked.put(rank[student], left));
        return new Sorted(
                Arrays.stream(order).mapToObj(students::get).toList(),
                starts,
                answers,
                ranked,
                notices.stream().map(this::resolved).toList());
    }

    private Notice resolved(Pending notice) {
        return new Notice(
                notice.kind(),
                notice.student() == NONE ? null : students.get(notice.student()).key(),
                notice.task() == NONE ? null : tasks.get(notice.task()).id(),
                notice.message());
    }
}
