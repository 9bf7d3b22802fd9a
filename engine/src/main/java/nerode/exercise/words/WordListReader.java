package nerode.exercise.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Alphabet;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.machine.Prose;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Reads the words that someone says are inside a language and outside it. */
public final class WordListReader {
    private static final String INSIDE = "in|inside|accept(?:ed)?|members?|valid|generated|yes|ε|drin|innerhalb"
            + "|enthalten|akzeptiert|erzeugt|gültig|ja";
    private static final String OUTSIDE = "(?:not |nicht |non-?)(?:" + INSIDE
            + ")|out|outside|reject(?:ed)?|invalid|no|∉|au(?:ß|ss)erhalb|abgelehnt|ungültig|nein";
    private static final String LANGUAGE = "(?: ?l(?:\\(\\w\\))?| (?:of )?the language| der sprache)";
    private static final String NOUN = "(?:words?|strings?|wörter)";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    /** Before its words, with a colon or on a line of its own. Group 1 is there for the outside. */
    private static final Pattern LABEL = Pattern.compile(
            "(?:^(?:\\(?\\w\\) )?|(?<=[\\s,;}]))(?:" + NOUN + " )?(?:(" + OUTSIDE + ")|" + INSIDE + ")(?: " + NOUN
                    + ")?" + LANGUAGE + "?(?: ?[:=]|$)",
            FLAGS);

    /** Behind its words: {@code ∈ L}, where ∈ has become ε. */
    private static final Pattern MEMBERSHIP = Pattern.compile("(?:(∉)|ε) ?L(?:\\(\\w\\))?");

    private static final Pattern AND = Pattern.compile("(?<= )(?:and|und)(?= )");
    private static final int MAX_POWER_DIGITS = 3;

    /** What spaces stand between, in a line without commas. Long symbols need them, so there they never part words. */
    public enum Spaces {
        BETWEEN_WORDS,
        BETWEEN_SYMBOLS
    }

    /** A word, and the side that it was listed on. */
    public record Claim(Word word, boolean inside) {}

    private final Context context;
    private final String separators;
    private final String brackets;
    private final List<Located<Claim>> claims = new ArrayList<>();
    private final Spaces spaces;
    private Optional<Boolean> side;
    private long repeated;

    private WordListReader(Alphabet alphabet, Optional<Boolean> side, Spaces spaces) {
        this.spaces = spaces;
        this.context = new Context(ReadOptions.over(alphabet), null);
        this.separators = ExerciseText.free(",;", context);
        this.brackets = ExerciseText.free("{}[]", context);
        this.side = side;
    }

    /** {@code unlabelled} says whether words before any label count as inside; if it is empty, they are a fault. */
    public static List<Located<Claim>> read(
            String text, Alphabet alphabet, Optional<Boolean> unlabelled, Spaces spaces) {
        WordListReader reader = new WordListReader(alphabet, unlabelled, spaces);
        for (Span line : ExerciseText.lines(text, reader.context)) {
            reader.line(Prose.withoutStop(Fields.withoutNumber(line, reader.context), reader.context));
        }
        return reader.claims;
    }

    private void line(Span line) {
        int from = 0;
        Matcher membership = MEMBERSHIP.matcher(line.toString());
        while (!context.has('L') && membership.find()) {
            side = Optional.of(membership.group(1) == null);
            words(line.slice(from, membership.start()).strip());
            from = line.at(membership.end()) == ':' ? membership.end() + 1 : membership.end();
        }
        Span rest = line.after(from);
        from = 0;
        for (Matcher label = LABEL.matcher(rest.toString()); label.find(); ) {
            Span found = rest.slice(label.start(), label.end());
            boolean alone = found.length() == rest.length() && !context.spells(found) && !context.isEmptyWord(found);
            boolean opens = label.start() == 0 || !context.spells(found);
            if (alone || (opens && found.isAny(found.length() - 1, ":="))) {
                words(rest.slice(from, label.start()).strip());
                side = Optional.of(label.group(1) == null);
                from = label.end();
            }
        }
        words(rest.after(from));
    }

    private void words(Span text) {
        if (text.containsAny(":") && !context.has(':')) {
            throw text.before(text.indexOf(":", 0)).fault("answer.words.label");
        }
        boolean conjunctions = !separators.isEmpty()
                && !context.spells(Source.original("and"))
                && !context.spells(Source.original("und"));
        Span list = conjunctions
                ? text.overwriting(0, AND.matcher(text.toString()).replaceAll(separators.charAt(0) + "  "))
                : text;
        List<Span> items = Fields.split(list, separators);
        boolean spacesSeparate = spaces == Spaces.BETWEEN_WORDS
                && items.size() == 1
                && !context.alphabet().hasLongSymbols()
                && !context.has(' ');
        for (Span item : items) {
            Span words = withoutBrackets(item);
            for (Span word : spacesSeparate ? Fields.split(words, " \t") : List.of(words)) {
                if (!word.isEmpty() && !(word.is("∅") && !context.has('∅'))) {
                    boolean inside = side.orElseThrow(() -> word.fault(0, "answer.words.no-side"));
                    ExerciseText.add(claims, new Located<>(new Claim(word(word), inside), word), word);
                }
            }
        }
    }

    /** A word, in which {@code a^3} stands for {@code aaa}. */
    private Word word(Span text) {
        Word literal = context.literal(text);
        if (literal != null) {
            return literal;
        }
        IntList symbols = new IntList();
        for (int i = text.skipSpaces(0); i < text.length(); ) {
            boolean power = text.at(i) == '^' && !context.has('^') && symbols.size() > 0;
            i = text.skipSpaces(power ? power(text, i, symbols) : context.readItem(text, i, symbols));
        }
        return symbols.toWord();
    }

    /** Repeats the last symbol, and returns the index behind the exponent. */
    private int power(Span text, int caret, IntList symbols) {
        boolean braced = text.at(caret + 1) == '{';
        int from = braced ? caret + 2 : caret + 1;
        int to = text.skipDigits(from);
        // 0^21 could be 001.
        boolean clear = braced ? text.at(to) == '}' : to == from + 1 || !context.has(text.at(to - 1));
        if (!clear || to == from || to - from > MAX_POWER_DIGITS || text.at(from) == '0') {
            throw text.fault(caret, "answer.words.power");
        }
        int count = Integer.parseInt(text.slice(from, to).toString());
        repeated += count;
        Limits.checkWork(repeated, text);
        for (int k = 1; k < count; k++) {
            symbols.add(symbols.get(symbols.size() - 1));
        }
        return braced ? to + 1 : to;
    }

    private Span withoutBrackets(Span item) {
        Span rest = item.isAny(0, brackets) ? item.after(1) : item;
        boolean power = rest.toString().indexOf("^{") > 0 && rest.count('{') == rest.count('}');
        return rest.isAny(rest.length() - 1, brackets) && !power ? rest.before(rest.length() - 1) : rest;
    }
}
