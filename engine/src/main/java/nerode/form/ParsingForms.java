package nerode.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.ParseTree;
import nerode.contextfree.classes.Ambiguity;
import nerode.contextfree.classes.LlConflict;
import nerode.contextfree.classes.LrAutomaton;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Message;
import nerode.core.Word;

/** The demands on how a grammar parses: unambiguous, LL(k) and LR(k). */
final class ParsingForms {
    private static final int LONGEST_SEARCHED = 64;
    /** A search that ends before this length has shown too little for a mark. */
    private static final int LEAST_SEARCHED = 8;

    private static final int LONGEST_TREE = 600;

    private ParsingForms() {}

    static Optional<Message> llConflict(Grammar grammar, int k, Budget budget) {
        return LlConflict.find(grammar, k, budget)
                .map(conflict -> Message.of(
                        "form.ll",
                        k,
                        lookahead(grammar, conflict.lookahead(), k),
                        grammar.show(conflict.first()),
                        grammar.show(conflict.second())));
    }

    static Optional<Message> lrConflict(Grammar grammar, int k, Budget budget) {
        return LrAutomaton.findConflict(grammar, k, budget)
                .map(conflict -> Message.of(
                        k == 0 ? "form.lr0" : "form.lr",
                        k,
                        Message.excerpt(grammar.symbols().show(conflict.prefix())),
                        lookahead(grammar, conflict.lookahead(), k),
                        action(grammar, conflict.reduce(), false),
                        action(grammar, conflict.rival(), conflict.rivalShifts())));
    }

    /** Ambiguity is undecidable. LR(1) proves its absence; else a search by length looks for a word with two trees. */
    static Optional<Message> ambiguity(Grammar grammar, Consumer<Message> notes, Budget budget) {
        if (budget.attempt(8, part -> LrAutomaton.findConflict(grammar, 1, part).isEmpty())
                .orElse(false)) {
            return Optional.empty();
        }
        Optional<Word> word = Optional.empty();
        int searched = -1;
        try {
            Ambiguity search = new Ambiguity(grammar, budget.part(2));
            while (word.isEmpty() && searched < LONGEST_SEARCHED) {
                word = search.next();
                searched++;
            }
        } catch (BudgetExceededException e) {
            if (searched < LEAST_SEARCHED) {
                throw e;
            }
        }
        if (word.isEmpty()) {
            notes.accept(Message.of("form.unambiguous-up-to", searched));
        }
        return word.map(found -> {
            List<ParseTree> trees = Earley.parse(grammar, found, budget).trees();
            return Message.of(
                    "form.ambiguous", grammar.alphabet().quote(found), show(trees.get(0)), show(trees.get(1)));
        });
    }

    private static String show(ParseTree tree) {
        String text = tree.bracketed();
        return text.length() <= LONGEST_TREE ? text : Message.excerpt(text);
    }

    /** A lookahead shorter than k stands before the end of the input. */
    private static Message lookahead(Grammar grammar, Word word, int k) {
        if (word.isEmpty()) {
            return Message.of("form.lookahead.end");
        }
        return Message.of(
                word.length() < k ? "form.lookahead.then-end" : "form.lookahead.word",
                grammar.alphabet().quote(word));
    }

    private static Message action(Grammar grammar, Grammar.Rule rule, boolean shifts) {
        if (rule.left() == LrAutomaton.ACCEPT) {
            return Message.of("form.action.accept");
        }
        return Message.of(shifts ? "form.action.shift" : "form.action.reduce", grammar.show(rule));
    }
}
