package nerode.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.State;

/** The pushdown automata of a context-free grammar. */
final class Pushdowns {
    private static final int WORK = 0;
    private static final int DONE = 1;

    private final Grammar grammar;
    private final Working working;
    private final Budget budget;
    private final List<Pda.Move> moves = new ArrayList<>();

    Pushdowns(Grammar grammar, Working working, Budget budget) {
        this.grammar = grammar;
        this.working = working;
        this.budget = budget;
    }

    /** Guesses a leftmost derivation: it expands the nonterminal on top, and matches the terminal on top. */
    Pda topDown() {
        grammar.rules().forEach(rule -> add(Word.EMPTY, stacked(Word.of(~rule.left())), WORK, stacked(rule.right())));
        terminals().forEach(symbol -> add(Word.of(symbol), stacked(Word.of(symbol)), WORK, Word.EMPTY));
        working.step("construction.top-down");
        return build(
                symbolNames(),
                List.of(new State("q", true, false)),
                stacked(Word.of(~grammar.start())),
                Pda.Acceptance.EMPTY_STACK);
    }

    /** Guesses a rightmost derivation backwards: it shifts a terminal, or reduces the right side on top. */
    Pda shiftReduce() {
        List<String> names = symbolNames();
        Word bottom = Word.of(names.size());
        names.add("Z");
        terminals().forEach(symbol -> add(Word.of(symbol), Word.EMPTY, WORK, stacked(Word.of(symbol))));
        grammar.rules()
                .forEach(
                        rule -> add(Word.EMPTY, stacked(rule.right().reverse()), WORK, stacked(Word.of(~rule.left()))));
        add(Word.EMPTY, stacked(Word.of(~grammar.start())).concat(bottom), DONE, Word.EMPTY);
        working.step("construction.shift-reduce");
        return build(names, workAndDone(), bottom, Pda.Acceptance.FINAL_STATE);
    }

    /** The item automaton. Its stack holds dotted rules; I0 and I1 are those of a new rule S' → S. */
    Pda items() {
        List<Grammar.Rule> rules = new ArrayList<>(List.of(new Grammar.Rule(-1, Word.of(~grammar.start()))));
        rules.addAll(grammar.rules());
        List<String> names = new ArrayList<>();
        Map<Integer, List<Integer>> rulesOf = new HashMap<>();
        int[] firstItem = new int[rules.size()];
        working.step("construction.items");
        for (int r = 0; r < rules.size(); r++) {
            firstItem[r] = names.size();
            rulesOf.computeIfAbsent(rules.get(r).left(), left -> new ArrayList<>())
                    .add(r);
            for (int dot = 0; dot <= rules.get(r).right().length(); dot++) {
                if (working.isWanted()) {
                    working.detail("I" + names.size() + " = [" + ParserViews.dotted(grammar, rules.get(r), dot) + "]");
                }
                names.add("I" + names.size());
            }
        }
        for (int r = 0; r < rules.size(); r++) {
            Word right = rules.get(r).right();
            for (int dot = 0; dot < right.length(); dot++) {
                int item = firstItem[r] + dot;
                if (Symbols.isTerminal(right.at(dot))) {
                    add(Word.of(right.at(dot)), Word.of(item), WORK, Word.of(item + 1));
                    continue;
                }
                for (int inner : rulesOf.getOrDefault(~right.at(dot), List.of())) {
                    int complete = firstItem[inner] + rules.get(inner).right().length();
                    add(Word.EMPTY, Word.of(item), WORK, Word.of(firstItem[inner], item));
                    add(Word.EMPTY, Word.of(complete, item), WORK, Word.of(item + 1));
                }
            }
        }
        add(Word.EMPTY, Word.of(1), DONE, Word.EMPTY);
        return build(names, workAndDone(), Word.of(0), Pda.Acceptance.FINAL_STATE);
    }

    /** For a grammar in Greibach normal form: each move reads the terminal that its rule starts with. */
    Pda withoutEmptyMoves() {
        int begin = 1;
        boolean hasEmptyWord = false;
        for (Grammar.Rule rule : grammar.rules()) {
            if (rule.right().isEmpty()) {
                hasEmptyWord = true;
                continue;
            }
            Word read = rule.right().slice(0, 1);
            Word push = stacked(rule.right().suffix(1));
            add(read, stacked(Word.of(~rule.left())), WORK, push);
            if (rule.left() == grammar.start()) {
                moves.add(new Pda.Move(begin, read, Word.EMPTY, WORK, push));
            }
        }
        working.step("construction.real-time");
        List<State> states = List.of(new State("q", false, true), new State("s", true, hasEmptyWord));
        return build(symbolNames(), states, Word.EMPTY, Pda.Acceptance.BOTH);
    }

    private static List<State> workAndDone() {
        return List.of(new State("q", true, false), new State("f", false, true));
    }

    private IntStream terminals() {
        return IntStream.range(0, grammar.alphabet().size());
    }

    /** The stack symbols: the terminals, then the nonterminals. */
    private List<String> symbolNames() {
        List<String> names = new ArrayList<>(grammar.alphabet().symbols());
        names.addAll(grammar.symbols().nonterminals());
        return names;
    }

    private Word stacked(Word form) {
        return form.map(symbol ->
                Symbols.isTerminal(symbol) ? symbol : grammar.alphabet().size() + ~symbol);
    }

    private void add(Word read, Word pop, int to, Word push) {
        budget.spend(3L * Budget.OBJECT + 4L * (pop.length() + push.length()));
        moves.add(new Pda.Move(WORK, read, pop, to, push));
    }

    private Pda build(List<String> stackSymbols, List<State> states, Word stack, Pda.Acceptance acceptance) {
        Alphabet stackAlphabet = Alphabet.of(Names.distinct(stackSymbols, List.of()));
        return new Pda(grammar.alphabet(), stackAlphabet, states, moves, stack, acceptance);
    }
}
