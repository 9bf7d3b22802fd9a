package nerode.feedback.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.form.AutomatonForms;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.State;

/**
 * Finds the repairs of a DFA by branch and bound. A DFA is right exactly if its reachable states can be given roles, the
 * states of the minimal DFA, that its transitions respect. Each transition or state that goes against its role costs an
 * edit. No word is tried, so this reaches further than {@link RepairSearch} alone, and it can add a state.
 */
public final class DfaMatching {
    private static final int NO_ROLE = -1;
    private static final int START_CELL = -1;

    private final Automaton answer;
    private final Dfa table;
    private final Dfa reference;
    private final Budget budget;
    private final Consumer<List<Draft.Step>> repairs;
    private final int symbols;
    private final int start;
    private final int deadRole;

    /** The number of written states. In {@link #table} it is where missing transitions lead; here, the first new state. */
    private final int written;

    private final int[] roles;
    private final int[] players;

    /** The states that have a role, in the order they got it. Cell {@code i * symbols + a} is the i-th one's move on a. */
    private final IntList cast = new IntList();

    /** The cells whose transitions are to be changed. */
    private final IntList changed = new IntList();

    private int added;

    private DfaMatching(Automaton answer, Dfa reference, int edits, Budget budget, Consumer<List<Draft.Step>> repairs) {
        this.answer = answer;
        this.table = AutomatonForms.table(answer, budget);
        this.reference = reference;
        this.budget = budget;
        this.repairs = repairs;
        symbols = reference.symbolCount();
        written = answer.states().size();
        start = IntStream.range(0, written)
                .filter(state -> answer.states().get(state).start())
                .findFirst()
                .orElseThrow();
        deadRole = IntStream.range(0, reference.stateCount())
                .filter(role -> !reference.isAccepting(role)
                        && IntStream.range(0, symbols).allMatch(symbol -> reference.step(role, symbol) == role))
                .findFirst()
                .orElse(NO_ROLE);
        roles = new int[written + edits];
        Arrays.fill(roles, NO_ROLE);
        players = new int[reference.stateCount()];
    }

    /** Offers the repairs of a deterministic automaton that take just this many edits, a moved mark counting as two. */
    public static void search(
            Automaton answer, Dfa reference, int edits, Budget budget, Consumer<List<Draft.Step>> repairs) {
        DfaMatching matching = new DfaMatching(answer, reference, edits, budget, repairs);
        matching.play(matching.start, 0, 0, edits);
        matching.changed.add(START_CELL);
        matching.match(0, edits - 1);
    }

    private void play(int state, int role, int cell, int edits) {
        give(state, role);
        match(cell, edits - cost(state));
        takeBack();
    }

    /** Keeps every transition that can be kept, then goes back over them and changes each in turn. */
    private void match(int firstCell, int edits) {
        int forced = changed.size();
        // For each transition that gave a state its role: the cell, the edits left and the changes made before it.
        IntList choices = new IntList();
        int left = edits;
        int cell = firstCell;
        for (; left >= 0 && cell < cast.size() * symbols; cell++) {
            budget.spend(8);
            int target = target(cell);
            if (target != written && roles[target] == NO_ROLE) {
                choices.add(cell);
                choices.add(left);
                choices.add(changed.size());
                give(target, wanted(cell));
                left -= cost(target);
            } else if (wanted(cell) != (target == written ? deadRole : roles[target])) {
                changed.add(cell);
                left--;
            }
        }
        if (left >= 0) {
            fillRoles(cell, left);
        }
        while (!choices.isEmpty()) {
            dropChanges(choices.removeLast());
            left = choices.removeLast();
            cell = choices.removeLast();
            takeBack();
            if (left > 0) {
                changed.add(cell);
                match(cell + 1, left - 1);
            }
        }
        dropChanges(forced);
    }

