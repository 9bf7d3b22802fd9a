package nerode.submission;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Student;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Placed;
import nerode.submission.sorting.TaskNames;

/** {@code rothlena_LATE_3021_88417_dfa.jff}: name, lateness, user id, attachment id and the file's own name. */
final class CanvasLayout implements Layout {
    private static final String FILE = "_(?:[0-9]+_(?<file>.+)|(?<page>text|link)\\.html)";
    private static final Pattern NAMED =
            Pattern.compile("(?<name>[^\\p{Lu}\\s.]*?)(?<late>_LATE|_late)?_(?<id>[0-9]+)" + FILE, Pattern.DOTALL);
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_(?<id>\\p{Alnum}{5}))" + FILE, Pattern.DOTALL);

    /** Canvas adds this to a name that it has seen before. */
    private static final Pattern COUNTER = Pattern.compile("-[0-9]+(?=(\\.[^.]*)?$)");

    private final TaskNames tasks;
    private final int depth;

    /** The files lie side by side, below {@code depth} folders. */
    CanvasLayout(TaskNames tasks, int depth) {
        this.tasks = tasks;
        this.depth = depth;
    }

    @Override
    public Message description() {
        return Message.of("upload.layout.canvas");
    }

    @Override
    public Optional<Placed> place(Entry entry) {
        Matcher anonymous = ANONYMOUS.matcher(entry.name());
        boolean named = !anonymous.matches();
        Matcher found = named ? NAMED.matcher(entry.name()) : anonymous;
        if (entry.isFolder() || entry.path().size() != depth + 1 || !found.matches()) {
            return Optional.empty();
        }
        String name = found.group("name").isEmpty() ? found.group("id") : found.group("name");
        Placed.Owner owner =
                named ? Placed.Owner.withId(name, Student.Id.CANVAS, found.group("id")) : Placed.Owner.named(name);
        boolean typed = found.group("page") != null;
        String file = typed ? found.group("page") + ".html" : withoutCounter(found.group("file"));
        return Optional.of(
                new Placed(entry, List.of(owner), List.of(file), typed, found.group("late") != null, Attempt.ONLY));
    }

    /** The counter stays where it may be part of a task's id, as in q2-1. */
    private String withoutCounter(String file) {
        String bare = COUNTER.matcher(file).replaceFirst("");
        boolean needless = !bare.isEmpty()
                && tasks.ofFile(List.of(file)).size() != 1
                && tasks.ofFile(List.of(bare)).size() == 1;
        return needless ? bare : file;
    }
}
