package nerode.exercise.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.form.AutomatonForms;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Hopcroft;

/**
 * Decides whether a DFA is a part of a model up to state names: each of its states is a different one of the model, with
 * the same edges but for some into dead states. The start state fixes the reachable ones; the others are searched for.
 */
final class Embedding {
    private static final int FREE = -1;

    private final Dfa answer;
    private final Dfa model;
    private final Budget budget;
    private final int missing;
    private final int[] classes;
    private final int[] image;
    private final BitSet used = new BitSet();
    private final IntList trail = new IntList();

    private Embedding(Automaton automaton, Dfa model, Budget budget) {
        this.answer = AutomatonForms.table(automaton, budget);
        this.model = model;
        this.budget = budget;
        missing = automaton.states().size();
        classes = Hopcroft.classes(sideBySide(), budget);
        image = new int[missing];
        Arrays.fill(image, FREE);
    }

    /** The automaton must be deterministic. */
    static boolean exists(Automaton automaton, Dfa model, Budget budget) {
        if (automaton.states().size() > model.stateCount()) {
            return false;
        }
        Embedding embedding = new Embedding(automaton, model, budget);
        return embedding.assign(ModelAnswers.start(automaton), 0) && embedding.assignUnreachable();
    }

    private Dfa sideBySide() {
        int symbols = model.symbolCount();
        int offset = answer.stateCount();
        int states = offset + model.stateCount();
        int[] table = new int[states * symbols];
        BitSet accepting = new BitSet();
        for (int state = 0; state < states; state++) {
            accepting.set(state, state < offset ? answer.isAccepting(state) : model.isAccepting(state - offset));
            for (int symbol = 0; symbol < symbols; symbol++) {
                table[state * symbols + symbol] =
                        state < offset ? answer.step(state, symbol) : offset + model.step(state - offset, symbol);
            }
        }
        return Dfa.of(symbols, states, table, accepting);
    }

    /** States that accept the same words also agree on which edges lead to dead states, so those need no test. */
    private boolean assign(int state, int counterpart) {
        if (classes[state] != classes[answer.stateCount() + counterpart] || !put(state, counterpart)) {
            return false;
        }
        for (int i = trail.size() - 1; i < trail.size(); i++) {
            int from = trail.get(i);
            budget.spend(8L * model.symbolCount());
            for (int symbol = 0; symbol < model.symbolCount(); symbol++) {
                int to = answer.step(from, symbol);
                if (to != missing && !put(to, model.step(image[from], symbol))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean put(int state, int counterpart) {
        if (image[state] != FREE || used.get(counterpart)) {
            return image[state] == counterpart;
        }
        image[state] = counterpart;
        used.set(counterpart);
        trail.add(state);
        return true;
    }

    private void undo(int size) {
        while (trail.size() > size) {
            int state = trail.removeLast();
            used.clear(image[state]);
            image[state] = FREE;
        }
    }

    /** Backtracks, always on the state with the fewest counterparts left. */
    private boolean assignUnreachable() {
        Map<Integer, List<Integer>> byClass = IntStream.range(0, model.stateCount())
                .boxed()
                .collect(Collectors.groupingBy(state -> classes[answer.stateCount() + state]));
        Deque<Choice> choices = new ArrayDeque<>();
        while (trail.size() < missing) {
            choices.push(nextChoice(byClass));
            while (!choices.element().left().hasNext()) {
                choices.pop();
                if (choices.isEmpty()) {
                    return false;
                }
            }
            Choice choice = choices.element();
            undo(choice.trailSize());
            assign(choice.state(), choice.left().next());
        }
        return true;
    }

    /** A state, and the counterparts that suit it and have not been tried. */
    private record Choice(int state, int trailSize, Iterator<Integer> left) {}

    private Choice nextChoice(Map<Integer, List<Integer>> byClass) {
        int size = trail.size();
        Map<Integer, List<Integer>> options = new LinkedHashMap<>();
        for (int state = 0; state < missing; state++) {
            if (image[state] == FREE) {
                List<Integer> suiting = new ArrayList<>();
                for (int counterpart : byClass.getOrDefault(classes[state], List.of())) {
                    budget.spend(16);
                    if (assign(state, counterpart)) {
                        suiting.add(counterpart);
                    }
                    undo(size);
                }
                options.put(state, suiting);
            }
        }
        Map<Integer, Integer> matching = Matching.of(options, budget);
        int state = Collections.min(
                        options.entrySet(),
                        Comparator.comparingInt(entry -> entry.getValue().size()))
                .getKey();
        // If the free states cannot even have a counterpart each, no choice will do.
        List<Integer> left =
                new ArrayList<>(matching.size() < options.size() ? List.of() : options.getOrDefault(state, List.of()));
        left.sort(Comparator.comparing(counterpart -> !counterpart.equals(matching.get(state))));
        return new Choice(state, size, left.iterator());
    }
}