    /** A changed transition needs a state to lead to, unless it can be deleted. */
    private void fillRoles(int cell, int edits) {
        int open = NO_ROLE;
        for (int i = 0; i < changed.size(); i++) {
            int role = wanted(changed.get(i));
            boolean deletable = role == deadRole && changed.get(i) != START_CELL;
            if (players[role] == 0 && (open == NO_ROLE || !deletable)) {
                open = role;
            }
        }
        boolean startIsCast = !cast.isEmpty();
        if (edits == 0 && startIsCast && (open == NO_ROLE || open == deadRole)) {
            report();
        }
        for (int state = 0; open != NO_ROLE && state < written; state++) {
            budget.spend(8);
            if (roles[state] == NO_ROLE) {
                play(state, open, cell, edits);
            }
        }
        if (open != NO_ROLE && edits > 0) {
            play(written + added++, open, cell, edits);
            added--;
        }
    }

    private void report() {
        budget.spend((long) Budget.OBJECT * (written + answer.edges().size()));
        List<Draft.Step> steps = new ArrayList<>();
        AutomatonDraft draft = AutomatonDraft.of(answer);
        for (StateEdits.Change change : stateChanges()) {
            steps.add(draft.step(change));
            draft = (AutomatonDraft) steps.get(steps.size() - 1).draft();
        }
        for (int i = 0; i < changed.size(); i++) {
            Optional<Draft.Step> step = change(draft, changed.get(i));
            if (step.isEmpty()) {
                return;
            }
            steps.add(step.get());
            draft = (AutomatonDraft) step.get().draft();
        }
        repairs.accept(steps);
    }

    /** Each builds on the one before. A mark that one state loses and another gains is moved, which is one edit. */
    private List<StateEdits.Change> stateChanges() {
        List<StateEdits.Change> changes = new ArrayList<>();
        List<State> states = answer.states();
        Deque<Integer> losing = wronglyMarked(true);
        Deque<Integer> gaining = wronglyMarked(false);
        while (!losing.isEmpty() || !gaining.isEmpty()) {
            changes.add(
                    losing.isEmpty() || gaining.isEmpty()
                            ? StateEdits.toggleAccepting(states, (losing.isEmpty() ? gaining : losing).remove())
                            : StateEdits.moveAccepting(states, losing.remove(), gaining.remove()));
            states = changes.get(changes.size() - 1).states();
        }
        for (int state = written; state < written + added; state++) {
            changes.add(StateEdits.add(states, reference.isAccepting(roles[state])));
            states = changes.get(changes.size() - 1).states();
        }
        return changes;
    }

    private Deque<Integer> wronglyMarked(boolean accepting) {
        return IntStream.range(0, written)
                .filter(state -> roles[state] != NO_ROLE && cost(state) > 0 && table.isAccepting(state) == accepting)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Empty if the cell already leads where it should. */
    private Optional<Draft.Step> change(AutomatonDraft draft, int cell) {
        int role = wanted(cell);
        OptionalInt player = Arrays.stream(cast.toArray())
                .filter(state -> roles[state] == role)
                .findFirst();
        if (cell == START_CELL) {
            return player.orElseThrow() == start
                    ? Optional.empty()
                    : Optional.of(draft.step(StateEdits.moveStart(draft.states(), start, player.getAsInt())));
        }
        int from = cast.get(cell / symbols);
        Word label = Word.of(cell % symbols);
        Automaton.Edge before = target(cell) == written ? null : new Automaton.Edge(from, label, target(cell));
        Automaton.Edge after = player.isEmpty() ? null : new Automaton.Edge(from, label, player.getAsInt());
        return Objects.equals(before, after) ? Optional.empty() : Optional.of(draft.step(before, after));
    }

    private int target(int cell) {
        return table.step(Math.min(cast.get(cell / symbols), written), cell % symbols);
    }

    private int wanted(int cell) {
        return cell == START_CELL ? 0 : reference.step(roles[cast.get(cell / symbols)], cell % symbols);
    }

    private int cost(int state) {
        return state >= written || table.isAccepting(state) != reference.isAccepting(roles[state]) ? 1 : 0;
    }

    private void give(int state, int role) {
        roles[state] = role;
        players[role]++;
        cast.add(state);
    }

    private void takeBack() {
        int state = cast.removeLast();
        players[roles[state]]--;
        roles[state] = NO_ROLE;
    }

    private void dropChanges(int size) {
        while (changed.size() > size) {
            changed.removeLast();
        }
    }
}
