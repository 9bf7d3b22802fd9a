package nerode.lms.ilias;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Placed;

/** {@code Sheet 3/Submissions/Team 17/Roth_Lena_lroth_6042/dfa.jff}, with or without the team. */
final class IliasLayout implements Layout {
    private static final Pattern PERSON = Pattern.compile("(?<last>[^_]+)_(?<first>[^_]+)_(?<rest>.+)_(?<id>[0-9]+)");
    private static final Pattern TEAM = Pattern.compile("Team [0-9]+");
    private static final Pattern LATE = Pattern.compile("(late submission|verspaetete abgabe) - .*");
    private static final Set<String> LABELS = Set.of("submissions", "abgaben");

    private final String uploadName;
    private final Map<String, Set<Placed.Owner>> teams = new HashMap<>();

    IliasLayout(String uploadName, List<Entry> entries) {
        this.uploadName = uploadName;
        for (Entry entry : entries) {
            int depth = personDepth(entry);
            if (depth > 0 && TEAM.matcher(entry.path().get(depth - 1)).matches()) {
                teams.computeIfAbsent(entry.path().get(depth - 1), team -> new LinkedHashSet<>())
                        .add(owner(entry.path().get(depth)));
            }
        }
    }

    @Override
    public Message description() {
        return Message.of("upload.layout.ilias");
    }

    @Override
    public Optional<Placed> place(Entry entry) {
        int depth = personDepth(entry);
        if (depth < 0) {
            return Optional.empty();
        }
        Set<Placed.Owner> team = depth == 0 ? null : teams.get(entry.path().get(depth - 1));
        List<Placed.Owner> owners = team == null ? List.of(owner(entry.path().get(depth))) : List.copyOf(team);
        boolean late = LATE.matcher(Names.fold(entry.name())).matches();
        return Optional.of(new Placed(entry, owners, entry.from(depth + 1), false, late, Attempt.ONLY));
    }

    /** With peer review, a spreadsheet that is named for the assignment lists the reviews. */
    @Override
    public boolean expects(Entry entry) {
        return entry.path().size() == 2 && entry.name().equals(entry.path().get(0) + ".xlsx");
    }

    /** A team's folder holds only those members who uploaded. */
    @Override
    public Optional<Message> unnamed(List<Student> handedIn, Map<Student, Student> onRoster) {
        return teams.isEmpty() ? Optional.empty() : Optional.of(Message.of("upload.roster.teams"));
    }

    /** A plain class folder may have such names too, so there must be a folder above, or the right label. */
    private int personDepth(Entry entry) {
        int folders = entry.path().size() - (entry.isFolder() ? 0 : 1);
        for (int depth = LABELS.contains(Names.fold(uploadName)) ? 0 : 1; depth < folders; depth++) {
            if (PERSON.matcher(entry.path().get(depth)).matches()) {
                return depth;
            }
        }
        return -1;
    }

    private static Placed.Owner owner(String folder) {
        Matcher parts =
                Optional.of(PERSON.matcher(folder)).filter(Matcher::matches).orElseThrow();
        // With more underscores there is no telling where the names end and the login begins.
        String rest = parts.group("rest");
        int cut = rest.lastIndexOf('_');
        String name = cut < 0
                ? parts.group("first") + " " + parts.group("last")
                : parts.group("last") + " " + parts.group("first") + " "
                        + rest.substring(0, cut).replace('_', ' ');
        return new Placed.Owner(
                parts.group("id"),
                new Student(
                        name, name, Map.of(Ilias.ID, parts.group("id"), Student.Id.LOGIN, rest.substring(cut + 1))));
    }
}
