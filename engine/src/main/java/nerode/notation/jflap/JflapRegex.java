package nerode.notation.jflap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import nerode.core.Alphabet;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.notation.source.Limits;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** A regex with only what JFLAP has: union, concatenation, star, and the empty word as an alternative of its own. */
final class JflapRegex {
    /** How tightly a text binds. */
    private enum Level {
        UNION,
        CONCAT,
        ATOM
    }

    private record Text(String text, Level level) {}

    private static final Text EMPTY_SET = new Text("", Level.ATOM);
    private static final Text EMPTY_WORD = new Text("!", Level.ATOM);

    private final Alphabet alphabet;

    private JflapRegex(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    static String write(RegularExpression regex) {
        Text text = new JflapRegex(regex.alphabet()).of(regex.root());
        if (text.equals(EMPTY_SET)) {
            throw new InputException(Message.of("notation.write.empty-set"));
        }
        if (regex.alphabet().contains(EMPTY_WORD.text()) && text.text().contains(EMPTY_WORD.text())) {
            throw new InputException(Message.of("notation.write.symbol", "JFLAP", EMPTY_WORD.text()));
        }
        return text.text();
    }

    private Text of(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            return symbol(symbol.symbol());
        }
        if (regex instanceof Regex.AnyOf any) {
            return union(any.symbols().stream().map(this::symbol).toList());
        }
        if (regex instanceof Regex.Union union) {
            return union(all(union.alternatives()));
        }
        if (regex instanceof Regex.Concat concat) {
            return concat(all(concat.factors()));
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repeat(of(repeat.body()), repeat);
        }
        return regex instanceof Regex.Epsilon ? EMPTY_WORD : EMPTY_SET;
    }

    private List<Text> all(List<Regex> parts) {
        List<Text> texts = new ArrayList<>();
        long size = 0;
        for (Regex part : parts) {
            texts.add(of(part));
            size += texts.get(texts.size() - 1).text().length();
            checkSize(size);
        }
        return texts;
    }

    private Text symbol(int symbol) {
        return new Text(JflapWriter.symbol(alphabet.symbol(symbol), "()+*!λε["), Level.ATOM);
    }

    private static Text union(List<Text> all) {
        List<Text> parts = all.stream().filter(part -> !part.equals(EMPTY_SET)).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? EMPTY_SET : parts.get(0);
        }
        return new Text(parts.stream().map(Text::text).collect(Collectors.joining("+")), Level.UNION);
    }

    private static Text concat(List<Text> all) {
        if (all.contains(EMPTY_SET)) {
            return EMPTY_SET;
        }
        List<Text> parts = all.stream().filter(part -> !part.equals(EMPTY_WORD)).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? EMPTY_WORD : parts.get(0);
        }
        return new Text(
                parts.stream().map(part -> bracketed(part, Level.CONCAT)).collect(Collectors.joining()), Level.CONCAT);
    }

    private static Text repeat(Text body, Regex.Repeat repeat) {
        if (body.equals(EMPTY_SET) || body.equals(EMPTY_WORD)) {
            return repeat.min() == 0 ? EMPTY_WORD : body;
        }
        checkSize((body.text().length() + 4L) * Math.max(repeat.min() + 1L, repeat.max()));
        List<Text> factors = new ArrayList<>(Collections.nCopies(repeat.min(), body));
        if (repeat.isBounded()) {
            factors.addAll(Collections.nCopies(repeat.max() - repeat.min(), union(List.of(body, EMPTY_WORD))));
        } else {
            factors.add(new Text(bracketed(body, Level.ATOM) + "*", Level.CONCAT));
        }
        return concat(factors);
    }

    private static String bracketed(Text text, Level least) {
        return text.level().compareTo(least) < 0 ? "(" + text.text() + ")" : text.text();
    }

    private static void checkSize(long characters) {
        if (characters > Limits.MAX_BYTES / 4) {
            throw new InputException(Message.of("notation.write.too-large", "JFLAP"));
        }
    }
}
