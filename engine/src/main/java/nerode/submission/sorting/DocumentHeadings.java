package nerode.submission.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.document.DocumentHeading;
import nerode.notation.document.DocumentOutline;
import nerode.submission.intake.Intake;
import nerode.submission.sorting.Headings.Section;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a LaTeX or Markdown homework into its tasks. Headings that name tasks count first. Numbers that only LaTeX
 * counts are used if they give each task exactly one part, since a task that was left out would shift all later ones.
 */
final class DocumentHeadings {
    /** Where a part begins. Its task is {@link Intake#NONE} if its heading names none. */
    private record Cut(DocumentHeading heading, String label, int task) {}

    private static final Pattern PART = Pattern.compile("\\(?(?:[a-z]|[ivx]{2,4})[.)]?");
    private static final Pattern NUMBER = Pattern.compile("\\(?[0-9]{1,3}[.)]?");
    private static final Pattern INITIAL = Pattern.compile("^[QA] ?(?=[0-9])");

    /** Each piece repeats the definitions and line breaks above it, so many pieces of a long text would fill the memory. */
    private static final long MAX_CHARACTERS = 64_000_000;

    private final TaskNames tasks;
    private final DocumentOutline outline;
    private final boolean wordedOnly;
    private final boolean taskNumbersRise;

    /** In a file that is named for one task, only a heading like "Problem 2" counts. */
    DocumentHeadings(TaskNames tasks, DocumentOutline outline, boolean wordedOnly) {
        this.tasks = tasks;
        this.outline = outline;
        this.wordedOnly = wordedOnly;
        this.taskNumbersRise = taskNumbersRise(outline);
    }

    /** The text above the first heading, and then the parts; or nothing. */
    List<Section> split() {
        List<Cut> cuts = cuts(null);
        if (namesNoTask(cuts)) {
            cuts = cuts(DocumentHeading.Kind.COMMENT);
        }
        if (namesNoTask(cuts) && !wordedOnly) {
            cuts = countedCuts();
        }
        boolean tooLarge = (long) cuts.size() * outline.length() > MAX_CHARACTERS;
        return namesNoTask(cuts) || tooLarge ? List.of() : sections(cuts);
    }

