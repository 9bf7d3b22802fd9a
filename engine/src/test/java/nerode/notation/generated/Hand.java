package nerode.notation.generated;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Alphabet;
import nerode.core.Word;

/** One made-up author's habits: their alphabet, their markup, their signs and what they write around an answer. */
final class Hand {
    enum Markup {
        PLAIN,
        UNICODE,
        LATEX,
        MARKDOWN
    }

    private static final List<String> LETTERS = List.of("a b", "a b", "0 1", "0 1", "x y", "a 1", "e s", "if id");
    private static final List<String> SIGNS =
            List.of("a .", "a \"", "a '", "a <", "a \\", "[0,1] [1,1]", "( )", "a #", "a $", "a -", "a /", "a +");

    final Random random;
    final Alphabet alphabet;
    final Markup markup;
    final String arrow;
    final String emptyWord;

    Hand(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean signs = chance(4);
        alphabet = Alphabet.of(List.of(pick(signs ? SIGNS : LETTERS).split(" ")));
        markup = signs ? pick(Markup.PLAIN, Markup.UNICODE) : pick(Markup.values());
        arrow = switch (markup) {
            case LATEX -> pick("\\to ", "\\rightarrow ", "\\longrightarrow ");
            case UNICODE -> pick("→", "⟶", "–>", "⇒");
            default -> pick("->", "->", "-->", "=>", "- >");
        };
        String empty = switch (markup) {
            case LATEX -> pick("\\epsilon ", "\\varepsilon ", "\\lambda ");
            case UNICODE -> pick("ε", "ϵ", "λ", "Λ", "€");
            default -> pick("ε", "eps", "epsilon", "lambda", "e", "_");
        };
        emptyWord = alphabet.contains(empty.substring(0, 1)) ? "ε" : empty;
    }

    boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean isLatex() {
        return markup == Markup.LATEX;
    }

    String symbol(int index) {
        String symbol = alphabet.symbol(index);
        return isLatex() && chance(8) ? "\\texttt{" + symbol + "}" : symbol;
    }

    String word(Word word) {
        String gap = alphabet.hasLongSymbols() ? " " : "";
        return word.isEmpty() ? emptyWord : word.stream().mapToObj(this::symbol).collect(Collectors.joining(gap));
    }

    String set(List<String> members) {
        return (isLatex() ? "\\{" : "{") + String.join(pick(",", ", "), members) + (isLatex() ? "\\}" : "}");
    }

    /** A name with a number behind it. */
    String indexed(String letter, int number) {
        return letter
                + switch (markup) {
                    case LATEX -> pick("_" + number, "_{" + number + "}");
                    case UNICODE -> String.valueOf((char) ('₀' + number));
                    default -> String.valueOf(number);
                };
    }

    String math(String text) {
        return isLatex() ? "$" + text.strip() + "$" : markup == Markup.MARKDOWN && chance(6) ? "`" + text + "`" : text;
    }

    /** The lines as a text, perhaps with a title, item labels, remarks and comments. */
    String page(List<String> lines, boolean items) {
        String label = items && chance(3)
                ? pick("%d. ", "%d) ", "(%d) ", "- ", "• ", "%2$c) ", "\\item[(%2$c)] ", "\\item ")
                : "";
        boolean usable = !label.startsWith("\\") || isLatex();
        boolean remarks = items && chance(5);
        String body = IntStream.range(0, lines.size())
                .mapToObj(i -> (usable ? label.formatted(i + 2, (char) ('h' + i % 12)) : "")
                        + lines.get(i)
                        + (remarks ? remark() : ""))
                .collect(Collectors.joining(pick("\n", "\n", "\r\n", "\n\n", " \n")));
        return (chance(5)
                        ? pick("Problem 3\n", "Aufgabe 2b:\n", "// my answer\n", "Solution:\n", "Ejercicio 1.\n")
                        : "")
                + body;
    }

    private String remark() {
        return alphabet.contains("(") || alphabet.contains("#") || alphabet.contains("/")
                ? ""
                : pick("", "", " // why not", " (still odd)", " # seen one", " [nothing new]");
    }
}
