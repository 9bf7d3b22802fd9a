package nerode.notation.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a heading says, in LaTeX or in Markdown. */
final class HeadingText {
    private static final int MAX_LENGTH = 300;
    private static final Pattern MARKUP = Pattern.compile("\\\\[A-Za-z]++\\*?|[{}*$`\\\\]|__");
    private static final Pattern POINTS =
            Pattern.compile("(?i)\\h*+[(\\[][0-9.,+ ]++(?:p|pts?|points?|marks?|punkte?)\\.?[)\\]]");
    private static final Pattern AROUND = Pattern.compile("\\A[\\s#=-]++|[\\s.:#=]++\\z");
    private static final Pattern ANSWER = Pattern.compile("(?iu)" + Wording.ANSWER_WORD);
    private static final Pattern NUMBERED_TITLE =
            Pattern.compile("(\\(?(?:[0-9]{1,3}[a-z]?|[a-z](?=\\)))\\)?)[.:)]*+\\h.*");
    private static final Pattern PART = Pattern.compile("(?i)(?:part|teil) (\\(?[a-z]\\)?)(?:[.:].*)?");
    private static final Pattern CLOSERS =
            Pattern.compile("[.:)]*+(?:" + POINTS.pattern() + ")?[.:]*+(?:\\h[–-](?=\\h))?");
    private static final Pattern TITLE = Pattern.compile("[\\p{L}\\h,'()-]++");

    private HeadingText() {}

    /** "Problem 2" of "Problem 2: Brackets (5 points)", "2" of "2. Brackets", and any other title whole. */
    static String label(String written) {
        String title = plain(written);
        Matcher task = Wording.TASK_LABEL.matcher(title);
        if (task.lookingAt()) {
            return task.group();
        }
        Matcher numbered = NUMBERED_TITLE.matcher(title);
        Matcher part = PART.matcher(title);
        return numbered.matches() ? numbered.group(1) : part.matches() ? part.group(1) : title;
    }

    /** "Brackets" of "Problem 2: Brackets", or nothing. */
    static String title(String written) {
        String plain = plain(written);
        Matcher task = Wording.TASK_LABEL.matcher(plain);
        return task.lookingAt() ? plain.substring(task.end()) : "";
    }

    private static String plain(String written) {
        String start = written.substring(0, Math.min(written.length(), MAX_LENGTH));
        String plain =
                MARKUP.matcher(start.replace("\\\"o", "ö")).replaceAll("").replace('~', ' ');
        return AROUND.matcher(POINTS.matcher(plain).replaceAll("")).replaceAll("");
    }

    static boolean isAnswerWord(String label) {
        return ANSWER.matcher(label).matches();
    }

    /**
     * Where the heading ends in a line that goes on behind its label. Points and a title belong to it. An answer does
     * not, and neither does the exercise's own sentence.
     */
    static int end(String text, int labelEnd, int lineEnd) {
        Matcher closers = CLOSERS.matcher(text).region(labelEnd, lineEnd);
        int end = closers.lookingAt() ? closers.end() : labelEnd;
        String rest = POINTS.matcher(text.substring(end, Math.min(lineEnd, end + MAX_LENGTH)))
                .replaceAll("")
                .strip();
        boolean title =
                TITLE.matcher(rest).matches() && Wording.hasWords(rest) && !Wording.has(Wording.OPENS_EXERCISE, rest);
        return title ? lineEnd : end;
    }
}
