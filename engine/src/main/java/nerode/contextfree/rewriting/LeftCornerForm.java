package nerode.contextfree.rewriting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.core.Budget;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/**
 * Turns left recursion into right recursion by the left-corner transform (Rosenkrantz and Lewis 1970). Each nonterminal
 * keeps its number and its language. A new one, B\A, derives what remains of an A after a B at its left end. Recursion
 * behind a nullable symbol stays.
 */
public final class LeftCornerForm {
    private LeftCornerForm() {}

    /** Rewrites the left recursion of the chosen nonterminals, and keeps all other rules. */
    public static Grammar of(Grammar grammar, IntPredicate chosen, Budget budget) {
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        int[][] corners = byLeft.stream()
                .map(rules -> rules.stream()
                        .mapToInt(LeftCornerForm::corner)
                        .filter(corner -> corner >= 0)
                        .toArray())
                .toArray(int[][]::new);
        int[] component = StronglyConnected.components(corners);
        Map<Integer, List<Integer>> members =
                IntStream.range(0, corners.length).boxed().collect(Collectors.groupingBy(n -> component[n]));
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        for (int n = 0; n < corners.length; n++) {
            int own = component[n];
            if (chosen.test(n) && Arrays.stream(corners[n]).anyMatch(corner -> component[corner] == own)) {
                rewrite(grammar, byLeft, n, members.getOrDefault(own, List.of()), builder);
            } else {
                byLeft.get(n).forEach(rule -> builder.addRule(rule.left(), rule.right()));
            }
        }
        return builder.build(grammar.start());
    }

    private static void rewrite(
            Grammar grammar, List<List<Grammar.Rule>> byLeft, int goal, List<Integer> cycle, GrammarBuilder builder) {
        Map<Integer, Integer> rests = new HashMap<>();
        cycle.forEach(n -> rests.put(n, builder.addNonterminal(grammar.name(n) + "\\" + grammar.name(goal))));
        for (int member : cycle) {
            int rest = Objects.requireNonNull(rests.get(member));
            for (Grammar.Rule rule : byLeft.get(member)) {
                Integer afterCorner = rests.get(corner(rule));
                if (afterCorner == null) {
                    builder.addRule(goal, rule.right().append(~rest));
                } else {
                    builder.addRule(afterCorner, rule.right().suffix(1).append(~rest));
                }
            }
            if (member == goal) {
                builder.addRule(rest, Word.EMPTY);
            }
        }
    }

    /** The nonterminal that a rule begins with, or a negative number. */
    private static int corner(Grammar.Rule rule) {
        return rule.right().isEmpty() ? -1 : ~rule.right().at(0);
    }
}
