package nerode.contextfree.words;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.Word;

/** A shortest word of each nonterminal of a reduced grammar, by Knuth's generalisation of Dijkstra's algorithm (1977). */
public final class ShortestWords {
    /** Lengths can be exponential in the grammar's size; sums stop here, far above any word that is written out. */
    private static final long LENGTH_CAP = 1L << 40;

    private final Map<Integer, Grammar.Rule> bestRules = new HashMap<>();
    private final long[] lengths;

    private record Candidate(long length, int rule) {}

    public ShortestWords(Grammar grammar) {
        List<Grammar.Rule> rules = grammar.rules();
        List<List<Integer>> occurrences = SymbolSets.occurrences(grammar);
        lengths = new long[grammar.nonterminalCount()];
        long[] waiting = new long[rules.size()];
        PriorityQueue<Candidate> ready =
                new PriorityQueue<>(Comparator.comparingLong(Candidate::length).thenComparingInt(Candidate::rule));
        for (int r = 0; r < rules.size(); r++) {
            waiting[r] =
                    rules.get(r).right().stream().filter(Symbols::isNonterminal).count();
            if (waiting[r] == 0) {
                ready.add(new Candidate(length(rules.get(r).right()), r));
            }
        }
        while (!ready.isEmpty()) {
            Candidate next = ready.remove();
            Grammar.Rule rule = rules.get(next.rule());
            if (bestRules.putIfAbsent(rule.left(), rule) == null) {
                lengths[rule.left()] = next.length();
                for (int r : occurrences.get(rule.left())) {
                    if (--waiting[r] == 0) {
                        ready.add(new Candidate(length(rules.get(r).right()), r));
                    }
                }
            }
        }
    }

    /** The length of a form's shortest word. */
    public long length(Word form) {
        long length = 0;
        for (int i = 0; i < form.length(); i++) {
            length = Math.min(LENGTH_CAP, length + (Symbols.isTerminal(form.at(i)) ? 1 : lengths[~form.at(i)]));
        }
        return length;
    }

    /** A shortest word of a form. */
    public Word of(Word form, Budget budget) {
        IntList word = new IntList();
        IntList open = new IntList();
        form.reverse().stream().forEach(open::add);
        while (!open.isEmpty()) {
            budget.spend(16);
            int symbol = open.removeLast();
            if (Symbols.isTerminal(symbol)) {
                word.add(symbol);
            } else if (lengths[~symbol] > 0) {
                Objects.requireNonNull(bestRules.get(~symbol)).right().reverse().stream()
                        .forEach(open::add);
            }
        }
        return word.toWord();
    }
}
