package nerode.notation.drawing;

import java.util.List;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.machine.EdgeWords;
import nerode.notation.outline.Outline;
import nerode.notation.regex.RegexReader;
import nerode.notation.source.Context;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import nerode.notation.token.Tokens;

/** Typed text inside another tool's file. */
public final class Embedded {
    private Embedded() {}

    public static Description grammar(Span text, Context context) {
        Tokens tokens = Lexer.read(text, Lexer.Mode.LABEL, context);
        return GrammarReader.read(tokens, new Outline(tokens), context);
    }

    /** A regex in the notation of its tool, whatever the task's is. */
    public static Description regex(Span text, RegexNotation notation, Context context) {
        context.settle(notation);
        return RegexReader.read(Lexer.read(text, Lexer.Mode.LABEL, context), context);
    }

    /** For tools that keep one symbol a label, or none for ε. Whatever else someone typed there is read as on paper. */
    public static List<Word> words(Span label, Context context) {
        Word literal = context.literal(label);
        return literal != null ? List.of(literal) : EdgeWords.of(Lexer.read(label, Lexer.Mode.LABEL, context), context);
    }
}
