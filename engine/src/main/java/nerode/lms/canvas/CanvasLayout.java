package nerode.lms.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.layout.Download;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Placed;
import nerode.submission.people.StudentIndex;
import nerode.submission.sorting.TaskNames;
import org.jspecify.annotations.Nullable;

/** The files of a download lie side by side, and their names say whose they are. */
final class CanvasLayout implements Layout {
    /** Canvas adds this to a name that it has seen before. */
    private static final Pattern COUNTER = Pattern.compile("-[0-9]+(?=(\\.[^.]*)?$)");

    private static final Pattern GROUP_WORD = Pattern.compile("team|group|gruppe");

    /** A class has fewer than a thousand groups, and all but the first users of a site have longer ids. */
    private static final int GROUP_NUMBER_DIGITS = 3;

    /** The reading of a file's name that counts, and whether anything but the size of its numbers speaks for it. */
    private record Choice(FileName name, boolean sure) {}

    private final TaskNames tasks;
    private final int depth;
    private final Set<String> rosterIds;
    /** Of the files whose names have one reading. */
    private final Set<List<String>> plainOwners = new HashSet<>();

    private final LongSummaryStatistics plainAttachments = new LongSummaryStatistics();

    CanvasLayout(Download download) {
        tasks = download.tasks();
        depth = download.isWrapped() ? 1 : 0;
        rosterIds = download.roster().stream()
                .flatMap(student -> student.id(Canvas.ID).stream())
                .collect(Collectors.toSet());
        for (Entry file : download.usableFiles()) {
            List<FileName> readings = readings(file);
            if (readings.size() == 1) {
                FileName only = readings.get(0);
                plainOwners.add(List.of(only.name(), only.user()));
                if (!only.isPage()) {
                    plainAttachments.accept(Long.parseLong(only.attachment()));
                }
            }
        }
    }

    private List<FileName> readings(Entry entry) {
        return entry.isFolder() || entry.path().size() != depth + 1 ? List.of() : FileName.readings(entry.name());
    }

    /** In team_1_3021_88417_q1.jff the user is 3021, and in rothlena_3021_88417_1_dfa.jff too. */
    private Choice choose(List<FileName> readings) {
        List<Predicate<FileName>> evidence = List.of(
                name -> true,
                name -> rosterIds.contains(name.user()),
                name -> plainOwners.contains(List.of(name.name(), name.user())),
                this::isNearOtherAttachments);
        for (Predicate<FileName> speaksFor : evidence) {
            List<FileName> favoured = readings.stream().filter(speaksFor).toList();
            if (favoured.size() == 1) {
                return new Choice(favoured.get(0), true);
            }
        }
        FileName person = readings.get(0);
        FileName group = readings.get(1);
        boolean isGroup = person.user().length() <= GROUP_NUMBER_DIGITS
                && (group.isPage()
                        || Long.parseLong(group.attachment()) > Long.parseLong(group.user())
                        || group.attachment().length() > GROUP_NUMBER_DIGITS);
        return new Choice(isGroup ? group : person, false);
    }

    /** Ids count up over the whole site, so those of one assignment are of one size. */
    private boolean isNearOtherAttachments(FileName name) {
        return !name.isPage()
                && Long.parseLong(name.attachment()) > plainAttachments.getMin() / 2
                && Long.parseLong(name.attachment()) / 2 < plainAttachments.getMax();
    }

    @Override
    public Message description() {
        return Message.of("upload.layout.canvas");
    }

    @Override
    public Optional<Placed> place(Entry entry) {
        List<FileName> readings = readings(entry);
        if (readings.isEmpty()) {
            return Optional.empty();
        }
        FileName found = choose(readings).name();
        String name = found.name().isEmpty() ? found.user() : found.name();
        Placed.Owner owner =
                found.user().isEmpty() ? Placed.Owner.named(name) : Placed.Owner.withId(name, Canvas.ID, found.user());
        String file = found.isPage() ? found.file() : withoutCounter(found.file());
        return Optional.of(
                new Placed(entry, List.of(owner), List.of(file), found.isPage(), found.late(), Attempt.ONLY));
    }

    @Override
    public Optional<Message> guesses(List<Entry> files) {
        List<String> guessed = files.stream()
                .map(this::readings)
                .filter(readings -> !readings.isEmpty())
                .map(this::choose)
                .filter(choice -> !choice.sure())
                .map(choice -> choice.name().name() + " (" + choice.name().user() + ")")
                .distinct()
                .toList();
        return guessed.isEmpty() ? Optional.empty() : Optional.of(Message.of("upload.canvas.which-id", guessed));
    }

    /** The counter stays where it may be part of a task's id, as in q2-1. */
    private String withoutCounter(String file) {
        String bare = COUNTER.matcher(file).replaceFirst("");
        boolean needless = !bare.isEmpty()
                && tasks.ofFile(List.of(file)).size() != 1
                && tasks.ofFile(List.of(bare)).size() == 1;
        return needless ? bare : file;
    }

    /** A group's name stands before the id of one member, and nothing says who the others are. */
    @Override
    public Optional<Message> unnamed(List<Student> handedIn, Map<Student, Student> onRoster) {
        if (handedIn.stream().anyMatch(student -> student.id(Canvas.ID).isEmpty())) {
            return Optional.of(Message.of("upload.roster.anonymous"));
        }
        List<String> groups = handedIn.stream()
                .filter(student -> isGroup(student, onRoster.get(student)))
                .map(Student::key)
                .toList();
        return groups.isEmpty() ? Optional.empty() : Optional.of(Message.of("upload.roster.groups", groups));
    }

    private static boolean isGroup(Student student, @Nullable Student listed) {
        return (listed != null && !StudentIndex.mayShareName(listed, student))
                || (GROUP_WORD.matcher(student.name()).find()
                        && (listed == null
                                || !GROUP_WORD
                                        .matcher(Names.squeeze(listed.name()))
                                        .find()));
    }

    @Override
    public boolean garblesNames() {
        return true;
    }
}
