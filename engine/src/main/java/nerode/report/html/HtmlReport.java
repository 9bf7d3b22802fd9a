package nerode.report.html;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import nerode.core.Lang;
import nerode.grading.ClassGrader;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.report.output.ReportFiles;
import nerode.report.output.ReportWriter;
import nerode.submission.intake.Notice;
import nerode.task.Task;

/** Writes {@code students/<student>.html} as students arrive, and {@code index.html} at the end. */
public final class HtmlReport implements ReportWriter {
    /** Diagrams take longer than most grading, so a few pages are drawn at once. They are written in order. */
    private static final int PAGES_AHEAD = ClassGrader.defaultThreads();

    private final ReportFiles files;
    private final Wording say;
    private final PageNames names = new PageNames();
    private final Overview overview;
    private final Deque<Pending> pending = new ArrayDeque<>();

    private record Pending(String path, CompletableFuture<String> html) {}

    /** What {@code student.jte} shows. */
    record StudentPage(Wording say, GradedStudent student) {
        String fragment(GradedAnswer answer) {
            return AnswerHtml.of(answer.assessment(), answer.text(), say.lang());
        }
    }

    public HtmlReport(List<Task> tasks, ReportFiles files, Lang lang) {
        this.files = files;
        say = new Wording(lang);
        overview = new Overview(tasks, say);
    }

    /** A student's page on its own. */
    public static String page(GradedStudent student, Lang lang) {
        return Templates.render("student.jte", new StudentPage(new Wording(lang), student));
    }

    /** The content security policy under which the pages work. */
    public static String policy() {
        return Templates.policy();
    }

    @Override
    public void add(GradedStudent student) throws IOException {
        String name = names.next(student.student());
        pending.add(new Pending("students/" + name, CompletableFuture.supplyAsync(() -> page(student, say.lang()))));
        overview.add(
                student,
                "students/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"));
        writePagesUntil(PAGES_AHEAD);
    }

    @Override
    public void finish(List<Notice> notices) throws IOException {
        String index = Templates.render("overview.jte", overview.finish(notices));
        writePagesUntil(0);
        write("index.html", index);
    }

    private void writePagesUntil(int left) throws IOException {
        while (pending.size() > left) {
            Pending page = pending.remove();
            write(page.path(), page.html().join());
        }
    }

    private void write(String path, String html) throws IOException {
        try (Writer out = files.createText(path)) {
            out.write(html);
        }
    }
}
