package nerode.exercise.derivation;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.core.Word;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.grammar.Nonterminals;
import nerode.notation.source.Context;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Reads a derivation: sentential forms with an arrow or a line break between them. */
public final class DerivationReader {
    private static final List<String> ARROW_INDICES =
            List.of("_lm", "_rm", "_l", "_r", "_L", "_R", "_G", "lm ", "rm ", "ₗₘ", "ₗ", "ᵣ");

    private final Grammar grammar;
    private final Context context;
    private final Nonterminals nonterminals;
    private final List<Located<Word>> forms = new ArrayList<>();

    private DerivationReader(Grammar grammar) {
        this.grammar = grammar;
        this.context = new Context(ReadOptions.over(grammar.alphabet()), null);
        this.nonterminals = ExerciseText.nonterminals(grammar, context);
    }

    /** A form that repeats the one before it is dropped, and a text that begins with an arrow begins at the start symbol. */
    public static List<Located<Word>> read(String text, Grammar grammar) {
        DerivationReader reader = new DerivationReader(grammar);
        String stops = ExerciseText.free(".,;", reader.context);
        List<Span> lines = new ArrayList<>();
        for (Span written : ExerciseText.lines(text, reader.context)) {
            Span line = reader.withoutReason(ExerciseText.withoutLabel(written, reader.context));
            if (!line.isEmpty()) {
                lines.add(line.isAny(line.length() - 1, stops) ? line.before(line.length() - 1) : line);
            }
        }
        // Some write the start symbol before every line's arrow, as the left side of a chain of equations.
        String start = grammar.symbols().nonterminals().get(grammar.start());
        boolean restated = lines.stream().allMatch(line -> reader.startsWithStep(line, start));
        for (Span line : lines) {
            reader.line(restated ? line.after(start.length()) : line);
        }
        if (reader.forms.isEmpty()) {
            throw Source.original(text).fault(0, "notation.empty");
        }
        return reader.forms;
    }

    private boolean startsWithStep(Span line, String name) {
        int arrow = line.skipSpaces(name.length());
        return line.has(0, name) && arrowEnd(line, arrow) > arrow;
    }

    /** Without the rule that is cited behind a step: {@code [S -> aSb]}, {@code (rule 2)}. */
    private Span withoutReason(Span line) {
        for (int i = 1; i < line.length() && line.isAny(line.length() - 1, ")]"); i++) {
            if (line.isSpace(i - 1) && line.isAny(i, "([")) {
                int end = Fields.groupEnd(line, i);
                if (end == line.length() && isReason(line.after(i))) {
                    return line.before(i);
                }
                i = end < 0 ? line.length() : end;
            }
        }
        return line;
    }

    private boolean isReason(Span group) {
        Span inside = group.inner();
        boolean foreign = context.symbolLength(inside, 0) == 0
                && nonterminals.nameEnd(inside, 0) == 0
                && context.emptyWordLength(inside, 0) == 0;
        return !context.has(group.at(0))
                || (foreign && !inside.isEmpty())
                || (Fields.arrow(inside, 0) > 0 && !context.has('>'));
    }

    private void line(Span line) {
        int start = 0;
        for (int i = 0; i < line.length(); ) {
            int end = arrowEnd(line, i);
            if (end == i) {
                i = Fields.skipQuoted(line, i);
                continue;
            }
            form(line.slice(start, i).strip());
            if (forms.isEmpty()) {
                forms.add(new Located<>(Word.of(~grammar.start()), line));
            }
            if (line.isAny(end, "*+^") && !context.has(line.at(end))) {
                throw line.fault(end, "answer.derivation.several-steps");
            }
            start = end;
            i = end;
        }
        form(line.after(start));
    }

    /** An arrow that the alphabet can spell is one only between spaces. */
    private int arrowEnd(Span line, int i) {
        int length = line.has(i, "-->") && !context.has('-') ? 3 : Fields.arrowLength(line, i);
        int end = i + (length == 0 && line.isAny(i, "=⊢,") && context.symbolLength(line, i) == 0 ? 1 : length);
        if (end == i) {
            return i;
        }
        if (context.spells(line.slice(i, end))) {
            boolean spaced = (i == 0 || line.isSpace(i - 1)) && (end == line.length() || line.isSpace(end));
            return spaced && line.at(end - 1) != '=' ? end : i;
        }
        return end
                + ARROW_INDICES.stream()
                        .filter(index -> line.has(end, index) && context.symbolLength(line, end) == 0)
                        .mapToInt(String::length)
                        .findFirst()
                        .orElse(0);
    }

    private void form(Span text) {
        if (text.isEmpty()) {
            return;
        }
        Word form = nonterminals.form(text);
        if (nonterminals.names().size() > grammar.nonterminalCount()) {
            String name = nonterminals.names().get(grammar.nonterminalCount());
            throw ExerciseText.unknownNonterminal(
                    text.after(Math.max(0, text.toString().indexOf(name))), name, grammar);
        }
        if (forms.isEmpty() || !forms.get(forms.size() - 1).value().equals(form)) {
            ExerciseText.add(forms, new Located<>(form, text), text);
        }
    }
}
