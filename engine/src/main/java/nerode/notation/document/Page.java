package nerode.notation.document;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.file.Rewrite;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/** A document as a scanner leaves it: its text with blanks for mere layout, its headings, and the parts that stand out. */
final class Page {
    /** A stretch of the text. */
    record Block(Kind kind, int from, int to) {}

    enum Kind {
        /** A picture or a listing that a file format can read. */
        DRAWING,
        /** A TikZ picture that shows no sign of states. */
        FIGURE,
        /** A picture or a text from another file. */
        IMAGE,
        /** A displayed formula, a table or a listing. */
        SET_OFF,
        /** Words such as "Answer:". */
        CUE,
        /** The start of a solution's environment, or the end of an exercise's. */
        SURE_CUE,
        /** What defines a macro, a style or a colour. */
        DEFINITION
    }

    /** Of longer prose only this much is searched for an exercise's wording. */
    static final int LONGEST_PROSE = 20_000;

    private static final int MAX_HEADINGS = 20_000;

    private final Span source;
    private final String written;
    private final char[] characters;
    private final List<Block> blocks = new ArrayList<>();
    private final List<DocumentHeading> headings = new ArrayList<>();
    private int start;

    /** {@code written} is the source with blanks for its comments. */
    Page(Span source, String written) {
        this.source = source;
        this.written = written;
        this.characters = written.toCharArray();
    }

    Span source() {
        return source;
    }

    int length() {
        return characters.length;
    }

    /** Where the body starts. */
    int start() {
        return start;
    }

    /** Drops what was found in a preamble, but for its definitions. */
    void startAt(int index) {
        start = index;
        blank(0, index);
        blocks.removeIf(block -> block.kind() != Kind.DEFINITION);
        headings.clear();
    }

    void add(Kind kind, int from, int to) {
        Limits.add(blocks, new Block(kind, from, to), source);
    }

    void add(DocumentHeading heading) {
        if (headings.size() == MAX_HEADINGS) {
            throw source.fault(heading.from(), "notation.too-many-parts", MAX_HEADINGS);
        }
        headings.add(heading);
    }

    void blank(int from, int to) {
        Rewrite.blank(characters, from, to);
    }

    boolean isBlank(int index) {
        return Character.isWhitespace(characters[index]);
    }

    List<DocumentHeading> headings() {
        return headings;
    }

    /** Those of some kinds that start in a stretch, in order. */
    List<Block> blocks(int from, int to, Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return blocks.stream()
                .filter(block -> wanted.contains(block.kind()) && block.from() >= from && block.from() < to)
                .toList();
    }

    /** Without layout and headings. */
    String text(int from, int to) {
        return new String(characters, from, to - from);
    }

    /** Whether a stretch holds anything but layout. */
    boolean hasContent(int from, int to) {
        return text(from, to).codePoints().anyMatch(c -> !Character.isWhitespace(c) && "\\{}".indexOf(c) < 0)
                || !blocks(from, to, Kind.DRAWING, Kind.FIGURE, Kind.IMAGE).isEmpty();
    }

    /** The end of a stretch as it is written. */
    String prose(int from, int to) {
        return written(Math.max(from, to - LONGEST_PROSE), to);
    }

    /** With layout and headings. */
    String written(int from, int to) {
        return written.substring(from, to);
    }

    /** A stretch of the text, with blanks for all that stands before it. */
    Span from(int from, int to) {
        char[] kept = text(0, to).toCharArray();
        Rewrite.blank(kept, 0, from);
        return Rewrite.inPlace(source.slice(0, to), kept);
    }

    /** A block as it is written, comments included. A TikZ picture keeps the definitions above it. */
    Span withDefinitions(Block block) {
        char[] kept = source.slice(0, block.to()).toString().toCharArray();
        int done = 0;
        boolean tikz = written(block.from(), block.to()).contains("\\begin{tikzpicture}");
        for (Block definition : blocks(0, tikz ? block.from() : 0, Kind.DEFINITION)) {
            Rewrite.blank(kept, done, definition.from());
            done = definition.to();
        }
        Rewrite.blank(kept, done, block.from());
        return Rewrite.inPlace(source.slice(0, block.to()), kept);
    }
}
