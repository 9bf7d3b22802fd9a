package nerode.notation.jflap;

import nerode.core.Description;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.grammar.GrammarBuilding;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;
import nerode.notation.xml.Xml;

/** The rows of a JFLAP grammar, in which each character is a symbol unless the file declares longer variables. */
final class JflapGrammar {
    private final Context context;
    private final NameMatcher variables;
    private final Index<String> names = new Index<>();
    private final GrammarBuilding grammar;

    JflapGrammar(NameMatcher variables, Context context) {
        this.context = context;
        this.variables = variables;
        this.grammar = new GrammarBuilding(context);
    }

    /** Reads rows with the given names for their sides. Without {@code start}, the first left side is the start. */
    Description read(Xml parent, String leftName, String rightName, String start) {
        if (!start.isEmpty()) {
            names.add(start);
        }
        for (Xml row : parent.all("production")) {
            Span left = row.child(leftName).text();
            Span right = row.child(rightName).text();
            if (left.strip().isEmpty()) {
                if (!right.strip().isEmpty()) {
                    context.note("notation.note.jflap-no-left", right.excerpt());
                }
                continue;
            }
            boolean first = names.size() == 0;
            Tokens leftSide = tokens(left);
            Word form = form(leftSide);
            if (first && form.length() > 1) {
                throw left.fault("notation.grammar.several-start");
            }
            boolean listed = right.containsAny("|") && !context.has('|');
            if (listed) {
                context.note("notation.note.jflap-bar");
            }
            for (Tokens alternative : tokens(right).split(listed ? "|" : "")) {
                grammar.add(form, form(alternative), leftSide);
            }
        }
        if (names.size() == 0) {
            throw parent.text().fault(0, "notation.grammar.no-rules");
        }
        return grammar.build(names.values(), 0);
    }

    private Tokens tokens(Span side) {
        if (side.containsAny(" ") && !context.has(' ')) {
            context.note("notation.note.jflap-spaces");
        }
        return Lexer.read(side, Lexer.Mode.FIELD, context);
    }

    private Word form(Tokens text) {
        IntList form = new IntList();
        for (int i = 0; i < text.size(); ) {
            int end = variableEnd(text, i);
            if (end > i) {
                form.add(~names.add(text.slice(i, end).name()));
            } else if (text.is(i, Token.Kind.EMPTY_WORD) || (text.size() == 1 && text.isFree(0, "!"))) {
                context.note("notation.note.jflap-label", text.at(i).text(), "ε");
            } else {
                Words.add(text, i, form, context);
            }
            i = Math.max(end, i + 1);
        }
        return form.toWord();
    }

    private int variableEnd(Tokens text, int i) {
        int declared = variables.end(text, i);
        if (declared > i || !text.at(i).isCapital()) {
            return declared;
        }
        int end = i + 1;
        while (text.isGlued(end) && text.isFree(end, "0123456789'_")) {
            end++;
        }
        if (end > i + 1) {
            context.note("notation.note.jflap-long-variable", text.slice(i, end).excerpt());
        }
        return end;
    }
}
