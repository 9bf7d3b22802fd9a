package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Description;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/** Collects rules as a reader finds them, and makes a context-free grammar of them where it can. */
public final class GrammarBuilding {
    private static final int MAX_NAMED = 8;

    private final Context context;
    private final List<GeneralGrammar.Rule> rules = new ArrayList<>();
    private final BitSet defined = new BitSet();
    private final BitSet usedByOthers = new BitSet();
    private boolean general;
    private long leftSymbols;

    public GrammarBuilding(Context context) {
        this.context = context;
    }

    /** Adds a rule. A null right side is ∅: it adds nothing, but the author knows that. */
    public void add(Word left, @Nullable Word right, Tokens place) {
        leftSymbols += left.length();
        Limits.checkWork(leftSymbols, place.place(0));
        boolean found = false;
        for (int i = 0; i < left.length(); i++) {
            if (Symbols.isNonterminal(left.at(i))) {
                defined.set(~left.at(i));
                found = true;
            }
        }
        if (!found) {
            throw place.fault("notation.grammar.no-nonterminal");
        }
        if (right != null) {
            general |= left.length() > 1;
            right.stream()
                    .filter(symbol -> Symbols.isNonterminal(symbol) && symbol != left.at(0))
                    .forEach(symbol -> usedByOthers.set(~symbol));
            Limits.add(rules, new GeneralGrammar.Rule(left, right), place.place(0));
        }
    }

    /** Whether a rule of another nonterminal mentions this one. */
    boolean isUsed(int nonterminal) {
        return usedByOthers.get(nonterminal);
    }

    public Description build(List<String> names, int start) {
        List<String> idle = new ArrayList<>();
        for (int n = defined.nextClearBit(0);
                n < names.size() && idle.size() < MAX_NAMED;
                n = defined.nextClearBit(n + 1)) {
            idle.add(Message.excerpt(names.get(n)));
        }
        if (!idle.isEmpty()) {
            context.note("notation.note.no-rule", idle);
        }
        Symbols symbols = new Symbols(context.alphabet(), names);
        if (general) {
            return new GeneralGrammar(symbols, start, rules);
        }
        List<Grammar.Rule> contextFree = new ArrayList<>();
        for (GeneralGrammar.Rule rule : rules) {
            contextFree.add(new Grammar.Rule(~rule.left().at(0), rule.right()));
        }
        return new Grammar(symbols, start, contextFree);
    }
}
