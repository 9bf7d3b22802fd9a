package nerode.notation.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.notation.source.Limits;
import nerode.notation.token.Spellings;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** Sorts a typed text into headings and the other statements, which hold its rules or transitions. */
public final class Outline {
    /** A heading, or else a piece of a line. */
    public record Entry(Tokens text, @Nullable Heading heading) {}

    private final List<Entry> entries = new ArrayList<>();

    public Outline(Tokens text) {
        addLines(text, false);
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.heading() != null) {
                headings.add(entry.heading());
            }
        }
        return headings;
    }

    /** The set or tuple behind a heading's sign may run over several lines. */
    private void addLines(Tokens text, boolean nested) {
        int start = 0;
        for (int i = 0; i <= text.size(); ) {
            if (i == text.size() || text.is(i, '\n')) {
                addLine(text.slice(start, i), nested);
                start = i + 1;
            }
            boolean opens = text.isAny(i - 1, text.isSymbol(i) ? "=≔" : "=:≔")
                    && text.isAny(i, "{(")
                    && !nested
                    && isHeadingUpTo(text, start, i);
            i = opens ? text.skip(i) : i + 1;
        }
    }

    private static boolean isHeadingUpTo(Tokens text, int start, int value) {
        return !text.is(value - 2, ')') && text.slice(start, value).arrow() < 0;
    }

    private void addLine(Tokens written, boolean nested) {
        Tokens line = written;
        for (int from = 0; from < line.size(); ) {
            Spellings.Match opening = opening(line, from);
            if (opening != null && from == 0 && (opening.has(HeadingSpellings.TUPLE) || line.arrow() < 0)) {
                line = withoutIdleRemark(line);
                opening = opening(line, 0);
            }
            Heading.Topic topic = opening == null ? null : HeadingSpellings.topicOf(opening);
            int end;
            if (opening == null || topic == null) {
                end = bodyEnd(line, from);
                add(new Entry(line.slice(from, end), null));
            } else {
                end = addHeading(topic, opening, line, nested);
            }
            from = Math.max(from + 1, behindSeparators(line, end));
        }
    }

    /** A remark on starting or accepting stays, since it may mark a state. */
    private static Tokens withoutIdleRemark(Tokens line) {
        int remark = Decorations.remarkStart(Decorations.withoutStop(line));
        Set<Meaning> meanings = Meaning.within(line.from(remark));
        boolean marks = meanings.contains(Meaning.START) || meanings.contains(Meaning.ACCEPT);
        // Without arrows, brackets in an equation may hold a group of a rule or a regex.
        boolean group = line.upTo(remark).contains("=≔")
                && !line.isAny(remark - 1, ")}")
                && line.wordEnd(remark + 1) + 1 == line.size();
        return marks || group || !line.isAny(remark, "([") ? line : line.upTo(remark);
    }

    private static Spellings.@Nullable Match opening(Tokens line, int from) {
        int item = Decorations.itemLabelEnd(line, from);
        if (isEdge(line.from(item))) {
            return null;
        }
        Spellings.Match opening = HeadingSpellings.ALL.at(line, item, end -> true);
        return opening == null && item > from ? HeadingSpellings.ALL.at(line, from, end -> true) : opening;
    }

    /** "start a end" is an edge, whatever its words mean. */
    private static boolean isEdge(Tokens line) {
        int label = line.wordEnd(0);
        boolean symbol = line.isSymbol(label) && line.isSpaced(label) && !line.isAny(label, ":=");
        return symbol && line.isSpaced(label + 1) && line.wordEnd(label + 1) == Decorations.remarkStart(line);
    }

    /** Returns the index behind what it took. */
    private int addHeading(Heading.Topic topic, Spellings.Match opening, Tokens line, boolean nested) {
        Tokens name = HeadingSpellings.name(opening);
        if (topic == Heading.Topic.TUPLE || opening.has(HeadingSpellings.SUBJECT)) {
            Tokens value =
                    opening.get(topic == Heading.Topic.TUPLE ? HeadingSpellings.TUPLE : HeadingSpellings.SUBJECT);
            add(new Entry(opening.whole(), new Heading(topic, name, value, opening.whole())));
            if (topic == Heading.Topic.TUPLE && !nested) {
                value.inner().items(",\n").forEach(this::addIfBody);
            }
            return opening.end();
        }
        int start = opening.end();
        int end = topic.introduces() && !line.is(start, '{') ? start : valueEnd(line, start);
        Tokens value = Decorations.withoutStop(line.slice(start, end));
        if (!nested && (topic.introduces() || topic == Heading.Topic.LETTER) && addIfBody(value)) {
            return end;
        }
        if (topic.introduces()) {
            add(new Entry(opening.whole(), new Heading(topic, name, value.upTo(0), opening.whole())));
            return isSignature(line.from(start)) ? line.size() : start;
        }
        add(entry(new Heading(topic, name, value, opening.whole().through(line.upTo(end)))));
        return end;
    }

    /** {@code F: a -> q} and {@code end: b -> p} start with a state. */
    private static Entry entry(Heading heading) {
        Tokens value = heading.value();
        boolean letter = heading.topic() == Heading.Topic.LETTER;
        if (value.arrow() > 0 && !value.isGroup("{")) {
            boolean rules =
                    letter && heading.name().isOnly("PRG") && value.at(0).isCapital();
            return new Entry(rules ? value : heading.whole(), null);
        }
        // As in "Final states: F = {q}".
        Spellings.Match restated = letter ? null : HeadingSpellings.KEYED.at(value, 0, end -> end < value.size());
        Tokens rest = restated != null && restated.has(HeadingSpellings.LETTER) ? value.from(restated.end()) : value;
        Heading plain = new Heading(heading.topic(), heading.name(), rest, heading.whole());
        return new Entry(heading.whole(), namesWayToAccept(plain) ? plain.as(Heading.Topic.ACCEPTANCE) : plain);
    }

    /** As in "accept: empty stack". */
    private static boolean namesWayToAccept(Heading heading) {
        Set<Meaning> meanings = heading.topic() == Heading.Topic.ACCEPT ? Meaning.of(heading.value()) : Set.of();
        return meanings.size() > 1
                && !meanings.contains(Meaning.START)
                && heading.value().name().contains(" ")
                && heading.acceptance() != null;
    }

    /** Takes the rules or transitions out of their braces. */
    private boolean addIfBody(Tokens value) {
        Tokens set = value.isGroup("{") ? value.inner() : value.upTo(0);
        Tokens first = set.from(set.is(0, '\n') ? 1 : 0);
        boolean tuples =
                first.is(0, '(') && first.upTo(first.skip(0)).split(",").size() > 2;
        boolean body = set.arrow() > 0 || tuples || (first.contains("=") && first.contains("("));
        if (body) {
            addLines(set, true);
        }
        return body;
    }

    /** {@code δ: Q × Σ → Q} says nothing about this automaton. */
    private static boolean isSignature(Tokens value) {
        return value.isAny(value.is(0, '(') ? 1 : 0, "QKSZ")
                && value.upTo(Math.max(0, value.arrow())).contains("Σ×");
    }

    /** A value ends at a semicolon, or where the next heading starts. */
    private static int valueEnd(Tokens line, int start) {
        int i = start;
        while (i < line.size() && !(i > start && endsValue(line, i))) {
            i = line.skip(i);
        }
        return line.is(start, ';') && !line.isSymbol(start) ? start : i;
    }

    private static boolean endsValue(Tokens line, int i) {
        int next = behindSeparators(line, i);
        if (next == line.size() || line.isFree(i, ";")) {
            return next > i && !(line.isSymbol(i) && next == i + 1);
        }
        boolean inList = next > i && !line.isAny(i, ".;");
        Spellings.Match opening = next > i
                ? HeadingSpellings.ALL.at(line, next, end -> true)
                : line.isSpaced(i) ? HeadingSpellings.KEYED.at(line, i, end -> true) : null;
        // In "p, q is final", q starts no sentence of its own.
        return opening != null
                && HeadingSpellings.topicOf(opening) != null
                && !(inList && opening.has(HeadingSpellings.LONE_KEY));
    }

    /** Other statements end with their line, or at a semicolon before a heading. */
    private static int bodyEnd(Tokens line, int from) {
        for (int i = line.find(";", from + 1); i >= 0; i = line.find(";", i + 1)) {
            Spellings.Match next = HeadingSpellings.KEYED.at(line, i + 1, end -> true);
            if (next != null && !line.isSymbol(i)) {
                return i;
            }
        }
        return line.size();
    }

    private static int behindSeparators(Tokens line, int from) {
        int i = line.isAny(from, ".,;") ? from + 1 : from;
        int connective = HeadingSpellings.connectiveEnd(line, i);
        return connective < 0 ? i : line.is(connective, ':') ? connective + 1 : connective;
    }

    private void add(Entry entry) {
        Heading last =
                entries.isEmpty() ? null : entries.get(entries.size() - 1).heading();
        if (last != null && entry.heading() == null && isValueOf(last, entry.text())) {
            Tokens value = Decorations.withoutStop(entry.text().from(Decorations.itemLabelEnd(entry.text(), 0)));
            Heading longer =
                    new Heading(last.topic(), last.name(), value, last.whole().through(value));
            entries.set(entries.size() - 1, new Entry(longer.whole(), longer));
        } else {
            Limits.add(entries, entry, entry.text().place(0));
        }
    }

    /** One name or set below a heading that has no value. */
    private static boolean isValueOf(Heading heading, Tokens line) {
        if (!heading.value().isEmpty() || heading.topic().introduces()) {
            return false;
        }
        Tokens value = Decorations.withoutStop(line.from(Decorations.itemLabelEnd(line, 0)));
        boolean list = heading.topic() != Heading.Topic.LETTER
                && value.items(",").size() == 2
                && !value.name().contains(" ")
                && value.arrow() < 0
                && !value.contains("|=(");
        return value.size() == 1
                || list
                || value.wordEnd(0) == value.size()
                || (value.isGroup("{") && value.arrow() < 0);
    }
}
