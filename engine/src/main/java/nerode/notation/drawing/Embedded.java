package nerode.notation.drawing;

import java.util.List;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.machine.Labels;
import nerode.notation.machine.Machine;
import nerode.notation.regex.RegexReader;
import nerode.notation.source.Context;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;

/** Typed text inside another tool's file. This is the only way from a file format to the readers of typed text. */
public final class Embedded {
    private Embedded() {}

    public static Description grammar(Span text, Context context) {
        return GrammarReader.read(Tidy.of(text, Tidy.Mode.LABEL, context), context);
    }

    /** A regex in the notation of its tool, whatever the task's is. */
    public static Description regex(Span text, RegexNotation notation, Context context) {
        Context own = context.isOpen() ? context : new Context(context.options().with(notation), null);
        Reading reading =
                RegexReader.read(Tidy.of(text, Tidy.Mode.LABEL, own), own).get(0);
        reading.notes()
                .forEach(note -> context.note(note.key(), note.arguments().toArray()));
        return reading.description();
    }

    /** For tools that keep one symbol a label, or none for ε. Whatever else someone typed there is read as on paper. */
    public static List<Word> words(Span label, Machine machine, Context context) {
        Word literal = context.literal(label);
        return literal != null
                ? List.of(literal)
                : new Labels(machine, context).words(Tidy.of(label, Tidy.Mode.LABEL, context));
    }
}
