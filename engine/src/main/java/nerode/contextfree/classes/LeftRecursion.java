package nerode.contextfree.classes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/** Finds derivations A ⇒⁺ Aα, also those behind nullable symbols. */
public final class LeftRecursion {
    /** A rule whose right side can begin with a nonterminal. */
    private record Corner(Grammar.Rule rule, int nonterminal) {}

    private LeftRecursion() {}

    /** The rules of a shortest such derivation for the first left-recursive nonterminal; none if there is none. */
    public static List<Grammar.Rule> cycle(Grammar grammar) {
        BitSet nullable = SymbolSets.nullable(grammar);
        List<List<Corner>> corners = grammar.rulesByLeft().stream()
                .map(rules -> rules.stream()
                        .flatMap(rule -> corners(rule, nullable).stream())
                        .toList())
                .toList();
        int[] component = StronglyConnected.components(corners.stream()
                .map(list -> list.stream().mapToInt(Corner::nonterminal).toArray())
                .toArray(int[][]::new));
        for (int n = 0; n < corners.size(); n++) {
            for (Corner corner : corners.get(n)) {
                if (component[corner.nonterminal()] == component[n]) {
                    return cycleThrough(n, corners);
                }
            }
        }
        return List.of();
    }

    private static List<Corner> corners(Grammar.Rule rule, BitSet nullable) {
        List<Corner> corners = new ArrayList<>();
        Word right = rule.right();
        for (int i = 0; i < right.length() && Symbols.isNonterminal(right.at(i)); i++) {
            corners.add(new Corner(rule, ~right.at(i)));
            if (!nullable.get(~right.at(i))) {
                break;
            }
        }
        return corners;
    }

    private static List<Grammar.Rule> cycleThrough(int origin, List<List<Corner>> corners) {
        Map<Integer, Grammar.Rule> reachedBy = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(origin));
        while (!reachedBy.containsKey(origin)) {
            for (Corner corner : corners.get(open.remove())) {
                if (reachedBy.putIfAbsent(corner.nonterminal(), corner.rule()) == null) {
                    open.add(corner.nonterminal());
                }
            }
        }
        Deque<Grammar.Rule> cycle = new ArrayDeque<>();
        int at = origin;
        do {
            cycle.push(Objects.requireNonNull(reachedBy.get(at)));
            at = cycle.element().left();
        } while (at != origin);
        return List.copyOf(cycle);
    }
}
