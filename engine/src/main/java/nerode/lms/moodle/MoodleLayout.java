package nerode.lms.moodle;

import java.util.ArrayList;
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
import nerode.submission.people.StudentIndex;
import org.jspecify.annotations.Nullable;

/** {@code Lena Roth_4711_assignsubmission_file/dfa.jff}, with or without the folder. */
final class MoodleLayout implements Layout {
    private static final Pattern PART = Pattern.compile(
            "(?<name>.*?)(?:_(?<id>[0-9]+))?_assignsubmission_(?<plugin>[a-z0-9]+)(?:_(?<file>.*))?", Pattern.DOTALL);

    @Override
    public Message description() {
        return Message.of("upload.layout.moodle");
    }

    @Override
    public Optional<Placed> place(Entry entry) {
        for (int depth = 0; depth < entry.path().size(); depth++) {
            Matcher part = PART.matcher(entry.path().get(depth));
            if (part.matches()) {
                List<String> path = new ArrayList<>(entry.from(depth + 1));
                if (part.group("file") != null && !part.group("file").isEmpty()) {
                    path.add(0, part.group("file"));
                }
                boolean typed = part.group("plugin").equals("onlinetext") && path.size() == 1 && isPage(path.get(0));
                return Optional.of(new Placed(
                        entry, List.of(owner(part.group("name"), part.group("id"))), path, typed, false, Attempt.ONLY));
            }
        }
        return Optional.empty();
    }

    /** The page is named in the teacher's language, in one of them without an ending. Its pictures lie beside it. */
    private static boolean isPage(String file) {
        return Names.hasEnding(file, ".html", ".htm") || Names.stem(file).equals(file);
    }

    @Override
    public Map<String, Integer> groups(Set<String> names, List<Student> handedIn) {
        return MoodleGroups.find(names, handedIn);
    }

    /** Groups and blind participants are found by the worksheet alone. */
    @Override
    public Optional<Message> unnamed(List<Student> handedIn, Map<Student, Student> onRoster) {
        return onRoster.isEmpty() ? Optional.of(Message.of("upload.roster.moodle")) : Optional.empty();
    }

    private static Placed.Owner owner(String name, @Nullable String number) {
        if (number == null) {
            return Placed.Owner.named(name);
        }
        String shown =
                name.isBlank() || StudentIndex.NAMELESS.contains(Names.squeeze(name)) ? name + " " + number : name;
        return Placed.Owner.withId(shown.strip(), Moodle.ID, number);
    }
}
