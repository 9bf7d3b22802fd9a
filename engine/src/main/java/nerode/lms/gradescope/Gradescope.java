package nerode.lms.gradescope;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import nerode.core.Lang;
import nerode.grading.Assessment;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.Autograder;
import nerode.lms.exchange.Lms;
import nerode.result.Verdict;
import nerode.submission.layout.Download;
import nerode.submission.layout.Layout;

/** Gradescope: reads its export, and writes the results of its autograder. */
public final class Gradescope implements Lms, Autograder {
    @Override
    public String name() {
        return "gradescope";
    }

    @Override
    public Optional<Autograder> autograder() {
        return Optional.of(this);
    }

    @Override
    public Optional<Layout> layout(Download download) throws IOException {
        return GradescopeLayout.of(download.entries());
    }

    @Override
    public void write(JsonGenerator json, GradedStudent student, String summary, Lang lang) throws IOException {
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
            json.writeStringField("output", Autograder.told(answer, student, lang));
            json.writeStringField("output_format", "text");
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
