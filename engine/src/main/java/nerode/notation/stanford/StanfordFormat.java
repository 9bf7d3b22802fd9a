package nerode.notation.stanford;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Description;
import nerode.notation.drawing.Embedded;
import nerode.notation.file.FileFormat;
import nerode.notation.file.Rewrite;
import nerode.notation.file.Teacher;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .regexes} and {@code .cfgs} files: a regex or a grammar under each header such as {@code [Q1.ii]}. In
 * them {@code _} is ε, and in a regex {@code @} is ∅, {@code .} is any symbol and {@code +} is one or more.
 */
public final class StanfordFormat implements FileFormat {
    /** A line that opens a section, and what stands between its brackets. */
    public record Header(String label, int from, int to) {}

    private static final Pattern HEADER = Pattern.compile("(?m)^\\h*+\\[([^\\]\\r\\n]{1,80})]\\h*+(?:#.*+)?$");
    private static final Pattern COMMENT = Pattern.compile("#.*+");

    /** The course's own labels. Under any other, such as [q2], the text may be in any notation. */
    private static final Pattern COURSE_LABEL = Pattern.compile("Part \\([ivx]+\\)|Q[0-9]+\\.[ivx]+");

    private static final Pattern COURSE_COMMENT = Pattern.compile("(?m)^# Our .{0,40}parser understands");

    /** The headers of such a file, or none if the text is not one. */
    public static List<Header> headers(String text) {
        List<Header> headers = new ArrayList<>();
        Matcher header = HEADER.matcher(text);
        while (headers.size() < Limits.MAX_PARTS && header.find()) {
            headers.add(new Header(header.group(1), header.start(), header.end()));
        }
        if (headers.isEmpty()) {
            return headers;
        }
        String above = text.substring(0, headers.get(0).from());
        boolean course = COURSE_LABEL.matcher(headers.get(0).label()).matches()
                || COURSE_COMMENT.matcher(above).find();
        return course && COMMENT.matcher(above).replaceAll("").isBlank() ? headers : List.of();
    }

    @Override
    public @Nullable Description read(Span file, Context context) {
        List<Header> headers = headers(file.toString());
        if (headers.isEmpty()) {
            return null;
        }
        char[] characters = file.toString().toCharArray();
        COMMENT.matcher(file.toString())
                .results()
                .forEach(comment -> Rewrite.blank(characters, comment.start(), comment.end()));
        Span text = Rewrite.inPlace(file, characters);
        List<Span> answers = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int end = i + 1 < headers.size() ? headers.get(i + 1).from() : text.length();
            answers.add(text.slice(headers.get(i).to(), end).strip());
        }
        answers.removeIf(Span::isEmpty);
        if (answers.isEmpty()) {
            throw file.fault(headers.get(0).from(), "notation.empty");
        }
        if (answers.size() > 1) {
            throw Teacher.because("formats.teacher.several-answers");
        }
        Span answer = answers.get(0);
        boolean grammar = answer.containsAny("→") || answer.indexOf("->", 0) >= 0 || answer.indexOf("::=", 0) >= 0;
        return grammar
                ? Embedded.grammar(respelled(answer, "_", "ε", context), context)
                : Embedded.regex(respelled(answer, "_@.\r\n", "ε∅Σ  ", context), RegexNotation.POSIX, context);
    }

    /** With the usual sign in place of each of the tool's, unless that is a symbol. */
    private static Span respelled(Span text, String signs, String usual, Context context) {
        char[] characters = text.toString().toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int sign = signs.indexOf(characters[i]);
            if (sign >= 0 && !context.has(characters[i])) {
                characters[i] = usual.charAt(sign);
            }
        }
        return Rewrite.inPlace(text, characters);
    }
}
