package nerode.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.Converter;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.core.StronglyConnected;
import nerode.core.Word;
import nerode.regular.Dfa;

/** Finds a derivation S ⇒* uAy ⇒⁺ uvAxy in Chomsky normal form. There is one exactly if the language is infinite. */
final class Pumping {
    private final Grammar grammar;
    private final Alphabet alphabet;
    private final OptionalInt recursive;

    /** A rule, and the place in its right side at which a path through the parse tree goes on. */
    private record Step(Grammar.Rule rule, int place) {}

    /** The words to the left and to the right of such a path. */
    private record Sides(Word left, Word right) {}

    Pumping(Grammar source, Budget budget) {
        grammar = new Converter(Working.silent(), budget).chomsky(source);
        alphabet = grammar.alphabet();
        int[][] uses = SymbolSets.dependencies(grammar);
        int[] component = StronglyConnected.components(uses);
        recursive = IntStream.range(0, uses.length)
                .filter(n -> Arrays.stream(uses[n]).anyMatch(used -> component[used] == component[n]))
                .findFirst();
    }

    boolean isFinite() {
        return recursive.isEmpty();
    }

    /** A run through as many symbols as the DFA has states repeats a state. */
    Fact regular(Dfa dfa, Budget budget) {
        int length = dfa.stateCount();
        if (isFinite()) {
            return fact(length, List.of(), Message.of("analysis.pumping.finite", length));
        }
        List<Word> parts = split(budget);
        int times = Math.max(
                0,
                length
                        - parts.get(0).length()
                        - parts.get(2).length()
                        - parts.get(4).length());
        int step = parts.get(1).length() + parts.get(3).length();
        times = (times + step - 1) / step;
        budget.spend(64L * (length + step));
        Word word = parts.get(0)
                .concat(power(parts.get(1), times))
                .concat(parts.get(2))
                .concat(power(parts.get(3), times))
                .concat(parts.get(4));
        Index<Integer> visited = new Index<>();
        int state = 0;
        int read = 0;
        while (visited.add(state) == read) {
            state = dfa.step(state, word.at(read++));
        }
        int loop = visited.find(state);
        List<Word> xyz = List.of(word.slice(0, loop), word.slice(loop, read), word.suffix(read));
        return fact(
                length,
                xyz,
                Message.of("analysis.pumping.regular", length, quote(xyz, 0), quote(xyz, 1), quote(xyz, 2)));
    }

    /** A word of 2ⁿ symbols has a path with more than n nonterminals in its tree. The sample may well be shorter. */
    Fact contextFree(Budget budget) {
        BigInteger length = BigInteger.ONE.shiftLeft(grammar.nonterminalCount());
        String power = "2^" + grammar.nonterminalCount();
        if (isFinite()) {
            return fact(length, List.of(), Message.of("analysis.pumping.finite", power));
        }
        List<Word> parts = split(budget);
        return fact(
                length,
                parts,
                Message.of(
                        "analysis.pumping.context-free",
                        power,
                        quote(parts, 0),
                        quote(parts, 1),
                        quote(parts, 2),
                        quote(parts, 3),
                        quote(parts, 4)));
    }

    private Fact fact(Number length, List<Word> parts, Message sentence) {
        return Fact.of(
                "pumping",
                new TreeMap<String, Object>(Map.of(
                        "length",
                        length,
                        "split",
                        parts.stream().map(alphabet::spell).toList())),
                sentence);
    }

    private List<Word> split(Budget budget) {
        int pumped = recursive.orElseThrow();
        ShortestWords shortest = new ShortestWords(grammar);
        Sides outer =
                pumped == grammar.start() ? new Sides(Word.EMPTY, Word.EMPTY) : path(grammar.start(), pumped, budget);
        Sides inner = path(pumped, pumped, budget);
        return Stream.of(outer.left(), inner.left(), Word.of(~pumped), inner.right(), outer.right())
                .map(form -> shortest.of(form, budget))
                .toList();
    }

    /** The forms beside a shortest path of at least one step. */
    private Sides path(int from, int to, Budget budget) {
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        Map<Integer, Step> reachedBy = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!reachedBy.containsKey(to)) {
            for (Grammar.Rule rule : byLeft.get(open.remove())) {
                for (int place = 0; rule.right().length() == 2 && place < 2; place++) {
                    if (reachedBy.putIfAbsent(~rule.right().at(place), new Step(rule, place)) == null) {
                        open.add(~rule.right().at(place));
                    }
                }
            }
        }
        IntList left = new IntList();
        IntList right = new IntList();
        int at = to;
        do {
            budget.spend(Budget.OBJECT);
            Step step = Objects.requireNonNull(reachedBy.get(at));
            (step.place() == 0 ? right : left).add(step.rule().right().at(1 - step.place()));
            at = step.rule().left();
        } while (at != from);
        return new Sides(left.toWord().reverse(), right.toWord());
    }

    private static Word power(Word word, int times) {
        return Word.of(IntStream.range(0, times).flatMap(i -> word.stream()).toArray());
    }

    private String quote(List<Word> parts, int index) {
        return alphabet.quote(parts.get(index));
    }
}
