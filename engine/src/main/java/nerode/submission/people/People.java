package nerode.submission.people;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.table.ErrorValues;
import nerode.submission.table.Row;
import nerode.submission.table.Table;
import org.jspecify.annotations.Nullable;

/** The columns of a table that say who a row is about. */
public final class People {
    private static final Set<String> NOBODY = Set.of("anonymous", "anonym", "-");

    private final Map<Role, Integer> columns;
    private final Dialect dialect;
    private final Student.@Nullable Id idKind;
    /** An anonymous form leaves its own column of names empty, and the teacher asks for them in a second. Or -1. */
    private final int askedName;

    /** Finds the columns by their headings. */
    public People(List<String> header, Dialect dialect) {
        this(dialect.headings(header), roles(dialect.headings(header), column -> true), dialect);
    }

    /** {@code header} has the dialect's headings. */
    public People(List<String> header, Map<Role, Integer> roles, Dialect dialect) {
        this.dialect = dialect;
        columns = new EnumMap<>(Role.class);
        columns.putAll(roles);
        askedName = IntStream.range(roles.getOrDefault(Role.NAME, header.size()) + 1, header.size())
                .filter(column -> Role.of(header.get(column)).equals(Optional.of(Role.NAME)))
                .findFirst()
                .orElse(-1);
        // Microsoft Forms numbers its responses.
        boolean countsRows = Table.column(header, "Start time", "Startzeit") >= 0;
        idKind = dialect.idKind().orElse(countsRows ? null : Student.Id.NUMBER);
    }

    /** The first of the free columns for each role. */
    public static Map<Role, Integer> roles(List<String> header, IntPredicate free) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        for (int column = 0; column < header.size(); column++) {
            Optional<Role> role = Role.of(header.get(column));
            if (role.isPresent() && free.test(column)) {
                roles.putIfAbsent(role.get(), column);
            }
        }
        return roles;
    }

    public int askedName() {
        return askedName;
    }

    public boolean has(Role role) {
        return columns.getOrDefault(role, -1) >= 0;
    }

    public String value(Row row, Role role) {
        String value = has(role) ? row.value(columns.getOrDefault(role, -1)) : "";
        // Everybody whose name a formula failed to look up would be one student.
        return ErrorValues.isOne(value) ? "" : value;
    }

    /** Whether any column names or numbers a student. */
    public boolean areNamed() {
        return Stream.of(Role.STUDENT, Role.NAME, Role.LAST_NAME, Role.FIRST_NAME, Role.EMAIL, Role.LOGIN, Role.NUMBER)
                        .anyMatch(this::has)
                || (has(Role.ID) && idKind != null);
    }

    /** The row's student, with an empty key if it names none. Namesakes have one key. */
    public Student student(Row row) {
        Map<Student.Id, String> ids = new LinkedHashMap<>();
        if (idKind != null) {
            put(ids, idKind, dialect.id(value(row, Role.ID)));
        }
        put(ids, Student.Id.NUMBER, value(row, Role.NUMBER));
        put(ids, Student.Id.LOGIN, value(row, Role.LOGIN));
        String name = Names.singleSpaced(name(row));
        String email = value(row, Role.EMAIL);
        // An anonymous form has one word, in the form's language, in place of everybody's address.
        if (email.contains("@") || (name.isEmpty() && ids.isEmpty())) {
            put(ids, Student.Id.EMAIL, email);
        }
        String key = Names.singleSpaced(value(row, Role.STUDENT));
        if (key.isEmpty()) {
            key = name.isEmpty() ? ids.values().stream().findFirst().orElse("") : name;
        }
        return new Student(key, name.isEmpty() ? key : name, ids);
    }

    private String name(Row row) {
        String first = value(row, Role.FIRST_NAME);
        // In German lists, "Name" beside "Vorname" is the last name.
        String last = value(row, has(Role.LAST_NAME) ? Role.LAST_NAME : Role.NAME);
        if (first.isEmpty() || last.contains(first + " ") || (has(Role.NAME) && has(Role.LAST_NAME))) {
            String whole = value(row, Role.NAME);
            whole = whole.isEmpty() ? (first + " " + last).strip() : whole;
            return whole.isEmpty() ? row.value(askedName) : whole;
        }
        return (first + " " + last).strip();
    }

    private static void put(Map<Student.Id, String> ids, Student.Id kind, String id) {
        if (!id.isEmpty() && !NOBODY.contains(id.toLowerCase(Locale.ROOT))) {
            ids.put(kind, id);
        }
    }
}
