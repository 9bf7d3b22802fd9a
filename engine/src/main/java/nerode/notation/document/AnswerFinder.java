package nerode.notation.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Block;
import nerode.notation.document.Page.Kind;
import nerode.notation.file.Teacher;
import nerode.notation.source.NeedsTeacherException;

/**
 * Tells the answer on a page from the exercise's own words and pictures. Behind a cue such as "Solution", or else on the
 * whole page, there must be one drawing and nothing that could be an answer in its place, or typed text alone.
 */
final class AnswerFinder {
    /** Of longer prose only this much is searched for an exercise's wording. */
    private static final int LONGEST_PROSE = 20_000;

    private static final Pattern CHOSEN = Pattern.compile("(?m)(?:%|//|#)\\h*+answer\\h*+$");
    private static final Pattern FULL_STOP = Pattern.compile("(?:[$`]|\\\\[)\\]])(\\.)\\s*+\\z");
    private static final Pattern BREAKS = Pattern.compile("(?:\\s|\\\\\\\\){0,1000}+");
    private static final Pattern SENTENCE_END = Pattern.compile("\\$[^$]*+\\$|`[^`]*+`|([.?!:])(?=\\s|\\\\\\\\|\\z)");
    private static final Pattern WEAK_CUE = Pattern.compile("\\A\\\\(?:end|begin\\{proof)");
    private static final Pattern COMMANDS_ALONE =
            Pattern.compile("(?:\\\\[A-Za-z]++\\*?(?:\\{[^{}]*+}|\\[[^\\]]*+]){0,3}|[{}\\s]){1,20}");
    private static final Pattern RELATION = Pattern.compile("[=→]|->|\\\\to|arrow|\\\\begin");

    private final Page page;
    private final Runnable onExercise;
    private final int end;
    private int from;
    private boolean cued;

    /** {@code onExercise} is told when sentences are passed over. */
    AnswerFinder(Page page, Runnable onExercise) {
        this.page = page;
        this.onExercise = onExercise;
        this.from = page.start();
        this.end = page.length();
    }

    Answer find() {
        List<Block> chosen = page.blocks(from, end, Kind.DRAWING, Kind.FIGURE).stream()
                .filter(block -> Wording.has(
                        CHOSEN, page.source().slice(block.from(), block.to()).toString()))
                .toList();
        if (chosen.size() == 1) {
            return new Answer(page.withDefinitions(chosen.get(0)), false);
        }
        followCue();
        List<Block> drawings = page.blocks(from, end, Kind.DRAWING);
        drawings = drawings.isEmpty() ? page.blocks(from, end, Kind.FIGURE) : drawings;
        if (drawings.size() > 1) {
            throw Teacher.because("notation.teacher.several-pictures", drawings.size());
        }
        if (drawings.size() == 1) {
            checkAlone(drawings.get(0));
            return new Answer(page.withDefinitions(drawings.get(0)), false);
        }
        if (!page.blocks(from, end, Kind.IMAGE).isEmpty()) {
            throw Teacher.because("notation.teacher.picture");
        }
        return typed();
    }

    /** What stands before the first cue is the exercise. If it is not worded as one, it may be the answer instead. */
    private void followCue() {
        List<Block> cues = page.blocks(from, end, Kind.CUE, Kind.SURE_CUE);
        if (cues.isEmpty()) {
            return;
        }
        Block cue = cues.get(0);
        String above = prose(from, cue.from());
        boolean drawnAbove =
                !page.blocks(from, cue.from(), Kind.DRAWING, Kind.FIGURE).isEmpty();
        boolean drawnBelow =
                !page.blocks(cue.to(), end, Kind.DRAWING, Kind.FIGURE).isEmpty();
        boolean exercise = drawnAbove
                ? ownsPicture(above)
                : Wording.has(Wording.ORDERS, above) || !Wording.holdsDescription(page.text(from, cue.from()));
        // The end of an exercise's environment is no cue if the answer was written inside it.
        boolean closesTask = page.written(cue.from(), cue.to()).startsWith("\\end");
        boolean sure = cue.kind() == Kind.SURE_CUE && (!closesTask || drawnBelow || holdsFormula(cue.to(), end));
        if (hasContent(cue.to(), end) && (sure || exercise)) {
            from = cue.to();
            cued = true;
        } else if (!closesTask && !drawnAbove) {
            throw unclear();
        }
    }

    private boolean hasContent(int start, int stop) {
        return page.text(start, stop).codePoints().anyMatch(c -> !Character.isWhitespace(c) && "\\{}".indexOf(c) < 0)
                || !page.blocks(start, stop, Kind.DRAWING, Kind.FIGURE, Kind.IMAGE)
                        .isEmpty();
    }

