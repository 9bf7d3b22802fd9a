package nerode.feedback.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.LongIndex;
import nerode.core.Word;

/**
 * Ranks the nodes of a hypergraph by its structure alone (Weisfeiler and Leman 1968). Nodes that stay alike are singled
 * out one by one. That gives a canonical order unless alike nodes are not symmetric, which takes a contrived graph.
 */
final class ColourRefinement {
    private static final int MOST_TRIALS = 12;

    private final List<Link> links;
    private final Budget budget;

    /** An edge or rule that leads from its first node to the others. {@code label} is all of it but the nodes. */
    record Link(long label, Word nodes) {}

    private ColourRefinement(List<Link> links, Budget budget) {
        this.links = links;
        this.budget = budget;
    }

    /** The nodes in their canonical order. A node's colour is all that tells it apart without looking at links. */
    static int[] order(long[] colours, BitSet roots, List<Link> links, Budget budget) {
        ColourRefinement refinement = new ColourRefinement(links, budget);
        long[] now = refinement.refine(refinement.withDepths(colours, roots));
        for (int[] alike = alike(now); alike.length > 1; alike = alike(now)) {
            now = refinement.singleOut(now, alike);
        }
        long[] last = now;
        return IntStream.range(0, last.length)
                .boxed()
                .sorted(Comparator.comparingLong(node -> last[node]))
                .mapToInt(node -> node)
                .toArray();
    }

    /** Refinement alone would take a round for each state of a long chain. */
    private long[] withDepths(long[] colours, BitSet roots) {
        budget.spend((long) Budget.OBJECT * (colours.length + links.size()));
        Map<Integer, List<Link>> from = links.stream()
                .collect(Collectors.groupingBy(link -> link.nodes().at(0)));
        int[] depths = new int[colours.length];
        IntList open = new IntList();
        roots.stream().forEach(root -> {
            depths[root] = 1;
            open.add(root);
        });
        for (int at = 0; at < open.size(); at++) {
            for (Link link : from.getOrDefault(open.get(at), List.of())) {
                for (int node : link.nodes().toArray()) {
                    if (depths[node] == 0) {
                        depths[node] = depths[open.get(at)] + 1;
                        open.add(node);
                    }
                }
            }
        }
        long[] mixed = new long[colours.length];
        Arrays.setAll(mixed, node -> mix(colours[node], depths[node]));
        return mixed;
    }

    private long[] refine(long[] colours) {
        long[] now = colours;
        for (int before = -1, after = classes(now); after > before; after = classes(now)) {
            before = after;
            long[] next = new long[now.length];
            for (Link link : links) {
                budget.spend(4L * link.nodes().length());
                long hash = link.label();
                for (int node : link.nodes().toArray()) {
                    hash = mix(hash, now[node]);
                }
                for (int place = 0; place < link.nodes().length(); place++) {
                    next[link.nodes().at(place)] += mix(hash, place);
                }
            }
            for (int node = 0; node < next.length; node++) {
                next[node] = mix(next[node], now[node]);
            }
            now = next;
        }
        return now;
    }

    /** Tries the nodes of a small class in turn, so that the choice rests on the outcome and not on their numbers. */
    private long[] singleOut(long[] colours, int[] alike) {
        return Arrays.stream(alike)
                .limit(alike.length <= MOST_TRIALS ? alike.length : 1)
                .mapToObj(node -> {
                    long[] marked = colours.clone();
                    marked[node] = mix(marked[node], 1);
                    return refine(marked);
                })
                .min(Comparator.comparingLong(outcome -> Arrays.stream(outcome).sum()))
                .orElseThrow();
    }

    private int classes(long[] colours) {
        budget.spend(16L * colours.length);
        LongIndex distinct = new LongIndex();
        for (long colour : colours) {
            distinct.add(colour);
        }
        return distinct.size();
    }

    /** The nodes of the least colour that several have. */
    private static int[] alike(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            long colour = sorted[i];
            if (colour == sorted[i - 1]) {
                return IntStream.range(0, colours.length)
                        .filter(node -> colours[node] == colour)
                        .toArray();
            }
        }
        return new int[0];
    }

    private static long mix(long first, long second) {
        long hash = (first ^ (first >>> 31)) * 0x9E3779B97F4A7C15L + second + 1;
        hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
        return hash ^ (hash >>> 32);
    }
}
