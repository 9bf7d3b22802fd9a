package nerode.submission.people;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import nerode.submission.intake.Names;

/** What a column of a table is for, and the headings it goes by, as {@link Names#squeeze} leaves them. */
public enum Role {
    STUDENT("student studentin studierende studierender schueler schuelerin teilnehmer teilnehmerin participant"),
    NAME("name name1 name2 fullname vollstaendigername studentname yourname deinname ihrname vorundnachname"),
    FIRST_NAME("firstname givenname forename vorname"),
    LAST_NAME("lastname surname familyname nachname familienname"),
    EMAIL("email emailaddress emailadresse mail mailadresse"),
    LOGIN("login username user benutzername anmeldename sisloginid kennung netid"),
    NUMBER("idnumber idnummer studentid studentnumber studentno sid sisuserid matrikelnummer matrikelnr matrnr"
            + " matrikel matriculationnumber"),
    /** A participant in Moodle, a user in Canvas, a response in Microsoft Forms, and elsewhere a student's number. */
    ID("id identifier"),
    GROUP("group gruppe"),
    TIME("completed beendet completiontime fertigstellungszeit timestamp zeitstempel submitted submittedat"
            + " submissiontime lastsubmission letzteabgabe abgabezeit time zeit date datum lastmodifiedsubmission"
            + " zuletztgeaendertabgabe"),
    STATE("state status"),
    TASK("task taskid aufgabe exercise problem question frage"),
    ANSWER("answer antwort response solution loesung submission abgabe onlinetext texteingabeonline text"
            + " submissiontext textsubmission textabgabe");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> headings;

    Role(String headings) {
        this.headings = Set.of(headings.split(" "));
    }

    public static Optional<Role> of(String heading) {
        String squeezed = Names.squeeze(heading);
        return Arrays.stream(values())
                .filter(role -> role.headings.contains(squeezed))
                .findFirst();
    }
}
