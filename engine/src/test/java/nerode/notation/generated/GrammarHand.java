package nerode.notation.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.core.Word;

/** Writes a grammar as someone might. */
final class GrammarHand {
    private final Hand hand;
    private final List<String> names;
    private final String gap;
    private final String bar;
    private final boolean quotes;

    GrammarHand(Hand hand) {
        this.hand = hand;
        boolean brackets = !hand.isLatex() && !hand.alphabet.contains("<") && hand.chance(6);
        boolean primes = !hand.alphabet.contains("'") && hand.chance(6);
        names = brackets
                ? List.of("<s>", "<rest>", "<long name>")
                : primes
                        ? List.of("S", "S'", "T'")
                        : hand.pick(
                                List.of("S", "A", "B"),
                                List.of("S", "T", "F"),
                                List.of("E", "T", "V"),
                                List.of("Start", "Rest", "Item"),
                                List.of("S", hand.indexed("X", 2), hand.indexed("X", 3)));
        gap = names.contains("Start") || hand.alphabet.hasLongSymbols() || hand.chance(3) ? " " : "";
        bar = hand.isLatex() ? hand.pick(" \\mid ", " | ") : hand.pick(" | ", " | ", "|");
        quotes = brackets && !hand.alphabet.contains("\"") && !hand.alphabet.contains("\\") && hand.chance(2);
    }

    String write(Grammar grammar) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, grammar.nonterminalCount()).boxed().toList());
        boolean namesStart = hand.chance(4);
        if (namesStart) {
            Collections.shuffle(order, hand.random);
        }
        int layout = hand.random.nextInt(5);
        String sign = (names.get(0).startsWith("<")
                ? hand.pick(" ::= ", hand.arrow)
                : hand.pick(" ", "") + hand.arrow + hand.pick(" ", ""));
        List<String> lines = new ArrayList<>();
        for (int left : order) {
            List<String> rights = grammar.rules().stream()
                    .filter(rule -> rule.left() == left)
                    .map(rule -> form(rule.right()))
                    .toList();
            String opening = names.get(left) + sign;
            switch (layout) {
                case 0 -> rights.forEach(right -> lines.add(hand.math(opening + right)));
                case 1 ->
                    lines.add(
                            hand.isLatex()
                                    ? hand.math(opening + String.join(bar, rights))
                                    : opening + hand.pick("", "\n  | ") + String.join("\n  | ", rights));
                default -> lines.add(hand.math(opening + String.join(bar, rights)));
            }
        }
        if (namesStart) {
            lines.add(hand.pick(0, lines.size()), startLine(order));
        }
        boolean oneLine = layout == 2 && !namesStart && hand.chance(2);
        return hand.page(oneLine ? List.of(String.join(hand.pick("; ", ", "), lines)) : lines, layout != 1);
    }

    private String startLine(List<Integer> order) {
        if (hand.chance(3) && !hand.alphabet.contains("(") && !hand.alphabet.contains("\\")) {
            String variables = hand.set(order.stream().map(names::get).toList());
            return hand.math(
                    "G = (" + variables + ", " + hand.set(hand.alphabet.symbols()) + ", P, " + names.get(0) + ")");
        }
        return hand.pick(
                        "start: ",
                        "Start symbol: ",
                        "Startsymbol: ",
                        "Símbolo inicial: ",
                        "Axiome : ",
                        "The start symbol is ")
                + hand.math(names.get(0));
    }

    private String form(Word form) {
        return form.isEmpty()
                ? hand.emptyWord
                : form.stream()
                        .mapToObj(s -> s < 0 ? names.get(~s) : quotes ? '"' + hand.symbol(s) + '"' : hand.symbol(s))
                        .collect(Collectors.joining(gap));
    }
}
