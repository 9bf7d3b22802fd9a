package nerode.submission.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.core.Message;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;

/** Holds the roster against an upload: gives the students its names and ids, and enters those who handed in nothing. */
public final class RollCall {
    private final Roster roster;
    private final Authors authors;
    private final Intake intake;
    private final List<Student> handedIn;
    private final Map<String, Integer> groups;
    private final StudentIndex index;
    /** The places of those who handed in and were found on the roster. */
    private final Set<Integer> listed = new HashSet<>();

    private RollCall(Roster roster, Authors authors, Intake intake) {
        this.roster = roster;
        this.authors = authors;
        this.intake = intake;
        handedIn = List.copyOf(intake.students());
        groups = authors.groups(
                roster.students().stream()
                        .flatMap(person -> person.id(Student.Id.GROUP).stream())
                        .collect(Collectors.toSet()),
                handedIn);
        index = StudentIndex.withoutGroups(handedIn, groups.values());
    }

    public static void take(Roster roster, Authors authors, Intake intake) {
        roster.notices().forEach(notice -> intake.notice(notice.kind(), notice.message()));
        new RollCall(roster, authors, intake).take();
    }

    private void take() {
        List<Student> people = new ArrayList<>();
        for (Student person : roster.students()) {
            Integer group = groups.get(person.id(Student.Id.GROUP).orElse(""));
            if (group == null) {
                people.add(person);
            } else if (listed.add(group)) {
                tellHold(person, group);
            }
        }
        int[] matches = index.match(people);
        Map<Student, Student> onRoster = new LinkedHashMap<>();
        List<Student> absent = new ArrayList<>();
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] < 0 || isOthersNumber(people.get(i), handedIn.get(matches[i]))) {
                absent.add(people.get(i));
            } else {
                onRoster.put(handedIn.get(matches[i]), people.get(i));
                enterPresent(people.get(i), matches[i]);
            }
        }
        Optional<Message> unnamed =
                absent.isEmpty() || !groups.isEmpty() ? Optional.empty() : authors.unnamed(handedIn, onRoster);
        unnamed.ifPresent(why -> intake.notice(Notice.Kind.UNMATCHED, why));
        absent.forEach(person -> enterAbsent(person, unnamed.isPresent()));
        for (int student = 0; student < handedIn.size(); student++) {
            if (!listed.contains(student)) {
                intake.notice(Notice.Kind.UNMATCHED, student, Intake.NONE, Message.of("upload.roster.not-listed"));
            }
        }
    }

    /** A number that holds for one assignment may be another's in this one, or a group's. */
    private static boolean isOthersNumber(Student person, Student match) {
        return person.ids().keySet().stream()
                        .anyMatch(kind -> !kind.lasting() && match.ids().containsKey(kind))
                && !StudentIndex.mayShareName(person, match);
    }

    private void enterPresent(Student person, int student) {
        Student known = handedIn.get(student);
        Map<Student.Id, String> ids = new HashMap<>(person.ids());
        ids.remove(Student.Id.GROUP);
        ids.putAll(known.ids());
        boolean hasName = !person.ids().containsValue(person.name());
        String key = hasName && authors.garblesNames() ? person.key() : known.key();
        intake.students().set(student, new Student(key, hasName ? person.name() : known.name(), ids));
        listed.add(student);
        tellHold(person, student);
    }

    private void tellHold(Student person, int student) {
        Hold hold = roster.holds().get(person);
        if (hold != null && hold.scope() != Hold.Scope.IF_ABSENT) {
            intake.notice(Notice.Kind.DOUBTFUL, student, Intake.NONE, hold.reason());
        }
    }

    private void enterAbsent(Student person, boolean mayBeUnnamed) {
        List<String> maybe = index.candidates(person).stream()
                .filter(other -> !listed.contains(other))
                .map(other -> handedIn.get(other).key())
                .toList();
        Map<Student.Id, String> ids = new HashMap<>(person.ids());
        if (!maybe.isEmpty()) {
            // A feedback file under this number might reach the other one.
            ids.keySet().removeIf(kind -> !kind.lasting());
        }
        int student = intake.newStudent(new Student(person.key(), person.name(), ids));
        Hold hold = roster.holds().get(person);
        if (!maybe.isEmpty()) {
            intake.notice(Notice.Kind.DUPLICATE, student, Intake.NONE, Message.of("upload.roster.maybe", maybe));
        } else if (hold != null) {
            intake.notice(Notice.Kind.DOUBTFUL, student, Intake.NONE, hold.reason());
            intake.doubt(student, Intake.NONE, Roster.SOURCE, hold.reason());
        }
        if (!maybe.isEmpty() || mayBeUnnamed) {
            intake.doubt(student, Intake.NONE, Roster.SOURCE, Message.of("upload.roster.unclear"));
        }
    }
}
