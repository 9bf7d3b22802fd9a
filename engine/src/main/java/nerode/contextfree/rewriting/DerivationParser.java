package nerode.contextfree.rewriting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;

/** Tells whether a nonterminal derives a sentential form, by parsing the form as a word over a wider alphabet. */
public final class DerivationParser {
    private final int letters;
    private final Symbols symbols;
    private final List<Grammar.Rule> rules;

    /**
     * A form may have nonterminals of another grammar.
     *
     * @param standsFor for each of those, the nonterminals of this grammar that it may be read as
     */
    public DerivationParser(Symbols own, Collection<Grammar.Rule> ownRules, List<BitSet> standsFor, Budget budget) {
        budget.spend(
                (long) Budget.OBJECT / 2 * (ownRules.size() + own.alphabet().size() + standsFor.size()));
        letters = own.alphabet().size();
        Alphabet wider = Alphabet.of(IntStream.range(0, letters + standsFor.size())
                .mapToObj(Integer::toString)
                .toList());
        symbols = new Symbols(wider, own.nonterminals());
        rules = new ArrayList<>(ownRules);
        for (int other = 0; other < standsFor.size(); other++) {
            Word letter = Word.of(letters + other);
            standsFor.get(other).stream().forEach(nonterminal -> rules.add(new Grammar.Rule(nonterminal, letter)));
        }
    }

    public boolean derives(int nonterminal, Word form, Budget budget) {
        budget.spend((long) Budget.OBJECT / 4 * rules.size());
        Word word = form.map(symbol -> Symbols.isTerminal(symbol) ? symbol : letters + ~symbol);
        return Earley.parse(new Grammar(symbols, nonterminal, rules), word, budget)
                .accepts();
    }
}