    private List<Section> sections(List<Cut> cuts) {
        int first = cuts.get(0).heading().from();
        String above = outline.mayHoldAnswer(0, first) ? outline.piece(null, first) : outline.words(0, first);
        List<Section> sections = new ArrayList<>(List.of(new Section(Intake.NONE, "", false, above)));
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            Cut next = i + 1 < cuts.size() ? cuts.get(i + 1) : null;
            int body = cut.heading().to();
            int end = next == null ? outline.length() : next.heading().from();
            boolean empty = !outline.hasContent(body, end);
            boolean introducesParts =
                    next != null && next.label().startsWith(cut.label() + " ") && !outline.mayHoldAnswer(body, end);
            if (cut.task() != Intake.NONE || !(empty || introducesParts)) {
                boolean comment = cut.heading().kind() == DocumentHeading.Kind.COMMENT;
                String text = empty ? "" : outline.piece(cut.heading(), end);
                sections.add(new Section(cut.task(), cut.label(), comment, text));
            }
        }
        return sections;
    }

    private static boolean namesNoTask(List<Cut> cuts) {
        return cuts.stream().allMatch(cut -> cut.task() == Intake.NONE);
    }

    private List<Cut> countedCuts() {
        for (DocumentHeading.Kind kind :
                List.of(DocumentHeading.Kind.TASK, DocumentHeading.Kind.SECTION, DocumentHeading.Kind.ITEM)) {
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
    private List<Cut> cuts(DocumentHeading.@Nullable Kind counted) {
        List<Cut> cuts = new ArrayList<>();
        Cut outer = null;
        Cut lastPart = null;
        for (DocumentHeading heading : outline.headings()) {
            if (heading.opensAnswer()
                    || (heading.kind() == DocumentHeading.Kind.COMMENT && counted != heading.kind())) {
                continue;
            }
            Cut part = outer == null ? null : part(heading, outer, lastPart);
            Cut whole = part == null ? whole(heading, counted, outer) : null;
            if (part != null) {
                cuts.add(part);
                lastPart = part;
            } else if (whole != null) {
                cuts.add(whole);
                outer = whole;
                lastPart = null;
            }
        }
        return cuts;
    }

    /** {@code (b)} below "Problem 2", if the problem as a whole is no task. A list inside a part holds no parts. */
    private @Nullable Cut part(DocumentHeading heading, Cut outer, @Nullable Cut lastPart) {
        String name = heading.label().isEmpty() ? heading.number() : heading.label();
        boolean item = heading.kind() == DocumentHeading.Kind.ITEM;
        boolean below = heading.level() > outer.heading().level() || heading.kind() == DocumentHeading.Kind.LINE;
        boolean nested =
                item && lastPart != null && heading.level() > lastPart.heading().level();
        boolean fits =
                PART.matcher(name).matches() || (item && NUMBER.matcher(name).matches());
        if (outer.task() != Intake.NONE || !below || nested || !fits) {
            return null;
        }
        String label = outer.label() + " " + name;
        return new Cut(heading, label, named(label));
    }

    private @Nullable Cut whole(DocumentHeading heading, DocumentHeading.@Nullable Kind counted, @Nullable Cut outer) {
        if (outer != null && isInside(heading, outer)) {
            int task = NUMBER.matcher(heading.label()).matches() ? Intake.NONE : named(written(heading));
            return task == Intake.NONE || task == outer.task() ? null : new Cut(heading, heading.label(), task);
        }
        boolean counts = heading.kind() == counted && counted != DocumentHeading.Kind.COMMENT;
        String label = counts ? heading.number() : written(heading);
        int task = byNumberOrTitle(label, heading);
        boolean numbered = heading.namesTask() || NUMBER.matcher(label).matches();
        if (task != Intake.NONE || numbered || (outer != null && closes(heading, outer))) {
            return new Cut(heading, label.isEmpty() ? heading.label() + "…" : label, task);
        }
        return null;
    }

    /** "Problem 2: Brackets" may name a task in either way. If the two disagree, it names none. */
    private int byNumberOrTitle(String label, DocumentHeading heading) {
        int numbered = named(label);
        String title = heading.namesTask() && label.equals(heading.label()) ? outline.title(heading) : "";
        int titled = title.chars().anyMatch(Character::isLetter) ? tasks.named(title) : Intake.NONE;
        if (numbered == Intake.NONE || titled == Intake.NONE) {
            return numbered == Intake.NONE ? titled : numbered;
        }
        return numbered == titled ? numbered : Intake.NONE;
    }

    private static boolean isInside(DocumentHeading heading, Cut outer) {
        boolean problem = outer.task() != Intake.NONE || outer.heading().namesTask();
        return problem && heading.level() > outer.heading().level();
    }

    /** A section such as "Bonus" ends the task above it. */
    private static boolean closes(DocumentHeading heading, Cut outer) {
        boolean structural =
                heading.kind() == DocumentHeading.Kind.TASK || heading.kind() == DocumentHeading.Kind.SECTION;
        return structural && heading.level() <= outer.heading().level();
    }

    /** The label, if it may name a task. A bare number may also open a line of an answer, or be a task's points. */
    private String written(DocumentHeading heading) {
        boolean numberCounts = switch (heading.kind()) {
            case SECTION, ITEM -> true;
            case TASK -> taskNumbersRise;
            case LINE, COMMENT -> false;
        };
        boolean bare = NUMBER.matcher(heading.label()).matches();
        boolean unsure =
                (bare && !numberCounts) || PART.matcher(heading.label()).matches();
        return unsure || (wordedOnly && !heading.namesTask()) ? "" : heading.label();
    }

    private static boolean taskNumbersRise(DocumentOutline outline) {
        List<Integer> numbers = outline.headings().stream()
                .filter(heading -> heading.kind() == DocumentHeading.Kind.TASK
                        && NUMBER.matcher(heading.label()).matches())
                .map(heading -> Integer.valueOf(heading.label().replaceAll("[^0-9]", "")))
                .toList();
        return numbers.equals(numbers.stream().sorted().distinct().toList());
    }

    private int named(String label) {
        if (label.isEmpty()) {
            return Intake.NONE;
        }
        int task = tasks.named(label);
        return task != Intake.NONE ? task : tasks.named(INITIAL.matcher(label).replaceFirst(""));
    }
}
