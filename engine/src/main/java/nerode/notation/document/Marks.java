package nerode.notation.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Kind;

/** What LaTeX and Markdown mark alike: words at the start of a line, and listings. */
final class Marks {
    private static final int LONGEST_LINE = 500;
    private static final Pattern CUE = Pattern.compile("(?iu)" + Wording.ANSWER_WORD + "(?:\\h*+:(?![:=])|\\.(?=\\s))");

    /** {@code Q2} is a heading in bold, but a state in plain text. */
    private static final Pattern PLAIN_TASK = Pattern.compile("(?iu)" + Wording.TASK_WORD);

    /** "Problem 1 shows that …" is no heading. */
    private static final Pattern SENTENCE_GOES_ON = Pattern.compile(",|\\h++\\p{Ll}{2,}+\\h++\\S++\\h");

    private static final Pattern TOOLS_FILE =
            Pattern.compile("\\A\\s*+(?:\\{\\s*+\"|<\\?xml|<structure[ >]\\s*+[<t&]|<automaton)"
                    + "|\\\\node|\\\\begin\\{tikzpicture|digraph|stateDiagram|(?:flowchart|graph)\\s++[LRTB][RLBTD]|flowchart"
                    + "|input_symbols|input_alphabet");

    private Marks() {}

    /** No heading is longer than a short line, so a long one is not searched to its end. */
    static int lineEnd(String text, int from) {
        int end = from;
        while (end < Math.min(text.length(), from + LONGEST_LINE) && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    /** Takes "Problem 2" or "Answer:" if it stands at {@code from}, and returns the index behind it. */
    static int plain(Page page, String text, int from, int level) {
        int lineEnd = lineEnd(text, from);
        Matcher cue = CUE.matcher(text).region(from, Math.min(text.length(), lineEnd + 1));
        if (cue.lookingAt()) {
            page.add(Kind.CUE, from, cue.end());
            page.blank(from, cue.end());
            return cue.end();
        }
        Matcher label = Wording.TASK_LABEL.matcher(text).region(from, lineEnd);
        if (!label.lookingAt() || !PLAIN_TASK.matcher(label.group()).lookingAt()) {
            return from;
        }
        if (SENTENCE_GOES_ON.matcher(text).region(label.end(), lineEnd).lookingAt()) {
            return from;
        }
        int end = HeadingText.end(text, label.end(), lineEnd);
        page.add(
                new DocumentHeading(DocumentHeading.Kind.LINE, HeadingText.label(label.group()), "", level, from, end));
        page.blank(from, end);
        return end;
    }

    /** As {@link #plain}, for bold words. Any others may name a task by its id, and stay in the text. */
    static int bold(Page page, String text, String words, int from, int to, int level) {
        DocumentHeading heading =
                new DocumentHeading(DocumentHeading.Kind.LINE, HeadingText.label(words), "", level, from, to);
        int end = text.startsWith(":", to) || text.startsWith(".", to) ? to + 1 : to;
        if (heading.opensAnswer()) {
            page.add(Kind.CUE, from, end);
        } else if (heading.namesTask()) {
            end = HeadingText.end(text, to, lineEnd(text, to));
            page.add(new DocumentHeading(DocumentHeading.Kind.LINE, heading.label(), "", level, from, end));
        } else {
            page.add(new DocumentHeading(DocumentHeading.Kind.LINE, heading.label(), "", level, from, end));
            return from;
        }
        page.blank(from, end);
        return end;
    }

    static void listing(Page page, int from, int to) {
        boolean file = TOOLS_FILE.matcher(page.written(from, to)).find();
        page.add(file ? Kind.DRAWING : Kind.SET_OFF, from, to);
        if (file) {
            page.blank(from, to);
        }
    }
}
