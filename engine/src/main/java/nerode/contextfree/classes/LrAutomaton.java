package nerode.contextfree.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;

/**
 * Knuth's canonical LR(k) item sets (1965), built until the first conflict. The grammar is extended by a rule S' → S with
 * no end marker, as Aho and Ullman define it, so accepting counts as a reduction.
 */
public final class LrAutomaton {
    /** The left side of the rule S' → S. */
    public static final int ACCEPT = -1;

    /**
     * With {@code prefix} on the stack and this lookahead, a parser could reduce by one rule, but also reduce by the
     * rival or shift within it.
     *
     * @param lookahead shorter than k where the input ends after it
     */
    public record Conflict(Word prefix, Word lookahead, Grammar.Rule reduce, Grammar.Rule rival, boolean rivalShifts) {}

    private record Item(Grammar.Rule rule, int dot, Word lookahead) {
        boolean isComplete() {
            return dot == rule.right().length();
        }

        int next() {
            return rule.right().at(dot);
        }
    }

    private final List<List<Grammar.Rule>> byLeft;
    private final FirstSets firstSets;
    private final Budget budget;

    private LrAutomaton(Grammar grammar, int k, Budget budget) {
        this.byLeft = grammar.rulesByLeft();
        this.firstSets = new FirstSets(grammar, k, budget);
        this.budget = budget;
    }

    /** A conflict behind a shortest prefix; empty if the grammar is LR(k). */
    public static Optional<Conflict> findConflict(Grammar grammar, int k, Budget budget) {
        LrAutomaton automaton = new LrAutomaton(Reduction.usefulRules(grammar), k, budget);
        Index<Set<Item>> kernels = new Index<>();
        List<Word> prefixes = new ArrayList<>(List.of(Word.EMPTY));
        kernels.add(Set.of(new Item(new Grammar.Rule(ACCEPT, Word.of(~grammar.start())), 0, Word.EMPTY)));
        for (int state = 0; state < kernels.size(); state++) {
            List<Item> items = automaton.closure(kernels.get(state));
            Word prefix = prefixes.get(state);
            Optional<Conflict> conflict = automaton.conflictIn(items, prefix);
            if (conflict.isPresent()) {
                return conflict;
            }
            successors(items).forEach((symbol, kernel) -> {
                if (kernels.add(kernel) == prefixes.size()) {
                    budget.spend(Budget.OBJECT + (long) Integer.BYTES * prefix.length());
                    prefixes.add(prefix.append(symbol));
                }
            });
        }
        return Optional.empty();
    }

    private List<Item> closure(Set<Item> kernel) {
        Index<Item> items = new Index<>();
        kernel.forEach(items::add);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            budget.spend(Budget.OBJECT + item.rule().right().length());
            if (!item.isComplete() && Symbols.isNonterminal(item.next())) {
                List<Grammar.Rule> rules = byLeft.get(~item.next());
                for (Word lookahead : firstFrom(item, item.dot() + 1)) {
                    budget.spend(16L * rules.size());
                    rules.forEach(rule -> items.add(new Item(rule, 0, lookahead)));
                }
            }
        }
        return items.values();
    }

    private Set<Word> firstFrom(Item item, int place) {
        return firstSets.of(item.rule().right().suffix(place), Set.of(item.lookahead()));
    }

    private static Map<Integer, Set<Item>> successors(List<Item> items) {
        Map<Integer, Set<Item>> kernels = new LinkedHashMap<>();
        for (Item item : items) {
            if (!item.isComplete()) {
                kernels.computeIfAbsent(item.next(), symbol -> new LinkedHashSet<>())
                        .add(new Item(item.rule(), item.dot() + 1, item.lookahead()));
            }
        }
        return kernels;
    }

    private Optional<Conflict> conflictIn(List<Item> items, Word prefix) {
        Map<Word, Grammar.Rule> reductions = new HashMap<>();
        for (Item item : items) {
            Grammar.Rule earlier = item.isComplete() ? reductions.putIfAbsent(item.lookahead(), item.rule()) : null;
            if (earlier != null) {
                return Optional.of(new Conflict(prefix, item.lookahead(), earlier, item.rule(), false));
            }
        }
        for (Item item : items) {
            if (!reductions.isEmpty() && !item.isComplete() && Symbols.isTerminal(item.next())) {
                for (Word lookahead : firstFrom(item, item.dot())) {
                    Grammar.Rule reduce = reductions.get(lookahead);
                    if (reduce != null) {
                        return Optional.of(new Conflict(prefix, lookahead, reduce, item.rule(), true));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
