package nerode.statement;

import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Finds formulas within a paragraph. As in Pandoc, a single dollar sign has no space on its inner side and the closing
 * one no digit after it, so prices and the end marker of a parser's input stay text.
 */
final class InlineFormulas implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return InlineFormulas::parse;
    }

    private static ParsedInline parse(InlineParserState state) {
        Scanner scanner = state.scanner();
        scanner.next();
        Position afterDollar = scanner.position();
        Formula formula = formula(scanner, scanner.next('$'));
        return formula == null
                ? ParsedInline.of(new Formula.LoneDollar(), afterDollar)
                : ParsedInline.of(formula, scanner.position());
    }

    private static @Nullable Formula formula(Scanner scanner, boolean displayed) {
        Position start = scanner.position();
        if (!findDollar(scanner, /* outsideBraces= */ true)) {
            // A brace is left open. It is still a formula, and its fault is told when it is set.
            scanner.setPosition(start);
            findDollar(scanner, /* outsideBraces= */ false);
        }
        String tex = scanner.getSource(start, scanner.position()).getContent();
        if (tex.isBlank() || !scanner.next('$')) {
            return null;
        }
        boolean closed = displayed ? scanner.next('$') : tex.equals(tex.strip()) && !Character.isDigit(scanner.peek());
        return closed ? new Formula(tex, displayed) : null;
    }

    /** Within braces, a dollar sign belongs to a formula in a text in the formula. */
    private static boolean findDollar(Scanner scanner, boolean outsideBraces) {
        int depth = 0;
        for (; scanner.hasNext(); scanner.next()) {
            char sign = scanner.peek();
            if (sign == '$' && (depth <= 0 || !outsideBraces)) {
                return true;
            }
            depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
            if (scanner.next('\\') && !scanner.hasNext()) {
                break;
            }
        }
        return false;
    }
}
