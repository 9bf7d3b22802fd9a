package nerode.submission;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import nerode.core.Message;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.table.Row;

/** Tells which rows of a table of answers are one student's. */
final class RowOwners {
    private final Intake intake;
    private final boolean rowForEachPerson;

    /** With a row for each person and nothing but names, two equal names are two people. */
    RowOwners(Intake intake, boolean rowForEachPerson) {
        this.intake = intake;
        this.rowForEachPerson = rowForEachPerson;
    }

    /** Returns the student's number. */
    int enter(Student who, Row row) {
        if (who.key().isEmpty()) {
            int student = intake.newStudent(Student.named("#" + row.number()));
            intake.notice(Notice.Kind.UNMATCHED, student, Intake.NONE, Message.of("table.no-name", row.number()));
            return student;
        }
        if (who.ids().isEmpty()) {
            return rowForEachPerson ? intake.newStudent(who) : intake.student(who.key(), who);
        }
        Optional<String> account = who.id(Student.Id.EMAIL).or(() -> who.id(Student.Id.LOGIN));
        String identity = "\0" + account.map(id -> id.toLowerCase(Locale.ROOT)).orElseGet(who.ids()::toString);
        int student = intake.student(identity, who);
        Student known = intake.students().get(student);
        if (namesAgree(known, who)) {
            return student;
        }
        if (account.isPresent()) {
            intake.notice(
                    Notice.Kind.DUPLICATE,
                    student,
                    Intake.NONE,
                    Message.of("table.other-name", row.number(), who.key()));
            return student;
        }
        // A number that students type themselves may be a neighbour's by a slip.
        int other = intake.student(identity + Names.squeeze(who.key()), who);
        intake.notice(
                Notice.Kind.DUPLICATE,
                other,
                Intake.NONE,
                Message.of("table.shared-number", row.number(), known.key()));
        return other;
    }

    /** In any order, and one may be left out. */
    private static boolean namesAgree(Student a, Student b) {
        return a.key().equals(b.key())
                || a.ids().containsValue(a.key())
                || b.ids().containsValue(b.key())
                || Names.squeeze(a.key()).equals(Names.squeeze(b.key()))
                || Set.copyOf(Names.words(a.key())).equals(Set.copyOf(Names.words(b.key())));
    }
}
