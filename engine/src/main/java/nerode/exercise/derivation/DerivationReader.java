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
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;

/** Reads a derivation: sentential forms with an arrow or a line break between them. */
public final class DerivationReader {
    private static final List<String> ARROW_INDICES = List.of("lm", "rm");

    private final Grammar grammar;
    private final Context context;
    private final Nonterminals nonterminals;
    private final List<Located<Word>> forms = new ArrayList<>();

    private DerivationReader(Grammar grammar) {
        this.grammar = grammar;
        this.context = new Context(ReadOptions.over(grammar.alphabet()));
        this.nonterminals = ExerciseText.nonterminals(grammar, context);
    }

    /** A form that repeats the one before it is dropped, and a text that begins with an arrow begins at the start symbol. */
    public static List<Located<Word>> read(String text, Grammar grammar) {
        DerivationReader reader = new DerivationReader(grammar);
        List<Tokens> lines = new ArrayList<>();
        for (Tokens written : ExerciseText.lines(text, reader.context)) {
            Tokens line = reader.withoutReason(ExerciseText.withoutLabel(written));
            if (!line.isEmpty()) {
                lines.add(line.isFree(line.size() - 1, ".,;") ? line.upTo(line.size() - 1) : line);
            }
        }
        // Some write the start symbol before every line's arrow, as the left side of a chain of equations.
        boolean restated = lines.stream().allMatch(reader::startsWithStart);
        for (Tokens line : lines) {
            reader.line(restated ? line.from(reader.nonterminals.nameEnd(line, 0)) : line);
        }
        if (reader.forms.isEmpty()) {
            throw Source.original(text).fault(0, "notation.empty");
        }
        return reader.forms;
    }

    private boolean startsWithStart(Tokens line) {
        int arrow = nonterminals.nameEnd(line, 0);
        String start = grammar.symbols().nonterminals().get(grammar.start());
        return nonterminals.named(line.upTo(arrow)).equals(start) && arrowEnd(line, arrow) > arrow;
    }

    /** Without the rule that is cited behind a step: {@code [S -> aSb]}, {@code (rule 2)}. */
    private Tokens withoutReason(Tokens line) {
        for (int i = 1; i < line.size() && line.isAny(line.size() - 1, ")]"); i = line.skip(i)) {
            if (line.isSpaced(i) && line.from(i).isGroup("([") && isReason(line.from(i))) {
                return line.upTo(i);
            }
        }
        return line;
    }

    private boolean isReason(Tokens group) {
        Tokens inside = group.inner();
        boolean foreign = !inside.isEmpty() && !Words.isItem(inside, 0) && nonterminals.nameEnd(inside, 0) == 0;
        return !group.isSymbol(0) || foreign || (inside.arrow() > 0 && !context.has('>'));
    }

    private void line(Tokens line) {
        int start = 0;
        for (int i = 0; i < line.size(); ) {
            int end = arrowEnd(line, i);
            if (end == i) {
                i++;
                continue;
            }
            form(line.slice(start, i));
            if (forms.isEmpty()) {
                forms.add(new Located<>(Word.of(~grammar.start()), line.place(0)));
            }
            if (line.isFree(end, "*+^")) {
                throw line.fault(end, "answer.derivation.several-steps");
            }
            start = end;
            i = end;
        }
        form(line.from(start));
    }

    /** An arrow that the alphabet can spell is one only between spaces. It may have an index, such as lm. */
    private static int arrowEnd(Tokens line, int i) {
        boolean dashIsSymbol = line.is(i, '-') && line.isSymbol(i) && !line.is(i + 1, '>');
        int end = line.arrowEnd(i) > 0 && !dashIsSymbol ? line.arrowEnd(i) : line.isFree(i, "=⊢,") ? i + 1 : i;
        if (end == i || Words.spells(line.slice(i, end))) {
            return !line.isGlued(i) && !line.isGlued(end) && !line.is(end - 1, '=') ? end : i;
        }
        return indexEnd(line, end);
    }

    private static int indexEnd(Tokens line, int from) {
        if (!line.isGlued(from) || line.isSymbol(from)) {
            return from;
        }
        if (!line.is(from, '_')) {
            return ARROW_INDICES.contains(line.word(from)) ? line.wordEnd(from) : from;
        }
        int end = from + 2;
        while (line.is(end, Trait.LOWERED) || (line.is(end, 'm') && line.isAny(end - 1, "lr") && line.isGlued(end))) {
            end++;
        }
        return Math.min(end, line.size());
    }

    private void form(Tokens text) {
        if (text.isEmpty()) {
            return;
        }
        Word form = nonterminals.form(text);
        for (int i = 0; nonterminals.names().size() > grammar.nonterminalCount(); i++) {
            String name = nonterminals.names().get(grammar.nonterminalCount());
            if (nonterminals.named(text.slice(i, nonterminals.nameEnd(text, i))).equals(name)) {
                throw ExerciseText.unknownNonterminal(text.from(i), name, grammar);
            }
        }
        if (forms.isEmpty() || !forms.get(forms.size() - 1).value().equals(form)) {
            ExerciseText.add(forms, new Located<>(form, text.place(0)), text);
        }
    }
}
