package nerode.submission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.submission.archive.UploadLimits;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.people.Dialect;
import nerode.submission.people.People;
import nerode.submission.people.Role;
import nerode.submission.sorting.Headings;
import nerode.submission.sorting.TaskNames;
import nerode.submission.sorting.Tokens;
import nerode.submission.table.Table;

/** Which column of a table of answers holds what. */
final class Columns {
    private static final Pattern RESPONSE = Pattern.compile("(?:response|antwort)([0-9]{1,4})");

    /** What quizzes, forms and worksheets have beside the answers. */
    private static final Pattern BOOKKEEPING = Pattern.compile("(started(on)?|begonnen(am)?|starttime|startzeit"
            + "|duration|timetaken|dauer|verbrauchtezeit|(grade|bewertung)[0-9]*|(total)?(score|points)|(gesamt)?punktzahl"
            + "|quizfeedback|lastmodified.*|zuletztgeaendert.*|zeitpunktderletztenaenderung|maximumgrade|bestwertung"
            + "|gradecanbechanged|bewertungkanngeaendertwerden|feedbackcomments|feedbackalskommentar|institution"
            + "|department|abteilung|section|(rightanswer|richtigeantwort)[0-9]+)");

    private static final Pattern ABOUT_QUESTION =
            Pattern.compile("(?is)(points|punkte|feedback)\\s[-–]\\s.*|.*\\[(score|punktzahl|feedback)]\\s*");
    private static final Pattern QUESTION_TEXT = Pattern.compile("(question|frage)[0-9]+");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("#([1-9][0-9]{0,4})");

    private final List<String> header;
    private final TaskNames tasks;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

    /** By column. */
    private final SortedMap<Integer, Integer> taskColumns = new TreeMap<>();

    private final Set<Integer> used = new HashSet<>();
    private final List<String> lacking = new ArrayList<>();
    private final Dialect dialect;

    /** {@code given} pairs roles or task ids with headings or column numbers. */
    Columns(List<String> cells, Dialect dialect, TaskNames tasks, List<Map.Entry<String, String>> given) {
        this.dialect = dialect;
        this.header = dialect.headings(cells);
        this.tasks = tasks;
        given.forEach(pair -> assign(pair.getKey(), pair.getValue()));
        Map<Role, Integer> found = People.roles(header, column -> !used.contains(column));
        boolean oneRowAnAnswer =
                Stream.of(Role.TASK, Role.ANSWER).allMatch(role -> roles.containsKey(role) || found.containsKey(role));
        found.forEach((role, column) -> {
            // A task may well be called "email" or "date".
            if (oneRowAnAnswer || role == Role.STUDENT || tasks.withId(header.get(column)) == Intake.NONE) {
                roles.putIfAbsent(role, column);
                used.add(column);
            }
        });
        int askedName = people().askedName();
        if (askedName >= 0 && tasks.withId(header.get(askedName)) == Intake.NONE) {
            used.add(askedName);
        }
        if (!oneRowAnAnswer) {
            findTasks();
        }
    }

    static void check(List<Map.Entry<String, String>> given, TaskNames tasks) {
        for (Map.Entry<String, String> pair : given) {
            if (Keywords.parse(Role.class, pair.getKey()).isEmpty() && tasks.withId(pair.getKey()) == Intake.NONE) {
                throw new InputException(Message.of("table.unknown-role", pair.getKey(), Keywords.all(Role.class)));
            }
        }
    }

    private void assign(String target, String heading) {
        Matcher number = COLUMN_NUMBER.matcher(heading);
        int column = number.matches() ? Integer.parseInt(number.group(1)) - 1 : find(heading);
        Optional<Role> role = Keywords.parse(Role.class, target);
        int task = tasks.withId(target);

        if (column < 0 || column >= header.size()) {
            lacking.add(heading);
        } else if (task != Intake.NONE) {
            taskColumns.put(column, task);
        } else {
            roles.put(role.orElseThrow(), column);
        }
        used.add(column);
    }

