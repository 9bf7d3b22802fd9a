package nerode.notation.jflap;

import java.util.List;
import nerode.core.Description;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.grammar.GrammarBuilding;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.NameMatcher;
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
            Word form = form(left);
            if (first && form.length() > 1) {
                throw left.fault("notation.grammar.several-start");
            }
            boolean listed = right.containsAny("|") && !context.has('|');
            if (listed) {
                context.note("notation.note.jflap-bar");
            }
            for (Span alternative : listed ? Fields.split(right, "|") : List.of(right)) {
                grammar.add(form, form(alternative), left);
            }
        }
        if (names.size() == 0) {
            throw parent.text().fault(0, "notation.grammar.no-rules");
        }
        return grammar.build(names.values(), 0);
    }

    private Word form(Span text) {
        IntList form = new IntList();
        for (int i = 0; i < text.length(); ) {
            int empty = context.emptyWordLength(text, i);
            int end = variableEnd(text, i);
            if (empty > end - i || (text.is("!") && !context.has('!') && !context.isOpen())) {
                context.note(
                        "notation.note.jflap-label",
                        text.slice(i, i + Math.max(1, empty)).toString(),
                        "ε");
                i += Math.max(1, empty);
            } else if (end > i) {
                form.add(~names.add(text.slice(i, end).toString()));
                i = end;
            } else if (text.isSpace(i) && context.symbolLength(text, i) == 0) {
                context.note("notation.note.jflap-spaces");
                i++;
            } else {
                i = context.readSymbol(text, i, form);
            }
        }
        return form.toWord();
    }

    private int variableEnd(Span text, int i) {
        int declared = variables.longest(text, i);
        int terminal = context.symbolLength(text, i);
        if (declared > 0 && declared >= terminal) {
            return i + declared;
        }
        if (!Character.isUpperCase(text.at(i)) || terminal > 1 || (text.at(i) == 'Λ' && terminal == 0)) {
            return i;
        }
        int end = i + 1;
        while (!context.isOpen() && text.isAny(end, "0123456789'_") && context.symbolLength(text, end) == 0) {
            end++;
        }
        if (end > i + 1) {
            context.note("notation.note.jflap-long-variable", text.slice(i, end).excerpt());
        }
        return end;
    }
}
