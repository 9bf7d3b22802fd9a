package nerode.notation.document;

import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Block;
import nerode.notation.document.Page.Kind;
import nerode.notation.file.Teacher;

/**
 * Tells the answer on a page from the exercise's own words and pictures. Behind a cue such as "Solution", or else on the
 * whole page, there must be one drawing and nothing that could be an answer in its place, or typed text alone.
 */
final class AnswerFinder {
    private static final Pattern CHOSEN = Pattern.compile("(?m)(?:%|//|#)\\h*+answer\\h*+$");
    private static final Pattern WEAK_CUE = Pattern.compile("\\A\\\\(?:end|begin\\{proof)");
    private static final Pattern COMMANDS_ALONE =
            Pattern.compile("(?:\\\\[A-Za-z]++\\*?(?:\\{[^{}]*+}|\\[[^\\]]*+]){0,3}|[{}\\s]){1,20}");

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
        return new TypedAnswer(page, from, onExercise).find(cued);
    }

    /** What stands before the first cue is the exercise. If it is not worded as one, it may be the answer instead. */
    private void followCue() {
        List<Block> cues = page.blocks(from, end, Kind.CUE, Kind.SURE_CUE);
        if (cues.isEmpty()) {
            return;
        }
        Block cue = cues.get(0);
        String above = page.prose(from, cue.from());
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
        if (page.hasContent(cue.to(), end) && (sure || exercise)) {
            from = cue.to();
            cued = true;
        } else if (!closesTask && !drawnAbove) {
            throw Teacher.because("formats.teacher.no-answer");
        }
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

    /** A drawing is the answer only if it is not the exercise's own, and nothing beside it may be the answer. */
    private void checkAlone(Block drawing) {
        String above = page.prose(from, drawing.from());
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
}