    /** The column with this heading, or the only one whose heading starts so: a form's headings are whole questions. */
    private int find(String heading) {
        int column = header.indexOf(heading) >= 0 ? header.indexOf(heading) : Table.column(header, heading);
        List<Integer> starting = free().stream()
                .filter(other -> Names.squeeze(header.get(other)).startsWith(Names.squeeze(heading)))
                .toList();
        return column < 0 && starting.size() == 1 ? starting.get(0) : column;
    }

    private void findTasks() {
        claim(tasks::withId);
        List<Integer> responses = IntStream.range(0, header.size())
                .filter(column ->
                        RESPONSE.matcher(Names.squeeze(header.get(column))).matches())
                .boxed()
                .toList();

        if (!responses.isEmpty()) {
            claimResponses(responses);
        }
        claim(tasks::named);
        claim(tasks::asked);
        claim(new Headings(tasks)::leading);
        claim(heading -> {
            List<Integer> held = heading.length() > UploadLimits.NAME_LENGTH ? List.of() : tasks.heldBy(heading);
            boolean word = held.size() == 1 && Names.words(heading).contains(Names.squeeze(tasks.id(held.get(0))));
            return word && !Tokens.isNumber(tasks.id(held.get(0))) ? held.get(0) : Intake.NONE;
        });
        if (tasks.count() == 1 && !hasAnswers() && free().size() == 1) {
            claim(heading -> 0);
        }
    }

    /** By the number in the tasks' ids if that places every task, else by order if the counts agree. */
    private void claimResponses(List<Integer> responses) {
        IntStream.range(0, header.size())
                .filter(column ->
                        QUESTION_TEXT.matcher(Names.squeeze(header.get(column))).matches())
                .forEach(used::add);
        ToIntFunction<String> byNumber = heading -> {
            Matcher response = RESPONSE.matcher(Names.squeeze(heading));
            return response.matches() ? tasks.named(response.group(1)) : Intake.NONE;
        };
        long numbered = responses.stream()
                .filter(column -> byNumber.applyAsInt(header.get(column)) != Intake.NONE)
                .count();
        if (numbered < tasks.count() && responses.size() == tasks.count() && taskColumns.isEmpty()) {
            for (int task = 0; task < tasks.count(); task++) {
                taskColumns.put(responses.get(task), task);
            }
            used.addAll(responses);
        } else {
            claim(byNumber);
        }
    }

    /** Gives free columns to the tasks that had none before this call. */
    private void claim(ToIntFunction<String> taskOf) {
        Set<Integer> served = new HashSet<>(taskColumns.values());
        for (int column : free()) {
            int task = taskOf.applyAsInt(Names.tidy(header.get(column)));
            if (task != Intake.NONE && !served.contains(task)) {
                taskColumns.put(column, task);
                used.add(column);
            }
        }
    }

    /** The columns that have a heading and no known use. */
    List<Integer> free() {
        return IntStream.range(0, header.size())
                .filter(column -> !used.contains(column) && !header.get(column).isBlank())
                .filter(column -> tasks.withId(header.get(column)) != Intake.NONE
                        || !(ABOUT_QUESTION.matcher(header.get(column)).matches()
                                || BOOKKEEPING
                                        .matcher(Names.squeeze(header.get(column)))
                                        .matches()))
                .boxed()
                .toList();
    }

    private boolean hasAnswers() {
        return !taskColumns.isEmpty() || roles.containsKey(Role.ANSWER);
    }

    /** Whether the row can be the header. */
    boolean areEnough() {
        return lacking.isEmpty() && hasAnswers() && people().areNamed();
    }

    People people() {
        return new People(header, roles, dialect);
    }

    void drop(Role role) {
        roles.remove(role);
    }

    /** The last column that is in use. */
    int last() {
        return Collections.max(used);
    }

    /** -1 if there is none. */
    int of(Role role) {
        return roles.getOrDefault(role, -1);
    }

    /** Empty unless the table has a column for each task. */
    SortedMap<Integer, Integer> taskColumns() {
        return taskColumns;
    }

    Dialect dialect() {
        return dialect;
    }
}
