package nerode.notation.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import nerode.regular.Regex;

/** Writes a regex as someone might. */
final class RegexHand {
    private final Hand hand;
    private final String union;
    private final String concatenation;
    private final boolean escapesSigns;
    private final List<String> definitions = new ArrayList<>();

    RegexHand(Hand hand) {
        this.hand = hand;
        String bar = hand.alphabet.contains("+") ? "|" : hand.pick("|", "+", " + ", " | ");
        union = switch (hand.markup) {
            case LATEX -> hand.pick(" \\cup ", " \\mid ", bar);
            case UNICODE -> hand.pick(" ∪ ", "∣", bar);
            default -> hand.chance(8) ? hand.pick(" U ", " or ") : bar;
        };
        concatenation = hand.chance(6)
                ? (hand.isLatex() ? " \\cdot " : "·")
                : hand.alphabet.hasLongSymbols() ? " " : hand.pick("", "", " ");
        escapesSigns = hand.alphabet.contains("(") || hand.alphabet.contains("+") || hand.chance(2);
    }

    String write(Regex regex) {
        String text = hand.math(text(regex));
        String label = definitions.isEmpty()
                ? hand.pick("", "", "", "R = ", "Answer: ", "c) ", "3. ", "(d) ", "a.  ", "1.\t")
                : hand.pick("", "R = ");
        List<String> lines = new ArrayList<>(definitions);
        lines.add(hand.markup == Hand.Markup.MARKDOWN && hand.chance(6) ? "**Answer:** " + text : label + text);
        return hand.page(lines, false);
    }

    private String text(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            String text = hand.symbol(symbol.symbol());
            return escapesSigns && "().+\\".contains(text) ? "\\" + text : text;
        }
        if (regex instanceof Regex.Union both) {
            return both.alternatives().stream().map(this::alternative).collect(Collectors.joining(union));
        }
        if (regex instanceof Regex.Concat factors) {
            return factors.factors().stream().map(this::operand).collect(Collectors.joining(concatenation));
        }
        if (regex instanceof Regex.Repeat repeat) {
            boolean nested = repeat.body() instanceof Regex.Repeat || repeat.body() instanceof Regex.Concat;
            return (nested ? group(repeat.body()) : operand(repeat.body())) + suffix(repeat);
        }
        if (regex instanceof Regex.AnyOf) {
            return hand.isLatex() ? "\\Sigma " : "Σ";
        }
        String empty = hand.emptyWord.length() == 1 && hand.emptyWord.charAt(0) < 128 ? "ε" : hand.emptyWord;
        return regex instanceof Regex.Epsilon ? empty : hand.isLatex() ? "\\emptyset " : "∅";
    }

    private String alternative(Regex regex) {
        return regex instanceof Regex.Epsilon ? hand.emptyWord : text(regex);
    }

    private String operand(Regex regex) {
        return regex instanceof Regex.Union ? group(regex) : text(regex);
    }

    private String group(Regex regex) {
        String inside = text(regex);
        if (definitions.size() < 2 && hand.chance(10)) {
            String name = definitions.isEmpty() ? "X" : "Y";
            definitions.add(hand.math(name + hand.pick(" = ", " := ") + inside));
            return name;
        }
        boolean square = regex instanceof Regex.Union
                && !union.contains("or")
                && !hand.alphabet.contains("[0,1]")
                && hand.chance(8);
        return square
                ? "[" + inside + "]"
                : hand.isLatex() && hand.chance(4) ? "\\left(" + inside + "\\right)" : "(" + inside + ")";
    }

    private String suffix(Regex.Repeat repeat) {
        int min = repeat.min();
        if (repeat.max() == min) {
            return hand.isLatex()
                    ? hand.pick("^" + min, "^{" + min + "}")
                    : hand.pick("^" + min, "^{" + min + "}", "⁰¹²".substring(min, min + 1) + " ");
        }
        if (repeat.isBounded()) {
            return min == 0 ? "?" : "{" + min + "," + repeat.max() + "}";
        }
        return switch (min) {
            case 0 ->
                hand.isLatex() ? hand.pick("^*", "^{*}", "^\\ast ") : hand.markup == Hand.Markup.UNICODE ? "∗" : "*";
            case 1 -> hand.markup == Hand.Markup.UNICODE ? "⁺" : "^+";
            default -> "{" + min + ",}";
        };
    }
}
