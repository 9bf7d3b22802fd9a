package nerode.lms.moodle;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.submission.intake.Names;

/** A text of the grading worksheet or the quiz report in English, German, French, Spanish, Italian, Portuguese and Dutch. */
enum Label {
    IDENTIFIER("Identifier|ID|Identifiant|Identificador|Identificativo|Identificatie"),
    FULL_NAME("Full name|Vollständiger Name|Nom complet|Nombre completo|Nome|Nome completo|Volledige naam"),
    ID_NUMBER(
            "ID number|ID-Nummer|Numéro d’identification|Número de ID|Codice identificativo|Número de identificação (ID)|Nummer (ID)"),
    EMAIL_ADDRESS(
            "Email address|E-Mail-Adresse|Adresse de courriel|Dirección de correo|Indirizzo email|E-mail|E-mailadres"),
    STATUS("Status|State|Statut|Estado|Stato"),
    DUE_DATE(
            "Due date|Fälligkeitsdatum|Date limite|Fecha de entrega|Termine consegne|Data limite para submeter trabalhos|Uiterste inleverdatum"),
    GROUP("Group|Gruppe|Groupe|Grupo|Gruppo|Groep"),
    GRADE("Grade|Bewertung|Note|Calificación|Valutazione|Avaliação|Nota|Cijfer"),
    MAXIMUM_GRADE(
            "Maximum grade|Bestwertung|Note maximale|Calificación máxima|Valutazione massima|Nota máxima|Maximaal cijfer"),
    SCALE("Scale|Skala|Barème|Escala|Scala|Schaal"),
    GRADE_CAN_BE_CHANGED("Grade can be changed|Bewertung kann geändert werden|La note peut être modifiée"
            + "|La calificación puede ser cambiada|La valutazione può essere cambiata|A nota pode ser alterada"
            + "|Het cijfer kan gewijzigd worden"),
    LAST_MODIFIED_GRADE("Last modified (grade)|Zuletzt geändert (Bewertung)|Dernière modification (note)"
            + "|Última modificación (calificación)|Ultima modifica (valutazione)|Última atualização (avaliação)"
            + "|Laatst gewijzigd (beoordeling)"),
    FEEDBACK_COMMENTS("Feedback comments|Feedback als Kommentar|Feedback par commentaires"
            + "|Comentarios de retroalimentación|Commenti|Comentários de feedback|Feedback tekstvak"),

    NO("No|Nein|Non|Não|Nee"),
    NO_SUBMISSION("No submission|Keine Abgabe|Pas de travail remis|Sin entrega|Nessuna consegna|Não submetido"
            + "|Geen ingestuurde opdracht"),
    SUBMITTED("Submitted|Zur Bewertung abgegeben|Remis pour évaluation|Enviado para calificar"
            + "|Consegnato per la valutazione|Submetido para avaliação|Opdracht ingestuurd"),
    DRAFT("Draft|Entwurf|Brouillon|Borrador|Bozza|Trabalho em curso|Concept"),
    REOPENED("Reopened|Erneut geöffnet|Rouvert|Reabierto|Riaperto|Reaberta|Heropend"),
    EXTENSION("Extension granted|Verlängertes Abgabeende|Prolongation accordée|Plazo ampliado|Proroga concessa"
            + "|Prazo prolongado|Extra tijd gegeven"),
    OVERDUE("Assignment is overdue|Abgabeende überschritten|Le devoir est en retard|La Tarea está retrasada"
            + "|Consegna in ritardo|Trabalho está|Opdracht te laat ingestuurd"),

    FIRST_NAME("First name|Vorname|Prénom|Nombre|Nome|Voornaam"),
    LAST_NAME("Last name|Nachname|Nom de famille|Apellido(s)|Cognome|Apelido|Achternaam"),
    STARTED("Started|Begonnen|Commencé|Comenzado|Iniziato|Iniciada|Gestart"),
    COMPLETED("Completed|Beendet|Terminé|Finalizado|Completato|Terminada|Voltooid"),
    DURATION("Duration|Dauer|Durée|Duración|Tempo impiegato|Tempo gasto|Tijdsduur"),
    RESPONSE("Response|Antwort|Réponse|Respuesta|Risposta data|Resposta|Antwoord"),
    IN_PROGRESS("In progress|In Bearbeitung|En cours|En curso|In svolgimento|Em progresso|Bezig"),
    ATTEMPT_OVERDUE("Overdue|Überfällig|En retard|Atrasados|Fuori tempo massimo|Tempo limite ultrapassado|Te laat"),
    NEVER_SUBMITTED("Never submitted|Nie abgegeben|Jamais envoyée|Nunca enviado|Non inviato|Nunca submetidas"
            + "|Nooit ingestuurd");

    private final String english;

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<String> squeezed;

    Label(String translations) {
        english = translations.substring(0, translations.indexOf('|'));
        squeezed = Pattern.compile("\\|")
                .splitAsStream(translations)
                .map(Names::squeeze)
                .toList();
    }

    String english() {
        return english;
    }

    boolean is(String text) {
        return squeezed.contains(Names.squeeze(text));
    }

    boolean starts(String text) {
        return squeezed.stream().anyMatch(Names.squeeze(text)::startsWith);
    }

    boolean isIn(String text) {
        return squeezed.stream().anyMatch(Names.squeeze(text)::contains);
    }

    /** The first column with this heading, or -1. */
    int column(List<String> header) {
        return IntStream.range(0, header.size())
                .filter(column -> is(header.get(column)))
                .findFirst()
                .orElse(-1);
    }
}
