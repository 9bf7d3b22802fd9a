package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.sets.automata.Dfas;

/** The rules for the words of a DFA: alone, around a form with their mirror images, or as palindromes. */
final class Mirrors {
    /** The words from a state on. */
    private record Rest(int id, int state) {}

    /** The words that lead from a state to one of some others. */
    private record Middle(int id, int from, BitSet to) {}

    private final Rules rules;
    private final Dfas dfas;

    Mirrors(Rules rules, Dfas dfas) {
        this.rules = rules;
        this.dfas = dfas;
    }

    /** The words of a piece. */
    Word alone(Dfa domain, Piece piece) {
        return around(domain, piece, Word.EMPTY, new Piece("", false, Word.EMPTY));
    }

    /** Two pieces of one variable, the second read backwards. */
    Word around(Dfa domain, Piece left, Word inner, Piece right) {
        int id = rules.id(domain, left.spell(0), left.base() == null, inner, right.spell(0), right.base() == null);
        return rest(
                new Rest(id, 0),
                domain,
                inner,
                (symbol, form) -> left.spell(symbol).concat(form).concat(right.spell(symbol)));
    }

    private Word rest(Rest key, Dfa dfa, Word inner, BiFunction<Integer, Word, Word> wrap) {
        return rules.nonterminal(key, () -> {
            List<Word> forms = new ArrayList<>();
            for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
                forms.add(wrap.apply(symbol, rest(new Rest(key.id, dfa.step(key.state, symbol)), dfa, inner, wrap)));
            }
            if (dfa.isAccepting(key.state)) {
                forms.add(inner);
            }
            return forms;
        });
    }

    /** The words of a DFA that are palindromes, or that are none. They are derived from both ends inwards. */
    Word palindromes(Dfa domain, boolean wanted) {
        return middle(new Middle(rules.id(domain, wanted), 0, Dfas.accepting(domain)), domain, wanted);
    }

    private Word middle(Middle key, Dfa dfa, boolean wanted) {
        return rules.nonterminal(key, () -> {
            List<Word> forms = new ArrayList<>();
            for (int last = 0; last < dfa.symbolCount(); last++) {
                BitSet to = dfas.before(dfa, key.to, last);
                for (int first = 0; first < dfa.symbolCount(); first++) {
                    int from = dfa.step(key.from, first);
                    if (first == last || !wanted) {
                        Word inner = first == last
                                ? middle(new Middle(key.id, from, to), dfa, wanted)
                                : alone(dfas.between(dfa, from, to::get), new Piece("", false, null));
                        forms.add(Word.of(first).concat(inner).append(last));
                    }
                }
                if (wanted && to.get(key.from)) {
                    forms.add(Word.of(last));
                }
            }
            if (wanted && key.to.get(key.from)) {
                forms.add(Word.EMPTY);
            }
            return forms;
        });
    }
}
