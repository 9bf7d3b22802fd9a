package nerode.exercise.construction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.core.Budget;

/** A largest matching of a bipartite graph, by augmenting paths. */
final class Matching {
    private Matching() {}

    /** Gives as many keys as possible one of their options each, and no option to two. */
    static Map<Integer, Integer> of(Map<Integer, List<Integer>> options, Budget budget) {
        Map<Integer, Integer> chosen = new HashMap<>();
        Map<Integer, Integer> holders = new HashMap<>();
        for (int key : options.keySet()) {
            Map<Integer, Integer> askedBy = new HashMap<>();
            Deque<Integer> open = new ArrayDeque<>(List.of(key));
            Integer free = null;
            while (free == null && !open.isEmpty()) {
                int asking = open.remove();
                for (int option : options.getOrDefault(asking, List.of())) {
                    budget.spend(16);
                    if (askedBy.putIfAbsent(option, asking) == null) {
                        Integer holder = holders.get(option);
                        if (holder == null) {
                            free = option;
                            break;
                        }
                        open.add(holder);
                    }
                }
            }
            while (free != null) {
                int taker = Objects.requireNonNull(askedBy.get(free));
                holders.put(free, taker);
                free = chosen.put(taker, free);
            }
        }
        return chosen;
    }
}