    /** Whether there is a description, or a line of mathematics that may be one. */
    private boolean holdsFormula(int start, int stop) {
        String text = page.text(start, stop);
        return Wording.holdsDescription(text)
                || text.lines()
                        .anyMatch(line -> line.chars().anyMatch(Character::isLetterOrDigit)
                                && !Wording.hasWords(line)
                                && !Wording.isSet(line)
                                && !COMMANDS_ALONE.matcher(line.strip()).matches());
    }

    private static boolean ownsPicture(String exercise) {
        return Wording.has(Wording.BRINGS_AUTOMATON, exercise) || Wording.has(Wording.ASKS_FOR_TEXT, exercise);
    }

    private String prose(int start, int stop) {
        return page.written(Math.max(start, stop - LONGEST_PROSE), stop);
    }

    /** A drawing is the answer only if it is not the exercise's own, and nothing beside it may be the answer. */
    private void checkAlone(Block drawing) {
        String above = prose(from, drawing.from());
        if (ownsPicture(above)) {
            throw Teacher.because("formats.teacher.given-picture");
        }
        boolean rivalAbove =
                (Wording.holdsDescription(page.text(from, drawing.from())) || hasPhoto(from, drawing.from()))
                        && !Wording.has(Wording.ORDERS, above);
        boolean rivalBelow = holdsFormula(drawing.to(), end)
                || hasPhoto(drawing.to(), end)
                || Wording.has(Wording.NAMES_TEXT, page.text(drawing.to(), end))
                || page.blocks(drawing.to(), end, Kind.CUE, Kind.SURE_CUE).stream()
                        .anyMatch(cue -> !Wording.has(WEAK_CUE, page.written(cue.from(), cue.to())));
        if (rivalAbove || rivalBelow) {
            throw Teacher.because("formats.teacher.beside-picture");
        }
    }

    /** A TikZ picture without states is an illustration, but a file may show anything. */
    private boolean hasPhoto(int start, int stop) {
        return !page.blocks(start, stop, Kind.IMAGE).isEmpty();
    }

    private Answer typed() {
        skipFrontMatter();
        if (!cued) {
            skipExercise();
        }
        Matcher leadIn = Wording.LEAD_IN.matcher(page.text(skipBreaks(), end));
        from += leadIn.lookingAt() ? leadIn.end() : 0;
        if (!hasContent(skipBreaks(), end)) {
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
            Matcher breaks = BREAKS.matcher(page.text(from, Math.min(end, from + LONGEST_PROSE)));
            from += breaks.lookingAt() ? breaks.end() : 0;
        }
        return from;
    }

    /** The author's name and the like, above the first task. */
    private void skipFrontMatter() {
        for (Heading heading : page.headings()) {
            if (heading.from() >= from && (heading.namesTask() || heading.kind() == Heading.Kind.TASK)) {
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
        int limit = Math.min(end, skipBreaks() + LONGEST_PROSE);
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
        String exercise = prose(page.start(), from);
        if (announces
                || Wording.has(Wording.BRINGS_AUTOMATON, exercise)
                || Wording.has(Wording.BRINGS_TEXT, exercise)) {
            throw unclear();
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
        String text = page.text(from, end);
        int last = from + text.stripTrailing().length();
        for (Heading heading : page.headings()) {
            boolean parts = heading.kind() == Heading.Kind.LINE || heading.kind() == Heading.Kind.COMMENT
                    ? heading.namesTask()
                    : heading.kind() != Heading.Kind.ITEM
                            || !Wording.holdsRulesOrTable(text.substring(0, Math.min(text.length(), LONGEST_PROSE)));
            if (parts
                    && heading.from() > from
                    && heading.to() < last
                    && !Wording.has(Wording.NAMES_A_PART, heading.label())) {
                throw Teacher.because("formats.teacher.several-answers");
            }
        }
        List<Block> blocks = page.blocks(0, end, Kind.SET_OFF).stream()
                .filter(block -> block.to() > from)
                .toList();
        for (int i = 1; i < blocks.size(); i++) {
            String between = page.text(blocks.get(i - 1).to(), blocks.get(i).from());
            if (Wording.hasWords(between) || !isOnePart(blocks.get(i - 1), blocks.get(i))) {
                throw Teacher.because("formats.teacher.several-answers");
            }
        }
        if (!page.blocks(from + 1, last, Kind.CUE).isEmpty()) {
            throw Teacher.because("formats.teacher.several-answers");
        }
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

    private static NeedsTeacherException unclear() {
        return Teacher.because("formats.teacher.no-answer");
    }
}
