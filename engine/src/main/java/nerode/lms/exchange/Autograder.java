package nerode.lms.exchange;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.report.ResultJson;
import nerode.submission.intake.Notice;

/** Writes the {@code results.json} of an autograder, for one student. It tells no more than the tasks' feedback levels. */
public interface Autograder {
    /** PrairieLearn takes 1 MB, and JSON may need six bytes for a character. */
    int MAX_CHARS = 80_000;

    /** {@code summary} is what the student is told of the submission as a whole. */
    void write(JsonGenerator json, GradedStudent student, String summary, Lang lang) throws IOException;

    /** {@code notices} are those about this student's own files. */
    default String json(GradedStudent student, List<Notice> notices, Lang lang) {
        StringJoiner output = new StringJoiner("\n");
        if (student.openAnswers() > 0) {
            output.add(
                    Message.of("export.autograder.open", student.openAnswers()).in(lang));
        }
        notices.stream()
                .filter(notice -> notice.kind().needsAttention())
                .forEach(notice -> output.add(notice.message().in(lang)));
        return ResultJson.object(json -> write(json, student, cut(output.toString(), MAX_CHARS / 2), lang));
    }

    /** The feedback on one of the student's answers, within its share of the room. */
    static String told(GradedAnswer answer, GradedStudent student, Lang lang) {
        return cut(StudentText.of(answer, lang), MAX_CHARS / student.answers().size());
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
