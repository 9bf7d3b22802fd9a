package nerode.sets.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Word;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Variables;

/** Looks for values of the variables that a pattern has left open. Where it cannot tell, the budget runs out. */
final class Solver {
    private final Valuation values;

    Solver(Valuation values) {
        this.values = values;
    }

    boolean canMeet(List<Condition> goals, List<Condition> more) {
        List<Condition> open = new ArrayList<>();
        for (List<Condition> list : List.of(goals, more)) {
            for (Condition goal : list) {
                Truth truth = values.of(goal);
                if (truth == Truth.FALSE) {
                    return false;
                }
                if (truth == Truth.OPEN) {
                    open.addAll(goal.conjuncts());
                }
            }
        }
        open.removeIf(goal -> values.of(goal) == Truth.TRUE);
        return open.isEmpty() || search(open);
    }

    private boolean search(List<Condition> goals) {
        values.budget.spend((long) Budget.OBJECT * goals.size());
        for (Condition goal : goals) {
            if (goal instanceof Condition.Equal equal) {
                Word left = values.of(equal.left());
                Word known = left == null ? values.of(equal.right()) : left;
                if (known != null) {
                    List<Condition> rest = without(goal, goals);
                    return Speller.of(known, values)
                            .anyWay(left == null ? equal.left() : equal.right(), more -> canMeet(rest, more));
                }
            }
        }
        for (Condition goal : goals) {
            if (goal instanceof Condition.Any any) {
                return any.parts().stream().anyMatch(part -> canMeet(without(goal, goals), List.of(part)));
            }
        }
        Condition all = Condition.all(goals);
        Variables variables = Variables.of(all);
        List<String> numbers = variables.numbers().stream()
                .distinct()
                .filter(name -> !values.number(name).isExact())
                .toList();
        if (!numbers.isEmpty()) {
            return tryNumbers(numbers, all);
        }
        // A word that is taken 0 times may be any. With none, some number is too large to be exact.
        String word = variables.words().stream()
                .filter(name -> !values.words.containsKey(name))
                .findFirst()
                .orElseThrow(BudgetExceededException::new);
        for (int length = 0; ; length++) {
            if (Speller.ofLength(length, values).anyWay(Phrase.variable(word), more -> canMeet(goals, more))) {
                return true;
            }
        }
    }

    /** Tries each variable at its least value in turn, and raises that, until no larger values can meet the goal. */
    private boolean tryNumbers(List<String> names, Condition goal) {
        Map<String, Interval> before = new HashMap<>(values.numbers);
        boolean found = false;
        for (int turn = 0; !found && values.of(goal) != Truth.FALSE; turn = (turn + 1) % names.size()) {
            String name = names.get(turn);
            double least = values.number(name).least();
            found = values.with(name, Interval.of(least), () -> canMeet(List.of(goal), List.of()));
            values.numbers.put(name, new Interval(least + 1, Double.POSITIVE_INFINITY));
        }
        values.numbers.clear();
        values.numbers.putAll(before);
        return found;
    }

    private static List<Condition> without(Condition goal, List<Condition> goals) {
        List<Condition> rest = new ArrayList<>(goals);
        rest.remove(goal);
        return rest;
    }
}
