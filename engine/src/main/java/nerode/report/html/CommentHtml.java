package nerode.report.html;

import java.util.List;

/** Feedback as the plain HTML that the comment box of an LMS keeps. */
public final class CommentHtml {
    /** What is said about one task. */
    public record Paragraph(String heading, List<String> lines) {}

    private CommentHtml() {}

    public static String of(List<Paragraph> paragraphs) {
        return Templates.render("comment.jte", paragraphs).strip();
    }
}
