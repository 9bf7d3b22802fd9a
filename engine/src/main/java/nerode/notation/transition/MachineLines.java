package nerode.notation.transition;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.outline.Decorations;
import nerode.notation.outline.Heading;
import nerode.notation.outline.Meaning;
import nerode.notation.outline.Outline;
import nerode.notation.source.Context;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** Accounts for each line of an automaton's text: as a heading, transitions, a table, or a known decoration. */
final class MachineLines {
    private static final int WORDS_OF_AN_EDGE = 3;
    private static final int LINES_ABOVE_TABLE = 5;
    private static final int LONGEST_TITLE = 500;

    /** One fault refuses the text. A few more tell whether it was meant as an automaton at all. */
    private static final int ENOUGH_FAULTS = 20;

    private static final int MOST_SEARCHED = 200;

    private final Transitions transitions = new Transitions();
    private final List<Heading> headings = new ArrayList<>();
    private final List<Tokens> titles = new ArrayList<>();
    private final List<Tokens> remarks = new ArrayList<>();
    private final List<Tokens> strays = new ArrayList<>();
    private final List<TransitionTable> tables = new ArrayList<>();
    private final boolean starsAreBullets;
    private int understood;
    private int foreign;
    private @Nullable Tokens first;

    MachineLines(Outline outline) {
        List<Outline.Entry> entries = outline.entries();
        starsAreBullets = starsAreBullets(entries);
        List<Tokens> block = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Heading heading = entries.get(i).heading();
            if (heading == null
                    || isRow(heading, entries)
                    || (i + 1 < entries.size() && isSource(heading, entries.get(i + 1)))) {
                block.add(entries.get(i).text());
            } else {
                addBlock(block);
                block = new ArrayList<>();
                headings.add(heading);
            }
        }
        addBlock(block);
    }

    /** A star and a space make a bullet if every line has one, or most do and a heading names the accepting states. */
    private static boolean starsAreBullets(List<Outline.Entry> entries) {
        List<Tokens> lines = entries.stream()
                .filter(entry -> entry.heading() == null)
                .map(Outline.Entry::text)
                .toList();
        long starred = lines.stream()
                .filter(line -> line.is(0, '*') && line.isSpaced(1))
                .count();
        boolean named = entries.stream()
                .map(Outline.Entry::heading)
                .anyMatch(heading -> heading != null && namesAccepting(heading));
        return named ? 2 * starred > lines.size() : starred == lines.size() && entries.size() > 1;
    }

    private static boolean namesAccepting(Heading heading) {
        return heading.topic() == Heading.Topic.ACCEPT
                || heading.topic() == Heading.Topic.START_AND_ACCEPT
                || heading.letter().equals("F");
    }

    /** Without a colon, "end p q" is rather a row if a state has that name. Only a short text is searched for one. */
    private static boolean isRow(Heading heading, List<Outline.Entry> entries) {
        Tokens whole = heading.whole();
        boolean loose = whole.size() == heading.name().size() + heading.value().size()
                && !heading.value().isEmpty();
        if (!loose || heading.topic() == Heading.Topic.ACCEPTANCE || entries.size() > MOST_SEARCHED) {
            return false;
        }
        NameMatcher name = new NameMatcher(List.of(heading.name().word(0)));
        return entries.stream()
                .anyMatch(entry -> mentions(
                        entry.heading() == null ? entry.text() : entry.heading().value(), name));
    }

    private static boolean mentions(Tokens text, NameMatcher name) {
        int end = Decorations.remarkStart(text);
        for (int i = 0; i < end; i = Math.max(i + 1, text.wordEnd(i))) {
            if (text.wordEnd(i) > i && name.end(text, i) == text.wordEnd(i)) {
                return true;
            }
        }
        return false;
    }

    /** {@code F:} or {@code end:} above {@code a -> p} is a state. */
    private static boolean isSource(Heading heading, Outline.Entry next) {
        boolean bare = heading.value().isEmpty() && !heading.topic().introduces();
        return bare
                && next.heading() == null
                && !Transitions.isTransition(next.text())
                && TransitionSpellings.WITHOUT_SOURCE.all(next.text(), TransitionSpellings.NEXT) != null;
    }

    private void addBlock(List<Tokens> block) {
        List<Tokens> lines = block.stream().filter(line -> !Ruling.isRule(line)).toList();
        for (int i = 0; i < lines.size() && (strays.isEmpty() || foreign + strays.size() < ENOUGH_FAULTS); i++) {
            Tokens line = lines.get(i);
            // A table is looked for at the top of a block only, which keeps the work linear.
            boolean top = understood == 0 && foreign + strays.size() + titles.size() < LINES_ABOVE_TABLE;
            TransitionTable table = top ? TransitionTable.of(line, lines.subList(i + 1, lines.size())) : null;
            if (table != null) {
                tables.add(table);
                return;
            }
            first = first == null && !isTitle(line) ? line : first;
            if (addLine(line)) {
                understood++;
            } else if (isTitle(line)) {
                titles.add(line);
            } else if (!isSentence(line) && addLine(line.opened())) {
                // Its foreign symbol is named when the label is read.
                foreign++;
            } else {
                strays.add(line);
            }
        }
    }

    private static boolean isSentence(Tokens line) {
        return line.size() > LONGEST_TITLE
                || (Ruling.SPACES.cells(line, 0).size() > WORDS_OF_AN_EDGE && !line.contains(",") && line.arrow() < 0);
    }

    /** Also the upper line of a table's heading, such as "Input". */
    private boolean isTitle(Tokens line) {
        if (line.size() > LONGEST_TITLE) {
            return false;
        }
        boolean words =
                line.items("|").stream().allMatch(cell -> !Meaning.of(cell).isEmpty() || cell.isOnly("δΣQ"));
        boolean first = understood == 0
                && headings.stream()
                        .limit(2)
                        .allMatch(heading -> heading.topic().introduces());
        return Decorations.isCaption(line)
                || (understood == 0 && words)
                || (first && (!headings.isEmpty() || Decorations.isTitle(line)) && line.arrow() < 0);
    }

    /** As it stands, or else without an item's label, a remark, or both. */
    private boolean addLine(Tokens written) {
        int item = written.is(0, '*') && !starsAreBullets ? 0 : Decorations.itemLabelEnd(written, 0);
        Tokens line = written.from(item);
        // "(1) a q" starts with a state in brackets.
        boolean named = item > 0 && written.is(0, '(') && !isLikeRule(line);
        if ((!line.isEmpty() && transitions.addLine(line)) || (named && transitions.addLine(written))) {
            return true;
        }
        int remark = Decorations.remarkStart(Decorations.withoutStop(written));
        boolean added =
                remark > item && remark < Decorations.withoutStop(written).size() && addLine(written.upTo(remark));
        if (added) {
            remarks.add(written.from(remark));
        }
        return added;
    }

    List<Heading> headings() {
        return headings;
    }

    boolean hasTable() {
        return !tables.isEmpty();
    }

    /** Whether most lines are transitions. */
    boolean listsTransitions() {
        return understood > foreign + strays.size();
    }

    /** Whether they would be, over another alphabet. */
    boolean resemblesTransitions() {
        return understood + foreign > strays.size();
    }

    /** A rule's left side has neither a labelled arrow's dash nor a comma behind a name. */
    boolean opensUnlikeRule() {
        Tokens line = first == null ? null : Decorations.withoutItemLabel(first);
        int end = line == null ? 0 : line.wordEnd(0);
        return line != null
                && end > 0
                && line.isAny(end, ",-")
                && !line.isSymbol(end)
                && line.arrowEnd(end) < 0
                && line.arrow() > 0;
    }

    /** Whether the first line is like {@code S -> …}. */
    boolean opensLikeRule() {
        return first != null && isLikeRule(Decorations.withoutItemLabel(first));
    }

    /** Where {@code -} is a symbol, the rule {@code S --> A} passes for an edge. */
    boolean mayTakeArrowForSymbols() {
        return first != null && opensLikeRule() && first.isSymbol(first.arrow());
    }

    private static boolean isLikeRule(Tokens line) {
        return line.is(0, '<') || (line.wordEnd(0) > 0 && line.arrowEnd(line.wordEnd(0)) > 0);
    }

    boolean marksStart() {
        return tables.stream().anyMatch(TransitionTable::marksStart)
                || transitions.all().stream()
                        .anyMatch(transition -> Mention.of(transition.from()).start())
                || transitions.states().stream()
                        .anyMatch(state -> Mention.of(state).start());
    }

    /** The transitions, unless a line could not be accounted for. */
    Transitions transitions(Context context) {
        if (!strays.isEmpty()) {
            throw strays.get(0).fault("notation.machine.bad-line");
        }
        Tokens dashed = transitions.dashed();
        if (dashed != null) {
            context.object(dashed.fault("notation.machine.dashes"));
        }
        titles.forEach(title -> Decorations.passOver(title, context));
        remarks.forEach(remark -> Decorations.passOverRemark(remark, context));
        tables.forEach(table -> table.addTo(transitions));
        return transitions;
    }
}
