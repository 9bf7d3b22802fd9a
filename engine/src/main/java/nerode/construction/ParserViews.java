package nerode.construction;

import java.util.ArrayList;
import java.util.List;
import nerode.construction.working.Working;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.ParseTree;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Word;

/** What the parsers do with a word, written into a {@link Working}. */
public final class ParserViews {
    private final Grammar grammar;
    private final Word word;
    private final Working working;
    private final Budget budget;

    /** A source that is no grammar is converted to one first. */
    public ParserViews(Description source, Word word, Working working, Budget budget) {
        this.grammar = new Converter(working, budget).grammar(source);
        this.word = word;
        this.working = working;
        this.budget = budget;
    }

    public void cykTable() {
        Grammar normal = CykTable.misfit(grammar, budget).isEmpty()
                ? grammar
                : working.stage("construction.view.cnf", new Converter(Working.silent(), budget).chomsky(grammar));
        working.step(word.isEmpty() ? "construction.view.no-table" : "construction.view.cyk");
        if (!word.isEmpty()) {
            new CykTable(normal, word, budget).tabulate(working);
        }
    }

    public void earleySets() {
        Earley parse = Earley.parse(grammar, word, budget);
        for (int at = 0; at <= parse.symbolsRead(); at++) {
            working.step("construction.view.earley", at, grammar.alphabet().quote(word.slice(0, at)));
            for (Earley.DottedRule item : parse.items(at)) {
                working.detail("[" + dotted(grammar, item.rule(), item.dot()) + ", " + item.origin() + "]");
            }
        }
    }

    public void leftmostDerivation() {
        List<ParseTree> trees = Earley.parse(grammar, word, budget).trees();
        working.step(trees.isEmpty() ? "construction.view.no-derivation" : "construction.view.derivation");
        if (trees.isEmpty()) {
            return;
        }
        Word form = Word.of(~grammar.start());
        working.detail(grammar.symbols().show(form));
        int at = 0;
        for (Grammar.Rule rule : trees.get(0).leftmost()) {
            while (Symbols.isTerminal(form.at(at))) {
                at++;
            }
            form = form.replace(at, at + 1, rule.right());
            working.detail("⇒ " + grammar.symbols().show(form));
        }
    }

    /** As {@code S → a • S b}. A negative left side is a new start symbol. */
    static String dotted(Grammar grammar, Grammar.Rule rule, int dot) {
        List<String> names = new ArrayList<>(
                rule.right().stream().mapToObj(grammar.symbols()::name).toList());
        names.add(dot, "•");
        String left = rule.left() < 0 ? grammar.name(grammar.start()) + "'" : grammar.name(rule.left());
        return left + " → " + String.join(" ", names);
    }
}
