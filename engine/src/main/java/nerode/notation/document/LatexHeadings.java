package nerode.notation.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import org.jspecify.annotations.Nullable;

/** Reads the headings of a LaTeX document, and counts them as LaTeX does. */
final class LatexHeadings {
    static final int TASK_LEVEL = 5;

    private static final List<String> SECTIONS =
            List.of("chapter", "section", "subsection", "subsubsection", "paragraph");
    private static final Pattern TASK_NAME =
            Pattern.compile("(?iu)(?:homework|hw|new|titled)?(?:" + Wording.TASK_WORD + "|prob|exo|aufg)\\*?");
    private static final Pattern LETTERED = Pattern.compile("\\\\[aA]lph|\\A\\W*+[aA]\\W*+\\z");
    private static final int LETTERS = 26;

    /** An open list, and how far it has counted. */
    private static final class Counter {
        private final boolean counts;
        private final boolean letters;
        private int value;

        Counter(boolean counts, boolean letters) {
            this.counts = counts;
            this.letters = letters;
        }
    }

    private final Map<String, Integer> counters = new HashMap<>();
    private final Deque<Counter> lists = new ArrayDeque<>();

    static boolean isTaskName(String name) {
        return TASK_NAME.matcher(name).matches();
    }

    /** The heading that a command opens at {@code from}, or null. */
    @Nullable
    DocumentHeading command(String name, Tex tex, int from) {
        if (SECTIONS.contains(name)) {
            boolean starred = tex.take("*");
            tex.optional();
            String label = HeadingText.label(tex.argument().toString());
            String number = starred ? "" : sectionNumber(name);
            return new DocumentHeading(
                    DocumentHeading.Kind.SECTION, label, number, SECTIONS.indexOf(name), from, tex.end());
        }
        if (isTaskName(name)) {
            // The option of the exam class's \question is its points.
            Span option = tex.optional();
            return task(name, name.endsWith("question") ? option.slice(0, 0) : option, tex, from);
        }
        if (name.equals("part") && tex.peek() == '{' && tex.position() == tex.end()) {
            String label = HeadingText.label(tex.group().toString());
            return new DocumentHeading(DocumentHeading.Kind.ITEM, label, "", TASK_LEVEL + 1, from, tex.end());
        }
        Counter list = lists.peek();
        boolean item = name.equals("item") || name.equals("part") || name.equals("subpart");
        return item && list != null ? item(list, name.equals("item"), tex, from) : null;
    }

    private String sectionNumber(String name) {
        int own = counters.merge(name, 1, Integer::sum);
        counters.remove(name.equals("section") ? "subsection" : "");
        return switch (name) {
            case "section" -> String.valueOf(own);
            case "subsection" -> counters.getOrDefault("section", 0) + "." + own;
            default -> "";
        };
    }

    /** The arguments of a task's command or environment are its number, its title or its points. */
    DocumentHeading task(String name, Span option, Tex tex, int from) {
        String label = HeadingText.label(option.toString());
        int end = tex.end();
        while (tex.peek() == '{' && tex.position() == end) {
            String argument = tex.group().toString();
            if (Wording.has(Wording.OPENS_EXERCISE, argument) || Wording.holdsDescription(argument)) {
                break;
            }
            label = label.isEmpty() ? HeadingText.label(argument) : label;
            end = tex.end();
        }
        String number = String.valueOf(counters.merge("task", 1, Integer::sum));
        return new DocumentHeading(
                DocumentHeading.Kind.TASK, label, name.endsWith("*") ? "" : number, TASK_LEVEL, from, end);
    }

    private DocumentHeading item(Counter list, boolean labelled, Tex tex, int from) {
        String option = HeadingText.label(tex.optional().toString());
        String label = labelled ? option : "";
        String number = "";
        if (label.isEmpty() && list.counts) {
            list.value++;
            boolean letter = list.letters && list.value >= 1 && list.value <= LETTERS;
            number = letter ? String.valueOf((char) ('a' + list.value - 1)) : String.valueOf(list.value);
        }
        return new DocumentHeading(
                DocumentHeading.Kind.ITEM, label, number, TASK_LEVEL + lists.size(), from, tex.end());
    }

    void beginList(String name, Span option) {
        boolean usual = option.isEmpty()
                ? !lists.isEmpty()
                : LETTERED.matcher(option.toString()).find();
        boolean otherStart = option.indexOf("start", 0) >= 0 || option.indexOf("resume", 0) >= 0;
        boolean counts = (name.equals("enumerate") || name.equals("parts")) && !otherStart;
        lists.push(new Counter(counts, usual || name.equals("parts")));
    }

    void endList() {
        lists.poll();
    }

    /** Takes {@code \setcounter}, or {@code \addtocounter} if {@code relative}. */
    void setCounter(String name, String written, boolean relative) {
        int value = written.matches("-?[0-9]{1,4}") ? Integer.parseInt(written) : 0;
        String lower = name.toLowerCase(Locale.ROOT);
        Counter list = lists.peek();
        if ((lower.startsWith("enum") || lower.equals("partno")) && list != null) {
            list.value = relative ? list.value + value : value;
        } else {
            String key = isTaskName(name) ? "task" : name;
            counters.put(key, relative ? counters.getOrDefault(key, 0) + value : value);
        }
    }
}
