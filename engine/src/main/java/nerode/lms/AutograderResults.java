package nerode.lms;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.grading.Assessment;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.StudentText;
import nerode.report.ResultJson;
import nerode.result.Verdict;
import nerode.submission.intake.Notice;
import nerode.task.Marking;

/** The {@code results.json} of an autograder, for one student. It tells no more than the tasks' feedback levels. */
public enum AutograderResults {
    GRADESCOPE,
    PRAIRIELEARN;

    /** PrairieLearn takes 1 MB, and JSON may need six bytes for a character. */
    private static final int MAX_CHARS = 80_000;

    /** {@code notices} are those about this student's own files. */
    public String json(GradedStudent student, List<Notice> notices, Lang lang) {
        StringJoiner output = new StringJoiner("\n");
        if (student.openAnswers() > 0) {
            output.add(
                    Message.of("export.autograder.open", student.openAnswers()).in(lang));
        }
        notices.stream()
                .filter(notice -> notice.kind().needsAttention())
                .forEach(notice -> output.add(notice.message().in(lang)));
        String summary = cut(output.toString(), MAX_CHARS / 2);
        return ResultJson.object(json -> {
            if (this == GRADESCOPE) {
                gradescope(json, student, summary, lang);
            } else {
                prairieLearn(json, student, summary, lang);
            }
        });
    }

    private static void gradescope(JsonGenerator json, GradedStudent student, String summary, Lang lang)
            throws IOException {
        // Gradescope has no state for "pending". Points so far are given, but never a zero that nobody decided.
        if (student.openAnswers() == 0 || student.pointsSoFar().signum() > 0) {
            json.writeNumberField("score", student.pointsSoFar());
        }
        json.writeStringField("output", summary);
        // The default would render a student's file names as HTML.
        json.writeStringField("output_format", "text");
        json.writeArrayFieldStart("tests");
        for (GradedAnswer answer : student.answers()) {
            Assessment assessment = answer.assessment();
            json.writeStartObject();
            json.writeStringField("name", assessment.task().title());
            if (!answer.isOpen()) {
                json.writeNumberField("score", assessment.points());
                json.writeStringField("status", assessment.verdict() == Verdict.CORRECT ? "passed" : "failed");
            }
            json.writeNumberField("max_score", assessment.task().points());
            json.writeStringField("output", told(answer, student, lang));
            json.writeStringField("output_format", "text");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void prairieLearn(JsonGenerator json, GradedStudent student, String summary, Lang lang)
            throws IOException {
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
                            .map(answer -> answer.assessment().task().title() + ": " + told(answer, student, lang))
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
            json.writeStringField("output", told(answer, student, lang));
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
        return Marking.plain(student.pointsSoFar().divide(student.maxTotal(), 6, RoundingMode.HALF_UP));
    }

    private static String told(GradedAnswer answer, GradedStudent student, Lang lang) {
        return cut(StudentText.of(answer, lang), MAX_CHARS / student.answers().size());
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
