package nerode.notation.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Pda;
import nerode.core.Word;
import nerode.regular.Automaton;
import nerode.regular.State;

/** Writes a finite or pushdown automaton as someone might. */
final class MachineHand {
    /** With the source, the label, the target and the arrow. */
    private static final List<String> EDGES = List.of(
            "%1$s %2$s %3$s",
            "%1$s -%2$s-> %3$s",
            "%1$s --%2$s--> %3$s",
            "%1$s, %2$s %4$s %3$s",
            "(%1$s, %2$s) %4$s %3$s",
            "%1$s %4$s %3$s : %2$s",
            "δ(%1$s, %2$s) = %3$s",
            "δ(%1$s,%2$s)=%3$s",
            "(%1$s, %2$s, %3$s)",
            "%1$s: %2$s %4$s %3$s",
            "%1$s %4$s %3$s on %2$s",
            "d(%1$s, %2$s) %4$s %3$s",
            "%1$s %2$s %4$s %3$s",
            "%1$s | %2$s | %3$s");

    /** With the source, what is read and popped, the target, what is pushed, and the arrow. */
    private static final List<String> MOVES = List.of(
            "%1$s, %2$s, %3$s %6$s %4$s, %5$s",
            "δ(%1$s, %2$s, %3$s) = (%4$s, %5$s)",
            "δ(%1$s,%2$s,%3$s)={(%4$s,%5$s)}",
            "%1$s -%2$s, %3$s / %5$s-> %4$s",
            "%1$s %6$s %4$s : %2$s, %3$s %6$s %5$s",
            "%1$s %6$s %4$s : %2$s, %3$s; %5$s",
            "%1$s %6$s %4$s : %2$s, %3$s, %5$s",
            "(%1$s, %2$s, %3$s, %4$s, %5$s)",
            "((%1$s, %2$s, %3$s), (%4$s, %5$s))",
            "%1$s %2$s %3$s %6$s %4$s %5$s",
            "(%1$s, %2$s, %3$s) ⊢ (%4$s, %5$s)");

    private static final List<List<String>> HEADINGS = List.of(
            List.of("start: ", "accept: "),
            List.of("Start state: ", "Accepting states: "),
            List.of("initial: ", "final: "),
            List.of("Startzustand: ", "Endzustände: "),
            List.of("Estado inicial: ", "Estados finales: "),
            List.of("État initial : ", "États acceptants : "),
            List.of("Estado inicial: ", "Estados de aceitação: "),
            List.of("start_state = ", "accept_states = "),
            List.of("The start state is ", "The final states are "),
            List.of("I = ", "F = "),
            List.of("s = ", "T = "));

    private final Hand hand;
    private final List<String> names;

    MachineHand(Hand hand) {
        this.hand = hand;
        String letter = hand.pick("q", "q", "s", "z", "S");
        names = hand.pick(
                IntStream.range(0, 4).mapToObj(i -> hand.indexed(letter, i)).toList(),
                IntStream.range(0, 4).mapToObj(i -> hand.indexed(letter, i + 1)).toList(),
                List.of("p", "q", "r", "t"),
                List.of("A", "B", "C", "D"),
                List.of("0", "1", "2", "3"),
                List.of("start", "even", "odd", "end"),
                List.of("S", "F", "T", "Q"));
    }

    String write(Automaton automaton) {
        boolean single =
                automaton.edges().stream().allMatch(edge -> edge.label().length() < 2);
        if (single && hand.chance(2)) {
            return table(automaton);
        }
        String spelling = hand.pick(EDGES);
        List<String> lines = new ArrayList<>();
        for (Automaton.Edge edge : automaton.edges()) {
            lines.add(line(spelling.formatted(
                    names.get(edge.from()), hand.word(edge.label()), names.get(edge.to()), hand.arrow)));
        }
        return hand.page(headed(lines, automaton.states(), true), true);
    }

    String write(Pda pda) {
        String bottom = hand.pick(
                "Z",
                "Z",
                hand.indexed("Z", 0),
                hand.indexed("z", 0),
                hand.isLatex() ? "\\$" : "$",
                hand.isLatex() ? "\\#" : "#",
                "⊥");
        List<String> symbols = List.of(hand.pick("X", "A", "a"), bottom);
        String spelling = hand.pick(MOVES);
        String joint = spelling.startsWith("%1$s %2$s")
                ? ""
                : hand.pick("", "", "", " ", hand.alphabet.contains(".") ? "" : ".");
        List<String> lines = new ArrayList<>();
        for (Pda.Move move : pda.moves()) {
            lines.add(line(spelling.formatted(
                    names.get(move.from()),
                    hand.word(move.read()),
                    stackWord(move.pop(), symbols, joint),
                    names.get(move.to()),
                    stackWord(move.push(), symbols, joint),
                    hand.arrow)));
        }
        boolean evident = pda.initialStack().equals(Word.of(1))
                && pda.moves().stream().anyMatch(move -> move.pop().equals(Word.of(1)))
                && pda.moves().stream().noneMatch(move -> holdsBottom(move.push()) && !holdsBottom(move.pop()));
        if (!(evident || pda.initialStack().isEmpty()) || hand.chance(2)) {
            lines.add(
                    0,
                    hand.pick("stack: ", "Initial stack symbol: ", "Kellerstartsymbol: ")
                            + hand.math(stackWord(pda.initialStack(), symbols, "")));
        }
        lines.add(
                0,
                switch (pda.acceptance()) {
                    case FINAL_STATE ->
                        hand.pick("by: final-state", "Acceptance: final state", "akzeptiert durch Endzustand");
                    case EMPTY_STACK ->
                        hand.pick("by: empty-stack", "accept by empty stack", "Aceptación por pila vacía");
                    case BOTH -> "by: both";
                });
        return hand.page(headed(lines, pda.states(), false), true);
    }

