package nerode.notation.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Block;
import nerode.notation.document.Page.Kind;
import nerode.notation.file.Teacher;

/**
 * Finds where a typed answer starts on a page without a drawing. Only a title, the exercise and a lead-in are passed
 * over. All the rest goes to a reader of typed text, which must account for it.
 */
final class TypedAnswer {
    private static final Pattern FULL_STOP = Pattern.compile("(?:[$`]|\\\\[)\\]])(\\.)\\s*+\\z");
    private static final Pattern BREAKS = Pattern.compile("(?:\\s|\\\\\\\\){0,1000}+");
    private static final Pattern SENTENCE_END = Pattern.compile("\\$[^$]*+\\$|`[^`]*+`|([.?!:])(?=\\s|\\\\\\\\|\\z)");
    private static final Pattern RELATION = Pattern.compile("[=→]|->|\\\\to|arrow|\\\\begin");

    private final Page page;
    private final Runnable onExercise;
    private final int end;
    private int from;

    TypedAnswer(Page page, int from, Runnable onExercise) {
        this.page = page;
        this.from = from;
        this.end = page.length();
        this.onExercise = onExercise;
    }

    /** {@code cued} says that words such as "Answer:" have already set the exercise apart. */
    Answer find(boolean cued) {
        skipFrontMatter();
        if (!cued) {
            skipExercise();
        }
        Matcher leadIn = Wording.LEAD_IN.matcher(page.text(skipBreaks(), end));
        from += leadIn.lookingAt() ? leadIn.end() : 0;
        if (!page.hasContent(skipBreaks(), end)) {
            throw Teacher.because("formats.teacher.no-answer");
        }
        checkInOnePiece();
        Matcher stop = FULL_STOP.matcher(page.text(from, end));
        int last = stop.find() ? from + stop.start(1) : end;
        return new Answer(page.from(from, last), Wording.hasWords(withoutBlocks(from, last)));
    }

    private int skipBreaks() {
        for (int before = -1; before < from; ) {
            before = from;
            Matcher breaks = BREAKS.matcher(page.text(from, Math.min(end, from + Page.LONGEST_PROSE)));
            from += breaks.lookingAt() ? breaks.end() : 0;
        }
        return from;
    }

    /** The author's name and the like, above the first task. */
    private void skipFrontMatter() {
        for (DocumentHeading heading : page.headings()) {
            if (heading.from() >= from && (heading.namesTask() || heading.kind() == DocumentHeading.Kind.TASK)) {
                boolean plain = !Wording.holdsDescription(page.text(from, heading.from()))
                        && page.blocks(from, heading.from(), Kind.SET_OFF).isEmpty()
                        && Wording.hasWords(page.text(from, heading.from()));
                from = plain ? heading.from() : from;
                return;
            }
        }
    }

    /** Passes over sentences such as "Give a regex for …", and the sets that they speak of. */
    private void skipExercise() {
        int limit = Math.min(end, skipBreaks() + Page.LONGEST_PROSE);
        Deque<Block> blocks = new ArrayDeque<>(page.blocks(from, end, Kind.SET_OFF));
        boolean announces = false;
        while (skipBreaks() < limit) {
            while (!blocks.isEmpty() && blocks.element().to() <= from) {
                blocks.remove();
            }
            int block = blocks.isEmpty()
                    ? limit
                    : Math.min(limit, Math.max(from, blocks.element().from()));
            String text = page.text(from, block);
            int sentence = Wording.has(Wording.OPENS_EXERCISE, text) ? sentenceEnd(text) : 0;
            if (sentence > 0) {
                from += sentence;
                announces = !text.substring(0, sentence).matches("(?s).*[.?!]");
                onExercise.run();
            } else if (block == from
                    && Wording.isSet(page.text(from, blocks.element().to()))) {
                from = blocks.remove().to();
                announces = false;
            } else {
                break;
            }
        }
        String exercise = page.prose(page.start(), from);
        if (announces
                || Wording.has(Wording.BRINGS_AUTOMATON, exercise)
                || Wording.has(Wording.BRINGS_TEXT, exercise)) {
            throw Teacher.because("formats.teacher.no-answer");
        }
    }

    /** The index behind the first sentence, which may also run up to a displayed formula. */
    private static int sentenceEnd(String text) {
        Matcher sign = SENTENCE_END.matcher(text);
        while (sign.find()) {
            if (sign.group(1) != null) {
                return sign.end();
            }
        }
        return text.length();
    }

    /** Two descriptions must not run together as one. */
    private void checkInOnePiece() {
        int last = from + page.text(from, end).stripTrailing().length();
        boolean rules = Wording.holdsRulesOrTable(page.text(from, Math.min(end, from + Page.LONGEST_PROSE)));
        boolean headed = page.headings().stream()
                .anyMatch(heading -> heading.from() > from && heading.to() < last && startsAnother(heading, rules));
        if (headed
                || hasSeveralBlocks()
                || !page.blocks(from + 1, last, Kind.CUE).isEmpty()) {
            throw Teacher.because("formats.teacher.several-answers");
        }
    }

    /** The items of a list may be the rules or moves of one description. */
    private static boolean startsAnother(DocumentHeading heading, boolean rules) {
        return switch (heading.kind()) {
            case LINE, COMMENT -> heading.namesTask();
            case ITEM -> !rules;
            case TASK, SECTION -> !Wording.has(Wording.NAMES_A_PART, heading.label());
        };
    }

    private boolean hasSeveralBlocks() {
        List<Block> blocks = page.blocks(0, end, Kind.SET_OFF).stream()
                .filter(block -> block.to() > from)
                .toList();
        for (int i = 1; i < blocks.size(); i++) {
            String between = page.text(blocks.get(i - 1).to(), blocks.get(i).from());
            if (Wording.hasWords(between) || !isOnePart(blocks.get(i - 1), blocks.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Rules or equations may be displayed one by one, but two regexes or two whole grammars are two answers. */
    private boolean isOnePart(Block first, Block second) {
        String one = page.text(first.from(), first.to());
        String other = page.text(second.from(), second.to());
        boolean oneIsShort = RELATION.matcher(one).results().count() == 1
                || RELATION.matcher(other).results().count() == 1;
        return Wording.has(RELATION, one) && Wording.has(RELATION, other) && oneIsShort;
    }

    /** The names of states and nonterminals in a listing or a table are no prose. */
    private String withoutBlocks(int start, int stop) {
        StringBuilder text = new StringBuilder();
        int done = start;
        for (Block block : page.blocks(0, stop, Kind.SET_OFF)) {
            text.append(page.text(done, Math.max(done, block.from()))).append('\n');
            done = Math.min(stop, Math.max(done, block.to()));
        }
        return text.append(page.text(done, stop)).toString();
    }
}
