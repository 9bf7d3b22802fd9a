package nerode.lms.moodle;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import nerode.lms.RoundTrip;
import nerode.submission.intake.Notice;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the report does to an answer is undone or goes to a teacher. A student's own mistake stays one. */
class QuizReportTest extends RoundTrip {
    private String verdict(String state, String cell) throws IOException {
        Path report =
                file(dir.resolve("quiz.csv"), "Last name,Status,Response 1\nBerg," + state + ",\"" + cell + "\"\n");
        return Uploads.grade(report, Uploads.tasks("q1")).verdicts().get(0).replace("Berg: ", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> aS | _ε_",
                "_S -> aS_   _S -> ε_",
                "S -> a_S_ | ε",
                "_a_*",
                "S -> aS      S -> EPS",
                "S -> aS | \u0395",
                "* S -> aS   \t* S -> ε",
                "* a*",
                "start: q_0   accept: q_0   q_0 a q_0",
                "start: A   accept: A   A a A   A b B"
            })
    void undone(String cell) throws IOException {
        assertThat(verdict("Finished", cell)).isEqualTo("correct");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " -> a | ε",
                "' -> a | ε",
                "::= a",
                "S -> a    -> ε",
                "A*",
                "S -> AS | ε",
                "S -> aS | b\u0336 | ε",
                "[my automaton]",
                "Attachments: dfa.jff (1.2 KB)",
                "start: p   accept: p   p  p",
                ""
            })
    void forATeacher(String cell) throws IOException {
        assertThat(verdict("Finished", cell)).isEqualTo("undecided");
    }

    @ParameterizedTest
    @CsvSource({
        "aa*,wrong",
        "S -> aA   A -> b,wrong",
        "S -> _a_S | b,wrong",
        "start: A   accept: A   A b A,wrong",
        "(a|,invalid",
        "-,missing"
    })
    void theStudentsOwn(String cell, String verdict) throws IOException {
        assertThat(verdict("Finished", cell)).isEqualTo(verdict);
    }

    @Test
    void anAttemptThatStillRunsGetsNoZero() throws IOException {
        assertThat(verdict("In progress", "-")).isEqualTo("undecided");
        assertThat(verdict("Never submitted", "-")).isEqualTo("missing");
    }

    @Test
    void inAnotherLanguage() throws IOException {
        Graded graded = Uploads.grade(file(dir.resolve("quiz.csv"), """
                Nom de famille,Prénom,Adresse de courriel,Statut,Commencé,Terminé,Durée,"Note/4,00",Réponse 1,Réponse 2
                Berg,Ana,ab@example.org,Terminée,-,-,-,-,S -> aS   S -> _ε_,-
                Berg,Ana,ab@example.org,Jamais envoyée,-,-,-,-,b,-
                Chen,Bo,bc@example.org,En cours,-,-,-,-,-,-
                """));
        assertThat(graded.verdicts()).containsExactly("Ana Berg: correct missing", "Bo Chen: undecided undecided");
        assertThat(graded.told(Notice.Kind.UNMATCHED)).isEmpty();
    }

    @Test
    void theGuardAgainstFormulasIsNoQuote() {
        assertThat(Stream.of("'-> q0", "' -> q0", "'\t=a", "'+'a'", "'+'a")
                        .map(cell -> ExportedCell.of(cell).text()))
                .containsExactly("-> q0", " -> q0", "\t=a", "+'a'", "'+'a");
    }
}
