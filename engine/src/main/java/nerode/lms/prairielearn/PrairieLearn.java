package nerode.lms.prairielearn;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import nerode.core.Lang;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.Autograder;
import nerode.lms.exchange.Lms;
import nerode.report.ResultJson;
import nerode.result.Verdict;
import nerode.task.Marking;

/** PrairieLearn: writes the results of an external grader. */
public final class PrairieLearn implements Lms, Autograder {
    private static final int SCORE_DECIMALS = 6;

    @Override
    public String name() {
        return "prairielearn";
    }

    @Override
    public Optional<Autograder> autograder() {
        return Optional.of(this);
    }

    @Override
    public void write(JsonGenerator json, GradedStudent student, String summary, Lang lang) throws IOException {
        boolean anyRead = student.answers().stream()
                .map(answer -> answer.assessment().verdict())
                .anyMatch(verdict -> verdict != Verdict.INVALID && verdict != Verdict.MISSING);
        boolean gradable = anyRead && student.openAnswers() == 0;
        json.writeBooleanField("gradable", gradable);
        json.writeStringField("message", summary);
        if (!gradable) {
            // This gives no mark and costs no attempt.
            ResultJson.writeStrings(
                    json,
                    "format_errors",
                    student.answers().stream()
                            .filter(answer -> !anyRead || answer.isOpen())
                            .map(answer ->
                                    answer.assessment().task().title() + ": " + Autograder.told(answer, student, lang))
                            .toList());
            return;
        }
        json.writeNumberField("score", fraction(student));
        json.writeArrayFieldStart("tests");
        for (GradedAnswer answer : student.answers()) {
            json.writeStartObject();
            json.writeStringField("name", answer.assessment().task().title());
            json.writeNumberField("points", answer.assessment().points());
            json.writeNumberField("max_points", answer.assessment().task().points());
            json.writeStringField("output", Autograder.told(answer, student, lang));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static BigDecimal fraction(GradedStudent student) {
        if (student.maxTotal().signum() == 0) {
            boolean right = student.answers().stream()
                    .allMatch(answer -> answer.assessment().verdict() == Verdict.CORRECT);
            return right ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return Marking.plain(student.pointsSoFar().divide(student.maxTotal(), SCORE_DECIMALS, RoundingMode.HALF_UP));
    }
}
