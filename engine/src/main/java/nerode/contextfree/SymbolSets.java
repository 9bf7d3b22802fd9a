package nerode.contextfree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.core.IntList;
import nerode.core.Word;

/** The nullable, productive and reachable nonterminals of a grammar, each in linear time. */
public final class SymbolSets {
    private SymbolSets() {}

    /** Those that derive the empty word. */
    public static BitSet nullable(Grammar grammar) {
        return deriving(grammar, false);
    }

    /** Those that derive some word. */
    public static BitSet productive(Grammar grammar) {
        return deriving(grammar, true);
    }

    /** Those that occur in some form derived from the start symbol. */
    public static BitSet reachable(Grammar grammar) {
        int[][] successors = dependencies(grammar);
        BitSet reached = new BitSet();
        IntList open = new IntList();
        reached.set(grammar.start());
        open.add(grammar.start());
        while (!open.isEmpty()) {
            for (int next : successors[open.removeLast()]) {
                if (!reached.get(next)) {
                    reached.set(next);
                    open.add(next);
                }
            }
        }
        return reached;
    }

    /** For each nonterminal, those on the right sides of its rules. */
    public static int[][] dependencies(Grammar grammar) {
        return grammar.rulesByLeft().stream()
                .map(rules -> rules.stream()
                        .flatMapToInt(rule -> rule.right().stream())
                        .filter(Symbols::isNonterminal)
                        .map(symbol -> ~symbol)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** For each nonterminal, the indices of the rules that have it on the right, once for each occurrence. */
    public static List<List<Integer>> occurrences(Grammar grammar) {
        List<List<Integer>> occurrences = new ArrayList<>();
        for (int n = 0; n < grammar.nonterminalCount(); n++) {
            occurrences.add(new ArrayList<>());
        }
        for (int r = 0; r < grammar.rules().size(); r++) {
            Word right = grammar.rules().get(r).right();
            for (int i = 0; i < right.length(); i++) {
                if (Symbols.isNonterminal(right.at(i))) {
                    occurrences.get(~right.at(i)).add(r);
                }
            }
        }
        return occurrences;
    }

    /** Each rule counts down the symbols that it still waits for. */
    private static BitSet deriving(Grammar grammar, boolean terminalsAllowed) {
        List<Grammar.Rule> rules = grammar.rules();
        List<List<Integer>> occurrences = occurrences(grammar);
        int[] waiting = new int[rules.size()];
        IntList ready = new IntList();
        for (int r = 0; r < rules.size(); r++) {
            Word right = rules.get(r).right();
            for (int i = 0; i < right.length(); i++) {
                waiting[r] += terminalsAllowed && Symbols.isTerminal(right.at(i)) ? 0 : 1;
            }
            if (waiting[r] == 0) {
                ready.add(rules.get(r).left());
            }
        }
        BitSet found = new BitSet();
        while (!ready.isEmpty()) {
            int nonterminal = ready.removeLast();
            if (!found.get(nonterminal)) {
                found.set(nonterminal);
                for (int r : occurrences.get(nonterminal)) {
                    if (--waiting[r] == 0) {
                        ready.add(rules.get(r).left());
                    }
                }
            }
        }
        return found;
    }
}
