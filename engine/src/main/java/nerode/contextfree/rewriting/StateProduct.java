package nerode.contextfree.rewriting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Dfa;

/**
 * The product of a grammar and a small DFA (Bar-Hillel, Perles and Shamir 1961), with rules of the same shape as the
 * grammar's. A terminal of the product is a transition: {@code state * symbols + symbol}.
 */
public final class StateProduct {
    /** Sets of states are the bits of a long. */
    public static final int MOST_STATES = Long.SIZE;

    /** Derives those words of a nonterminal that lead from one state to another. */
    public record Triple(int from, int nonterminal, int to) {}

    /** The start of a right side of the product, and the state that it leads to. */
    private record Prefix(Word form, int state) {}

    private final Grammar grammar;
    private final Dfa dfa;
    private final Budget budget;

    /** For a nonterminal and a state, the states that its words lead to. */
    private final long[][] targets;

    private final Index<Triple> triples = new Index<>();
    private final List<Grammar.Rule> rules = new ArrayList<>();
    private final int startCount;

    /** Builds what is needed for the words that the DFA accepts. */
    public StateProduct(Grammar grammar, Dfa dfa, Budget budget) {
        if (dfa.stateCount() > MOST_STATES) {
            throw new IllegalArgumentException("too many states");
        }
        this.grammar = grammar;
        this.dfa = dfa;
        this.budget = budget;
        budget.spend((long) Long.BYTES * grammar.nonterminalCount() * dfa.stateCount());
        targets = new long[grammar.nonterminalCount()][dfa.stateCount()];
        findTargets();
        states(targets[grammar.start()][0])
                .filter(dfa::isAccepting)
                .forEach(end -> triples.add(new Triple(0, grammar.start(), end)));
        startCount = triples.size();
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        for (int t = 0; t < triples.size(); t++) {
            for (Grammar.Rule rule : byLeft.get(triples.get(t).nonterminal())) {
                addRules(t, rule.right());
            }
        }
    }

    /** The nonterminals of the product, by number. */
    public List<Triple> triples() {
        return triples.values();
    }

    public List<Grammar.Rule> rules() {
        return Collections.unmodifiableList(rules);
    }

    /** The first so many triples are those of the start symbol: one for each accepting state that it reaches. */
    public int startCount() {
        return startCount;
    }

    /** A grammar for the words that the DFA accepts, over the plain alphabet and with a new start symbol. */
    public Grammar intersection(String startName) {
        GrammarBuilder builder = new GrammarBuilder(grammar.alphabet(), budget);
        for (Triple triple : triples()) {
            builder.addNonterminal(
                    "[" + triple.from() + "," + grammar.name(triple.nonterminal()) + "," + triple.to() + "]");
        }
        for (Grammar.Rule rule : rules) {
            builder.addRule(rule.left(), rule.right().map(s -> Symbols.isTerminal(s) ? s % dfa.symbolCount() : s));
        }
        int start = builder.addNonterminal(startName);
        IntStream.range(0, startCount).forEach(t -> builder.addRule(start, Word.of(~t)));
        return builder.build(start);
    }

    private void findTargets() {
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Grammar.Rule rule : grammar.rules()) {
                for (int from = 0; from < dfa.stateCount(); from++) {
                    long reached = after(1L << from, rule.right(), 0);
                    grew |= (reached & ~targets[rule.left()][from]) != 0;
                    targets[rule.left()][from] |= reached;
                }
            }
        }
    }

    /** The states that a form leads to, from a place in it on. */
    private long after(long states, Word form, int place) {
        budget.spend(1 + (long) form.length() * dfa.stateCount());
        long current = states;
        for (int i = place; i < form.length(); i++) {
            long next = 0;
            for (long open = current; open != 0; open &= open - 1) {
                next |= after(Long.numberOfTrailingZeros(open), form.at(i));
            }
            current = next;
        }
        return current;
    }

    private long after(int state, int symbol) {
        return Symbols.isTerminal(symbol) ? 1L << dfa.step(state, symbol) : targets[~symbol][state];
    }

    private void addRules(int left, Word right) {
        Triple triple = triples.get(left);
        List<Prefix> prefixes = List.of(new Prefix(Word.EMPTY, triple.from()));
        for (int i = 0; i < right.length(); i++) {
            List<Prefix> longer = new ArrayList<>();
            int symbol = right.at(i);
            for (Prefix prefix : prefixes) {
                for (long open = after(prefix.state(), symbol); open != 0; open &= open - 1) {
                    int next = Long.numberOfTrailingZeros(open);
                    if ((after(1L << next, right, i + 1) & (1L << triple.to())) != 0) {
                        budget.spend(Budget.OBJECT + (long) Integer.BYTES * i);
                        int written = Symbols.isTerminal(symbol)
                                ? prefix.state() * dfa.symbolCount() + symbol
                                : ~triples.add(new Triple(prefix.state(), ~symbol, next));
                        longer.add(new Prefix(prefix.form().append(written), next));
                    }
                }
            }
            prefixes = longer;
        }
        for (Prefix prefix : prefixes) {
            if (prefix.state() == triple.to()) {
                rules.add(new Grammar.Rule(left, prefix.form()));
            }
        }
    }

    private static IntStream states(long set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }
}