    private static boolean holdsBottom(Word word) {
        return word.stream().anyMatch(symbol -> symbol == 1);
    }

    private String stackWord(Word word, List<String> symbols, String joint) {
        return word.isEmpty()
                ? hand.emptyWord
                : word.stream().mapToObj(symbols::get).collect(Collectors.joining(joint));
    }

    private String line(String transition) {
        return hand.math(
                hand.isLatex()
                        ? transition
                                .replace("δ", "\\delta")
                                .replace("={", "=\\{")
                                .replace(")}", ")\\}")
                        : transition);
    }

    private List<String> named(List<State> states, Predicate<State> chosen) {
        return IntStream.range(0, states.size())
                .filter(i -> chosen.test(states.get(i)))
                .mapToObj(names::get)
                .toList();
    }

    private List<String> headed(List<String> body, List<State> states, boolean finite) {
        List<String> starts = named(states, State::start);
        List<String> accepting = named(states, State::accepting);
        List<String> headings = new ArrayList<>();
        if (finite && starts.size() == 1 && !hand.alphabet.contains("\\") && hand.chance(5)) {
            List<String> rest =
                    new ArrayList<>(List.of(hand.isLatex() ? "\\delta" : "δ", starts.get(0), hand.set(accepting)));
            Collections.shuffle(rest, hand.random);
            String sets = hand.set(named(states, state -> true)) + ", " + hand.set(hand.alphabet.symbols());
            headings.add(hand.math("M = (" + sets + ", " + String.join(", ", rest) + ")"));
        } else {
            List<String> keys = hand.pick(HEADINGS);
            boolean braces = keys.get(0).length() < 5 || accepting.isEmpty() || hand.chance(2);
            headings.add(keys.get(0) + hand.math(starts.size() > 1 ? hand.set(starts) : starts.get(0)));
            headings.add(keys.get(1)
                    + hand.math(braces ? hand.set(accepting) : String.join(hand.pick(" ", ", "), accepting)));
            if (hand.chance(4)) {
                headings.add(
                        0,
                        hand.pick("Q = ", "States: ", "Zustände: ")
                                + hand.math(hand.set(named(states, state -> true))));
            }
        }
        List<String> lines = new ArrayList<>(body);
        lines.addAll(hand.chance(4) ? lines.size() : 0, headings);
        return lines;
    }

    private String table(Automaton automaton) {
        List<Word> labels = new ArrayList<>(List.of(Word.of(0), Word.of(1)));
        if (automaton.edges().stream().anyMatch(edge -> edge.label().isEmpty())) {
            labels.add(Word.EMPTY);
        }
        String ruling = hand.isLatex() ? " & " : hand.pick(" | ", "|", "\t", "   ", " ");
        boolean spaces = ruling.isBlank() && !ruling.equals("\t");
        int marks = hand.random.nextInt(4);
        String heading = spaces ? "%s" : hand.pick("%s", "%s", "Input %s", "δ(q, %s)");
        List<String> head = new ArrayList<>(List.of(hand.pick("", "State", "δ", "Zustand")));
        labels.forEach(label -> head.add(hand.math(heading.formatted(hand.word(label)))));
        if (marks == 0) {
            head.add(hand.pick("Accepting", "Final?"));
        }
        List<List<String>> rows = new ArrayList<>(List.of(head));
        String none = spaces ? hand.pick("-", "∅") : hand.pick("-", "∅", "");
        for (int state = 0; state < automaton.states().size(); state++) {
            rows.add(row(automaton, state, labels, marks, none));
        }
        List<String> lines = new ArrayList<>(
                rows.stream().map(row -> String.join(ruling, row)).toList());
        if (hand.isLatex()) {
            lines = List.of("\\begin{tabular}{c|ccc}", String.join(" \\\\ \\hline\n", lines), "\\end{tabular}");
        } else if (ruling.contains("|") && hand.chance(2)) {
            lines.replaceAll(line -> (ruling + line + ruling).strip());
            lines.add(1, "|---".repeat(head.size()) + "|");
        }
        return hand.page(
                marks == 1 ? headed(List.of(String.join("\n", lines)), automaton.states(), true) : lines, false);
    }

    /** Marks stand in a column (0), under headings (1), before the name (2) or behind it (3). */
    private String marked(State state, String name, int marks) {
        String start = state.start() && marks != 1 ? (hand.isLatex() ? "\\to " : hand.pick("->", "→", "-> ", ">")) : "";
        String star = hand.isLatex() ? hand.pick("*", "^*") : hand.markup == Hand.Markup.MARKDOWN ? "\\*" : "*";
        String before = state.accepting() && marks == 2 ? star : "";
        return start + before + name + (state.accepting() && marks == 3 ? hand.pick(star, " (final)") : "");
    }

    private List<String> row(Automaton automaton, int index, List<Word> labels, int marks, String none) {
        State state = automaton.states().get(index);
        List<String> row = new ArrayList<>(List.of(hand.math(marked(state, names.get(index), marks))));
        for (Word label : labels) {
            List<String> targets = automaton.edges().stream()
                    .filter(edge -> edge.from() == index && edge.label().equals(label))
                    .map(edge -> names.get(edge.to()))
                    .toList();
            boolean braces = hand.chance(targets.size() > 1 ? 2 : 6);
            row.add(targets.isEmpty() ? none : hand.math(braces ? hand.set(targets) : String.join(",", targets)));
        }
        if (marks == 0) {
            row.add(state.accepting() ? "yes" : "no");
        }
        return row;
    }
}
