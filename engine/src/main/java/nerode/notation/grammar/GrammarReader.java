package nerode.notation.grammar;

import nerode.core.Description;
import nerode.core.Index;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads a grammar from text. */
public final class GrammarReader {
    private GrammarReader() {}

    public static Description read(Span text, Context context) {
        RuleLines lines = new RuleLines(text, context);
        LeftSides leftSides = new LeftSides(lines.rules(), context);
        Nonterminals nonterminals = leftSides.nonterminals();
        Index<String> names = nonterminals.names();
        int start = start(lines, leftSides, names, context);
        GrammarBuilding grammar = new GrammarBuilding(context);
        Span previous = null;
        Word left = Word.EMPTY;

        for (RuleLines.Rule rule : lines.rules()) {
            if (rule.left() != previous) {
                previous = rule.left();
                left = leftSides.isSeveral(previous)
                        ? nonterminals.form(previous)
                        : Word.of(~names.add(Nonterminals.nameOf(previous)));
            }

            grammar.add(left, right(rule, nonterminals, context), rule.left());
        }
        return grammar.build(names.values(), start);
    }

    /** The right side, or null for ∅. */
    private static @Nullable Word right(RuleLines.Rule rule, Nonterminals nonterminals, Context context) {
        Span right = rule.right();
        if (right.isEmpty()) {
            context.note("notation.note.empty-alternative", rule.left().excerpt());
        }
        if ((right.is("∅") || (right.is("{}") && !context.isOpen())) && !context.spells(right)) {
            context.note("notation.note.empty-set-alternative", rule.left().excerpt());
            return null;
        }
        if (nonterminals.namesEmptyWord(right)) {
            context.note("notation.note.read-as-empty", right.excerpt());
            return Word.EMPTY;
        }
        if (right.is("E") && !context.has('E') && !nonterminals.isDeclared("E")) {
            context.note("notation.note.e-not-empty");
        }
        return nonterminals.form(right);
    }

    private static int start(RuleLines lines, LeftSides leftSides, Index<String> names, Context context) {
        Span named = lines.start();
        if (named != null) {
            int start = names.find(Nonterminals.nameOf(named));
            if (start < 0) {
                throw named.fault("notation.grammar.unknown-start");
            }
            return start;
        }
        Span first = lines.rules().get(0).left();
        Span inTuple = lines.tupleStart();
        if (inTuple != null && names.find(Nonterminals.nameOf(inTuple)) >= 0) {
            return names.find(Nonterminals.nameOf(inTuple));
        }
        if (leftSides.isSeveral(first)) {
            throw first.fault("notation.grammar.several-start");
        }
        if (names.find("S") > 0 && !isUsed("S", lines)) {
            context.note("notation.note.start-is-first", first.excerpt());
        }
        return 0;
    }

    /** Whether a rule of another nonterminal mentions the name. */
    private static boolean isUsed(String name, RuleLines lines) {
        for (RuleLines.Rule rule : lines.rules()) {
            if (!rule.left().is(name) && rule.right().indexOf(name, 0) >= 0) {
                return true;
            }
        }
        return false;
    }
}
