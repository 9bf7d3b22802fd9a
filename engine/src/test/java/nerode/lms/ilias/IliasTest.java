package nerode.lms.ilias;

import static nerode.testing.Uploads.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import nerode.lms.RoundTrip;
import nerode.submission.intake.Notice;
import nerode.testing.Uploads;
import nerode.testing.Uploads.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IliasTest extends RoundTrip {
    private static final String REVIEW = "Week 2/Feedback_files/to_Berg_Ana_ab_61/from_Chen_Bo_bc_62/q2.txt";
    private static final String HEADER = "Last Name|First Name|Username|Last Submission|Submission Text";

    @Test
    void aReviewIsNobodysAnswer() throws IOException {
        Graded graded = Uploads.grade(upload(
                "Week 2/Submissions/Berg_Ana_ab_61/q1.txt",
                "a*",
                "Week 2/Submissions/Chen_Bo_bc_62/Feedback_files/q1.txt",
                "a*",
                "Week 2/Week 2.xlsx",
                Uploads.workbook(HEADER),
                REVIEW,
                "b*"));
        assertThat(graded.verdicts()).containsExactly("Ana Berg: correct missing", "Bo Chen: correct missing");
        assertThat(graded.urgent()).isEmpty();
        assertThat(graded.told(Notice.Kind.INFO)).contains("1 file is a peer's review");
    }

    @Test
    void norIsOneBesideTextAnswers() throws IOException {
        byte[] texts = Uploads.workbook(HEADER + "|Reviewer|Last Submission|q1\nBerg|Ana|ab|today|a|Chen|today|a*");
        Path upload = upload("Week 2/", "", "Week 2/Week 2.xlsx", texts, "Week 2/Feedback_files/", "", REVIEW, "a*");
        assertThat(Uploads.grade(upload, Uploads.tasks("q1")).verdicts()).containsExactly("Ana Berg: wrong");
    }

    @ParameterizedTest
    @CsvSource({
        "S -&gt; aS&nbsp;| &epsilon;,correct",
        "&lt;S&gt; &#8594; a&lt;S&gt; | &#x3b5;,correct",
        "S -&gt; aS | b,wrong",
        "(a|,invalid",
        "S → aSS → ε,undecided",
        "start: paccept: pp a p,undecided",
        "'',undecided"
    })
    void textAnswers(String cell, String verdict) throws IOException {
        Path table = file(dir.resolve("t.csv"), HEADER.replace('|', ',') + "\nBerg,Ana,ab,today," + cell + "\n");
        assertThat(Uploads.grade(table, Uploads.tasks("q1")).verdicts()).containsExactly("Ana Berg: " + verdict);
    }

    @ParameterizedTest
    @CsvSource({"Team 5/,undecided undecided", "'',missing missing"})
    void whoHasNoFolderMayBeInATeam(String team, String verdicts) throws IOException {
        Path upload = upload("Week 2/Submissions/" + team + "Berg_Ana_ab_61/q1.txt", "a*");
        assertThat(Uploads.gradeWithRoster(upload, file(dir.resolve("r.txt"), "Ana Berg\nBo Chen\n"))
                        .verdicts())
                .containsExactly("Ana Berg: correct missing", "Bo Chen: " + verdicts);
    }
}
