package nerode.statement;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/**
 * Keeps the lines from an opening {@code $$} to the closing one together as a paragraph. Otherwise a line of the formula
 * that starts with {@code +} would begin a list, and one that is {@code =} would make a heading.
 */
final class FormulaLines extends AbstractBlockParser {
    private static final String FENCE = "$$";
    private static final int CODE_INDENT = 4;

    private final Lines block = new Lines();
    private final SourceLines lines = SourceLines.empty();
    private boolean closed;

    /** Stands in for the paragraph while lines are read, since any other block may break into a paragraph. */
    private static final class Lines extends CustomBlock {}

    static BlockStart start(ParserState state, MatchedBlockParser matched) {
        String line = state.getLine().getContent().toString().substring(state.getNextNonSpaceIndex());
        boolean opens =
                state.getIndent() < CODE_INDENT && line.startsWith(FENCE) && line.indexOf(FENCE, FENCE.length()) < 0;
        return opens && !closesFormula(matched.getParagraphLines().getContent())
                ? BlockStart.of(new FormulaLines()).atIndex(state.getNextNonSpaceIndex())
                : BlockStart.none();
    }

    /** Whether the lines before have an odd number of fences. */
    private static boolean closesFormula(String before) {
        return before.split("\\$\\$", -1).length % 2 == 0;
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return closed || state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        closed = !lines.isEmpty() && line.getContent().toString().contains(FENCE);
        lines.addLine(line);
    }

    @Override
    public void parseInlines(InlineParser parser) {
        Paragraph paragraph = new Paragraph();
        parser.parse(lines, paragraph);
        block.insertAfter(paragraph);
        block.unlink();
    }
}
