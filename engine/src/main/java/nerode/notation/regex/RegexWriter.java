package nerode.notation.regex;

import java.util.List;
import java.util.StringJoiner;
import nerode.core.Alphabet;
import nerode.notation.source.RegexNotation;
import nerode.notation.token.Quoting;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** Writes a regex with the brackets that its tree needs. */
public final class RegexWriter {
    private final Alphabet alphabet;
    private final Quoting quoting;
    private final RegexNotation notation;
    private final StringBuilder text = new StringBuilder();

    private RegexWriter(Alphabet alphabet, RegexNotation notation) {
        this.alphabet = alphabet;
        this.quoting = new Quoting(alphabet);
        this.notation = notation;
    }

    public static String write(RegularExpression regex, RegexNotation notation) {
        RegexWriter writer = new RegexWriter(regex.alphabet(), notation);
        writer.write(regex.root());
        return writer.text.toString();
    }

    private void write(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            text.append(symbol(symbol.symbol(), "-,"));
        } else if (regex instanceof Regex.AnyOf any) {
            anyOf(any.symbols());
        } else if (regex instanceof Regex.Union union) {
            join(union.alternatives(), notation == RegexNotation.TEXTBOOK ? "+" : "|", true);
        } else if (regex instanceof Regex.Concat concat) {
            join(concat.factors(), alphabet.hasLongSymbols() ? " " : "", false);
        } else if (regex instanceof Regex.Repeat repeat) {
            Regex body = repeat.body();
            operand(body, body instanceof Regex.Union || body instanceof Regex.Concat || body instanceof Regex.Repeat);
            text.append(suffix(repeat));
        } else if (regex instanceof Regex.Epsilon) {
            text.append(quoting.emptyWord());
        } else {
            text.append(alphabet.contains("∅") ? "{}" : "∅");
        }
    }

    private String symbol(int index, String signs) {
        String symbol = alphabet.symbol(index);
        boolean operator = symbol.length() == 1 && "|*+?.^()[]{}\\".contains(symbol);
        return operator && !alphabet.contains("\\") ? "\\" + symbol : quoting.symbol(index, signs);
    }

    private void anyOf(List<Integer> symbols) {
        if (symbols.equals(SymbolClass.all(alphabet)) && symbols.size() > 3 && !alphabet.contains("Σ")) {
            text.append('Σ');
            return;
        }
        StringJoiner members = new StringJoiner(alphabet.hasLongSymbols() ? " " : "", "[", "]");
        symbols.forEach(symbol -> members.add(symbol(symbol, "")));
        text.append(members);
    }

    private void join(List<Regex> parts, String sign, boolean union) {
        for (int i = 0; i < parts.size(); i++) {
            Regex part = parts.get(i);
            text.append(i > 0 ? sign : "");
            operand(part, part instanceof Regex.Union || (!union && part instanceof Regex.Concat));
        }
    }

    private void operand(Regex regex, boolean brackets) {
        text.append(brackets ? "(" : "");
        write(regex);
        text.append(brackets ? ")" : "");
    }

    private String suffix(Regex.Repeat repeat) {
        int min = repeat.min();
        if (!repeat.isBounded()) {
            return min == 0 ? "*" : min > 1 ? "{" + min + ",}" : notation == RegexNotation.POSIX ? "+" : "^+";
        }
        if (min == 0 && repeat.max() == 1) {
            return "?";
        }
        return min == repeat.max() ? "{" + min + "}" : "{" + min + "," + repeat.max() + "}";
    }
}
