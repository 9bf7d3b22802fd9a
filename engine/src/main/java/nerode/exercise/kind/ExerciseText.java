package nerode.exercise.kind;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.contextfree.Grammar;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.notation.DescriptionReader;
import nerode.notation.grammar.Nonterminals;
import nerode.notation.source.Context;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.Tidy;

/** What the readers of answers to exercises share. */
public final class ExerciseText {
    /** The words, forms, cells or rules of one answer. */
    private static final int MOST_PARTS = 10_000;

    private ExerciseText() {}

    /** The lines that say something, in plain signs. */
    public static List<Span> lines(String text, Context context) {
        // Refuses what is too large or a document, as for a file.
        DescriptionReader.decode(text.getBytes(StandardCharsets.UTF_8));
        Span original = Source.original(text);
        List<Span> lines = Tidy.of(original, Tidy.Mode.TEXT, context).lines();
        if (lines.isEmpty()) {
            throw original.fault(0, "notation.empty");
        }
        return lines;
    }

    /** Without a number, or words and a colon, in front: {@code 2.}, {@code Leftmost derivation:}, {@code j = 1:}. */
    public static Span withoutLabel(Span line, Context context) {
        int colon = 0;
        while (Character.isLetterOrDigit(line.at(colon)) || line.isAny(colon, " -=")) {
            colon++;
        }
        boolean label = colon > 0 && line.at(colon) == ':' && !line.isAny(colon + 1, ":=") && !context.has(':');
        return label ? line.after(colon + 1) : Fields.withoutNumber(line, context);
    }

    /** Those of some signs that are free to have a special meaning. */
    public static String free(String signs, Context context) {
        return signs.chars()
                .mapToObj(Character::toString)
                .filter(sign -> context.alphabet().symbols().stream().noneMatch(symbol -> symbol.contains(sign)))
                .collect(Collectors.joining());
    }

    public static <T> void add(List<T> parts, T part, Span place) {
        if (parts.size() == MOST_PARTS) {
            throw place.fault(0, "answer.too-many-parts", MOST_PARTS);
        }
        parts.add(part);
    }

    /** A grammar's nonterminals under their numbers. A name that spells a word needs its angle brackets. */
    public static Nonterminals nonterminals(Grammar grammar, Context context) {
        Set<String> names = new LinkedHashSet<>(grammar.symbols().nonterminals());
        Set<String> bare = names.stream()
                .filter(name -> !context.spells(Source.original(name)))
                .collect(Collectors.toSet());
        return new Nonterminals(names, bare, context);
    }

    public static InputException unknownNonterminal(Span place, String name, Grammar grammar) {
        String known = Message.excerpt(String.join(", ", grammar.symbols().nonterminals()));
        return place.fault(0, "answer.no-nonterminal", Message.excerpt(name), known);
    }
}
