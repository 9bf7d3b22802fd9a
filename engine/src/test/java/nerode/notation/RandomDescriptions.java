package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.grammar.GrammarWriter;
import nerode.regular.Automaton;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.regular.State;

/** Small descriptions with awkward symbols and names. */
final class RandomDescriptions {
    static final List<String> SYMBOLS =
            List.of(("a b c 0 1 e A S Z ( ) + * | . , ; # / - > < $ [ ] { } ! = : ? ^ & % _ \\ \" ' ε λ Σ ∅ ä"
                            + " if id a1 ++ -> <= 😀")
                    .split(" "));
    private static final List<String> NAMES = List.of(
            "q0",
            "q1",
            "Q0",
            "0",
            "1",
            "a",
            "S",
            "S'",
            "A",
            "A1",
            "AB",
            "aB",
            "F",
            "Z",
            "Z0",
            "Z_0",
            "{q0,q1}",
            "{}",
            "∅",
            "[p,A,q]",
            "(p, q)",
            "start",
            "accept",
            "state",
            "and",
            "eps",
            "ε",
            "-",
            "*p",
            "#",
            "$",
            "a|b",
            "[S→a•S]",
            "<x>",
            "say \"hi\"",
            "a\\b",
            "a;b",
            "a//b",
            "%",
            "&amp;",
            "q₀",
            "δ",
            "d",
            "(",
            ",",
            "e",
            "p",
            "s");

    private final Random random;
    private final Alphabet alphabet;

    RandomDescriptions(long seed, List<String> symbols) {
        random = new Random(seed * 7919);
        alphabet = Alphabet.of(
                pick(symbols, 1 + random.nextInt(3)).stream().distinct().toList());
    }

    Description any() {
        return switch (random.nextInt(5)) {
            case 0 -> regex();
            case 1 -> automaton();
            case 2 -> pda();
            default -> grammar();
        };
    }

    RegularExpression regex() {
        return new RegularExpression(alphabet, regex(3));
    }

    private Regex regex(int depth) {
        int min = random.nextInt(3);
        return switch (random.nextInt(depth == 0 ? 6 : 14)) {
            case 0 -> random.nextBoolean() ? Regex.EPSILON : Regex.EMPTY;
            case 1 ->
                new Regex.AnyOf(word(alphabet.size(), 2).append(0).stream()
                        .boxed()
                        .distinct()
                        .toList());
            case 2, 3, 4, 5 -> new Regex.Symbol(random.nextInt(alphabet.size()));
            case 6, 7 -> Regex.union(List.of(regex(depth - 1), regex(depth - 1)));
            case 8, 9, 10 -> Regex.concat(List.of(regex(depth - 1), regex(depth - 1)));
            default ->
                new Regex.Repeat(
                        regex(depth - 1), min, random.nextBoolean() ? Regex.Repeat.UNBOUNDED : min + random.nextInt(2));
        };
    }

    Automaton automaton() {
        List<State> states = states();
        return new Automaton(
                alphabet,
                states,
                some(() -> new Automaton.Edge(
                        random.nextInt(states.size()), word(alphabet.size(), 2), random.nextInt(states.size()))));
    }

    Pda pda() {
        List<State> states = states();
        Alphabet stack = Alphabet.of(pick(NAMES, 3).stream().distinct().toList());
        List<Pda.Move> moves = some(() -> new Pda.Move(
                random.nextInt(states.size()),
                word(alphabet.size(), 2),
                word(stack.size(), 1 + random.nextInt(2)),
                random.nextInt(states.size()),
                word(stack.size(), 3)));
        return new Pda(
                alphabet, stack, states, moves, word(stack.size(), 2), Pda.Acceptance.values()[random.nextInt(3)]);
    }

    Description grammar() {
        Symbols symbols = new Symbols(alphabet, pick(NAMES, 1 + random.nextInt(3)));
        int count = symbols.nonterminals().size();
        Supplier<Word> form = () -> word(alphabet.size() + count, 3).map(symbol -> symbol - count);
        Grammar grammar = new Grammar(
                symbols, random.nextInt(count), some(() -> new Grammar.Rule(random.nextInt(count), form.get())));
        if (random.nextInt(4) > 0) {
            return grammar;
        }
        List<GeneralGrammar.Rule> rules = new ArrayList<>(GrammarWriter.rulesOf(grammar));
        rules.add(new GeneralGrammar.Rule(Word.of(random.nextInt(alphabet.size() + count) - count, ~0), form.get()));
        return new GeneralGrammar(symbols, grammar.start(), rules);
    }

    private List<State> states() {
        List<State> states = new ArrayList<>();
        for (String name : pick(NAMES, 1 + random.nextInt(3))) {
            states.add(new State(name, states.isEmpty() || random.nextInt(5) == 0, random.nextBoolean()));
        }
        return states;
    }

    private <T> List<T> some(Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(7)).toList();
    }

    private List<String> pick(List<String> from, int count) {
        return random.ints(count, 0, from.size()).mapToObj(from::get).toList();
    }

    private Word word(int symbols, int longest) {
        return Word.of(random.ints(random.nextInt(longest + 1), 0, symbols).toArray());
    }
}
