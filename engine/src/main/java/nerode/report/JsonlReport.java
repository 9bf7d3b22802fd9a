package nerode.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import nerode.core.Lang;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.submission.intake.Notice;
import nerode.task.Variant;

/** Writes {@code results.jsonl}: a line for every student and task. */
public final class JsonlReport implements ReportWriter {
    private final Writer out;
    private final Lang lang;

    public JsonlReport(ReportFiles files, Lang lang) throws IOException {
        this.out = files.createText("results.jsonl");
        this.lang = lang;
    }

    @Override
    public void add(GradedStudent student) throws IOException {
        for (GradedAnswer answer : student.answers()) {
            out.write(ResultJson.object(json -> {
                json.writeStringField("student", student.student().key());
                ResultJson.writeFields(json, answer.assessment().in(lang));
                Variant variant = answer.assessment().task().variant();
                if (variant.isChosen()) {
                    json.writeNumberField("variant", variant.number());
                }
                if (answer.overridden()) {
                    json.writeBooleanField("overridden", true);
                }
            }));
            out.write('\n');
        }
    }

    @Override
    public void finish(List<Notice> notices) throws IOException {
        close();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
