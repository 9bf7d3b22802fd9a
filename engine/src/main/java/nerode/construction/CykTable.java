package nerode.construction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Cnf;
import nerode.contextfree.Cyk;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.form.FormCheck;
import nerode.form.Requirement;

/** The CYK table of a word, in the nonterminals of a grammar as it was written, useless ones included. */
public final class CykTable {
    private final Grammar grammar;
    private final Word word;
    private final Cyk cyk;

    /** The grammar must be in Chomsky normal form. */
    public CykTable(Grammar grammar, Word word, Budget budget) {
        this.grammar = grammar;
        this.word = word;
        cyk = Cyk.parse(Cnf.asWritten(grammar, false), word, budget);
    }

    /** Why a grammar is not in Chomsky normal form. */
    public static Optional<Message> misfit(Grammar grammar, Budget budget) {
        return FormCheck.fault(Requirement.of(Requirement.Property.CNF), grammar, note -> {}, budget);
    }

    /** The nonterminals that derive the symbols from {@code from} up to {@code to}. */
    public BitSet cell(int from, int to) {
        BitSet cell = new BitSet();
        for (int n = 0; n < grammar.nonterminalCount(); n++) {
            cell.set(n, cyk.derives(n, from, to));
        }
        return cell;
    }

    void tabulate(Working working) {
        List<String> head = new ArrayList<>(List.of(""));
        word.stream().forEach(symbol -> head.add(grammar.alphabet().symbol(symbol)));
        working.table(head, word.length(), row -> {
            List<String> cells = new ArrayList<>(List.of(Integer.toString(row + 1)));
            for (int from = 0; from + row < word.length(); from++) {
                cells.add(Names.set(cell(from, from + row + 1).stream(), grammar::name));
            }
            return cells;
        });
    }
}
