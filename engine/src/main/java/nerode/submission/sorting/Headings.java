package nerode.submission.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.submission.archive.UploadLimits;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import org.jspecify.annotations.Nullable;

/** Cuts a text that answers several tasks at its headings. */
public final class Headings {
    /** The text under one heading. Its task is {@link Intake#NONE} before the first heading and under an unknown one. */
    record Section(int task, String heading, boolean inComment, String text) {}

    /** From the form that is surely a heading to the one that could be a line of an automaton. */
    enum Style {
        /** {@code Task 2}, also with marks around it and with the answer behind it. */
        WORDED(
                "[#/=*%\\[ \\t-]*+(" + TaskNames.TASK_WORD
                        + "(?!\\p{L})[ \\t#_-]*+[\\p{L}\\p{N}](?:[._-]?[\\p{L}\\p{N}]){0,60}(?: ?\\([a-z]\\)| [a-z](?=\\)))?)(.*)"),
        /** {@code ## q2}, {@code === q2 ===}, {@code [q2]}. */
        MARKED(
                "[ \\t]*+(?:#|//|==|\\*\\*|--|%|\\[)[#/=*% \\t-]*+([\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,80})([:)\\]#=* \\t]*)"),
        /** {@code q2:}, {@code 2)}, {@code 2. }, or an id alone on its line. */
        PLAIN("[ \\t]*+([\\p{L}\\p{N}](?:[ ._-]?[\\p{L}\\p{N}]){0,60}?)((?::(?![:=])|\\.?\\)|\\.(?=\\s|$)).*|[ \\t]*)"),
        /** {@code (2)}, which may be a regex too. */
        BRACKETED("[ \\t]*+\\(([0-9]{1,3}[a-z]?)(\\)(?:[:\\s].*)?)");

        private final Pattern line;

        Style(String line) {
            this.line = Pattern.compile(line, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
        }
    }

    /** What follows a label and is no part of the answer: points or a caption in brackets, then punctuation. */
    private static final Pattern AFTER_LABEL =
            Pattern.compile("(?i)^(?:\\s*\\([0-9.,]+ ?(?:p|pts?|points?|punkte?)\\.?\\)|\\s*\\([\\p{L} ,-]++\\)(?=:))?"
                    + "(?:[\\s.:)\\]#=*–-]*+$|[.:)\\]*]*+\\s*+(?:[:–-]\\s)?)");

    /** {@code ex 1 q2} is a move from a state called ex. */
    private static final Pattern TARGET_STATE = Pattern.compile("\\h++\\w++\\h*+");

    /** Q2 for a question and A2 for an Aufgabe. In lower case it would be a state. */
    private static final Pattern INITIAL = Pattern.compile("^[QA] ?(?=[0-9])");

    private static final Pattern COMMENT = Pattern.compile("\\h*+(#|//|%)");
    private static final int LONGEST_LABEL_LINE = 300;

    private final TaskNames tasks;

    public Headings(TaskNames tasks) {
        this.tasks = tasks;
    }

    /** Cut at the surest style of heading, up to {@code weakest}, that names a task; else empty. */
    List<Section> split(String text, Style weakest) {
        for (Style style : EnumSet.range(Style.WORDED, weakest)) {
            List<Section> sections = cut(text, style);
            long named = sections.stream()
                    .filter(section -> section.task() != Intake.NONE)
                    .count();
            long distinct = tasksIn(sections);
            // A plain label that comes twice is more likely a state, and then no cut can be trusted.
            boolean trusted = style.compareTo(Style.PLAIN) < 0 || named == distinct;
            if (trusted && distinct > (style == Style.BRACKETED ? 1 : 0)) {
                return sections;
            }
        }
        return List.of();
    }

    /** The tasks that lines of a text would name if they were headings, of whatever style. */
    Set<Integer> mentionedIn(String text) {
        return Arrays.stream(Style.values())
                .flatMap(style -> cut(text, style).stream())
                .map(Section::task)
                .filter(task -> task != Intake.NONE)
                .collect(Collectors.toSet());
    }

    static long tasksIn(List<Section> sections) {
        return sections.stream()
                .mapToInt(Section::task)
                .filter(task -> task != Intake.NONE)
                .distinct()
                .count();
    }

    /** The task that a column's heading begins with, as in "Task 2: Give a DFA". */
    public int leading(String heading) {
        for (Style style : Style.values()) {
            Section found = heading(heading.strip(), style);
            if (found != null && found.task() != Intake.NONE) {
                return found.task();
            }
        }
        return Intake.NONE;
    }

    private List<Section> cut(String text, Style style) {
        List<Section> sections = new ArrayList<>();
        Section open = new Section(Intake.NONE, "", false, "");
        StringBuilder body = new StringBuilder();
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            Section next = sections.size() < UploadLimits.FILES_OF_STUDENT ? heading(line, style) : null;
            if (next == null) {
                body.append(line).append('\n');
            } else {
                sections.add(closed(open, body.toString()));
                open = next;
                body.setLength(0);
            }
        }
        sections.add(closed(open, body.toString()));
        return sections;
    }

    /** Words behind the label are a title if the answer follows below, and else the answer's first line. */
    private Section closed(Section open, String body) {
        String rest = open.text().strip();
        boolean title = !body.isBlank()
                && !rest.isEmpty()
                && (isProse(rest)
                        || (rest.contains(" ") && tasks.named(rest) == open.task() && open.task() != Intake.NONE));
        return title
                ? new Section(open.task(), open.heading() + ": " + rest, open.inComment(), body.strip())
                : new Section(open.task(), open.heading(), open.inComment(), (rest + "\n" + body).strip());
    }

    /** With the rest of the line as its text. */
    private @Nullable Section heading(String line, Style style) {
        Matcher found = style.line.matcher(line).region(0, Math.min(line.length(), LONGEST_LABEL_LINE));
        if (!found.matches()) {
            return null;
        }
        String label = found.group(1);
        String rest = line.substring(found.start(2));
        // A lone 1 is a regex, and the words of a lone title could be one.
        boolean bare = style == Style.PLAIN && rest.isBlank();
        int task = bare ? tasks.withId(label) : tasks.named(label);
        Matcher initial = INITIAL.matcher(label);
        if (task == Intake.NONE && initial.find()) {
            task = tasks.named(label.substring(initial.end()));
        }
        boolean heading = task == Intake.NONE
                ? style == Style.WORDED && label.chars().anyMatch(Character::isDigit)
                : !(bare && label.chars().allMatch(Character::isDigit));
        if (!heading || TARGET_STATE.matcher(rest).matches()) {
            return null;
        }
        return new Section(
                task,
                label,
                COMMENT.matcher(line).lookingAt(),
                AFTER_LABEL.matcher(rest).replaceFirst(""));
    }

    private static boolean isProse(String text) {
        return text.chars().allMatch(c -> Character.isLetter(c) || " ,-".indexOf(c) >= 0)
                && Names.words(text).stream()
                        .anyMatch(word -> word.chars().distinct().count() > 2);
    }
}
