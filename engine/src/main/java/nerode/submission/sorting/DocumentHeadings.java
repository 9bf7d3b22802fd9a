package nerode.submission.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.document.Heading;
import nerode.notation.document.Outline;
import nerode.submission.intake.Intake;
import nerode.submission.sorting.Headings.Section;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a LaTeX or Markdown homework into its tasks. Headings that name tasks count first. Numbers that only LaTeX
 * counts are used if they give each task exactly one part, since a task that was left out would shift all later ones.
 */
final class DocumentHeadings {
    /** Where a part begins. Its task is {@link Intake#NONE} if its heading names none. */
    private record Cut(Heading heading, String label, int task) {}

    private static final Pattern PART = Pattern.compile("\\(?(?:[a-z]|[ivx]{2,4})[.)]?");
    private static final Pattern NUMBER = Pattern.compile("\\(?[0-9]{1,3}[.)]?");
    private static final Pattern INITIAL = Pattern.compile("^[QA] ?(?=[0-9])");
    private static final int MAX_CUTS = 1000;

    private final TaskNames tasks;
    private final Outline outline;
    private final boolean taskNumbersRise;

    DocumentHeadings(TaskNames tasks, Outline outline) {
        this.tasks = tasks;
        this.outline = outline;
        this.taskNumbersRise = taskNumbersRise(outline);
    }

    /** The text above the first heading, and then the parts; or nothing. {@code counting} allows LaTeX's numbers. */
    List<Section> split(boolean counting) {
        List<Cut> cuts = cuts(null);
        if (namesNoTask(cuts)) {
            cuts = cuts(Heading.Kind.COMMENT);
        }
        if (namesNoTask(cuts) && counting) {
            cuts = countedCuts();
        }
        if (namesNoTask(cuts) || cuts.size() > MAX_CUTS) {
            return List.of();
        }
        int first = cuts.get(0).heading().from();
        String above = outline.mayHoldAnswer(0, first) ? outline.piece(null, first) : outline.words(0, first);
        List<Section> sections = new ArrayList<>(List.of(new Section(Intake.NONE, "", false, above)));
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            int end = i + 1 < cuts.size() ? cuts.get(i + 1).heading().from() : outline.length();
            int body = cut.heading().to();
            boolean introduces = cut.task() == Intake.NONE
                    && i + 1 < cuts.size()
                    && cuts.get(i + 1).label().startsWith(cut.label() + " ");
            boolean empty = !outline.hasContent(body, end);
            if (cut.task() != Intake.NONE || !(empty || (introduces && !outline.mayHoldAnswer(body, end)))) {
                boolean comment = cut.heading().kind() == Heading.Kind.COMMENT;
                sections.add(
                        new Section(cut.task(), cut.label(), comment, empty ? "" : outline.piece(cut.heading(), end)));
            }
        }
        return sections;
    }

    private static boolean namesNoTask(List<Cut> cuts) {
        return cuts.stream().allMatch(cut -> cut.task() == Intake.NONE);
    }

    private List<Cut> countedCuts() {
        for (Heading.Kind kind : List.of(Heading.Kind.TASK, Heading.Kind.SECTION, Heading.Kind.ITEM)) {
            List<Cut> cuts = cuts(kind);
            List<Integer> found = cuts.stream()
                    .map(Cut::task)
                    .filter(task -> task != Intake.NONE)
                    .toList();
            if (found.size() == tasks.count() && found.stream().distinct().count() == tasks.count()) {
                return cuts;
            }
        }
        return List.of();
    }

    /** The cuts by what headings say, or by the numbers of one kind of heading. Comments count only if asked for. */
    private List<Cut> cuts(Heading.@Nullable Kind counted) {
        List<Cut> cuts = new ArrayList<>();
        Cut outer = null;
        for (Heading heading : outline.headings()) {
            if (heading.kind() == Heading.Kind.COMMENT && counted != Heading.Kind.COMMENT) {
                continue;
            }
            Cut cut = outer == null ? null : part(outer, heading);
            if (cut == null && !heading.opensAnswer()) {
                cut = whole(heading, counted, outer);
                outer = cut == null ? outer : cut;
            }
            if (cut != null) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    /** {@code (b)} below "Problem 2", if the problem as a whole is no task and some of its parts are. */
    private @Nullable Cut part(Cut outer, Heading heading) {
        String name = heading.label().isEmpty() ? heading.number() : heading.label();
        boolean below = heading.level() > outer.heading().level() || heading.kind() == Heading.Kind.LINE;
        boolean nested = heading.level() > outer.heading().level() + 1
                && heading.kind() == Heading.Kind.ITEM
                && outer.heading().kind() == Heading.Kind.ITEM;
        if (outer.task() != Intake.NONE
                || !below
                || nested
                || !PART.matcher(name).matches()) {
            return null;
        }
        String label = outer.label() + " " + name;
        return new Cut(heading, label, named(label));
    }

    private @Nullable Cut whole(Heading heading, Heading.@Nullable Kind counted, @Nullable Cut outer) {
        boolean inside = outer != null
                && heading.level() > outer.heading().level()
                && (outer.task() != Intake.NONE || outer.heading().namesTask());
        boolean counts = heading.kind() == counted && counted != Heading.Kind.COMMENT;
        String label = counts && !inside ? heading.number() : written(heading, inside);
        int task = label.isEmpty() ? Intake.NONE : named(label);
        boolean repeats = outer != null && inside && task == outer.task();
        if ((task != Intake.NONE && !repeats) || (heading.namesTask() && !inside)) {
            return new Cut(heading, label, task);
        }
        boolean structural = heading.kind() == Heading.Kind.TASK || heading.kind() == Heading.Kind.SECTION;
        boolean numbered = counts || NUMBER.matcher(label).matches();
        boolean closes = outer != null
                && structural
                && heading.level() <= outer.heading().level();
        if (inside || !(closes || (numbered && !label.isEmpty()))) {
            return null;
        }
        return new Cut(heading, label.isEmpty() ? "?" : label, Intake.NONE);
    }

    /** A bare number names no task inside another task's part, nor where it may be a task's points. */
    private String written(Heading heading, boolean inside) {
        boolean bare = NUMBER.matcher(heading.label()).matches();
        boolean unsure = inside
                || heading.kind() == Heading.Kind.LINE
                || heading.kind() == Heading.Kind.COMMENT
                || (heading.kind() == Heading.Kind.TASK && bare && !taskNumbersRise);
        return (bare && unsure) || PART.matcher(heading.label()).matches() ? "" : heading.label();
    }

    private static boolean taskNumbersRise(Outline outline) {
        List<Integer> numbers = outline.headings().stream()
                .filter(heading -> heading.kind() == Heading.Kind.TASK
                        && NUMBER.matcher(heading.label()).matches())
                .map(heading -> Integer.valueOf(heading.label().replaceAll("[^0-9]", "")))
                .toList();
        return numbers.equals(numbers.stream().sorted().distinct().toList());
    }

    private int named(String label) {
        int task = tasks.named(label);
        return task != Intake.NONE ? task : tasks.named(INITIAL.matcher(label).replaceFirst(""));
    }
}
