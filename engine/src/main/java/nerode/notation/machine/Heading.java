package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** A line such as {@code start: q0} or <code>F = {q1, q2}</code>. */
public record Heading(Key key, Span value) {
    /** What a heading gives. */
    public enum Key {
        START("start starts initial init startstate startstates startingstate initialstate initialstates"
                + " startsymbol startvariable axiom startzustand startzustände anfangszustand anfangszustände"
                + " anfang"),
        ACCEPT("accept accepts accepting final finals end acceptstate acceptstates acceptingstate"
                + " acceptingstates finalstate finalstates endstate endstates endzustand endzustände"
                + " akzeptierend akzeptierendezustände akzeptierenderzustand finalzustand finalzustände ende"),
        STATES("states zustände zustandsmenge"),
        ALPHABET("alphabet inputalphabet inputsymbols input inputs symbols sigma σ terminals"
                + " eingabealphabet terminale"),
        STACK("stack initialstack startstack stackstart bottom stackbottom bottomstack initialstacksymbol"
                + " startstacksymbol stackstartsymbol keller kellerstart kellerboden"
                + " bottomsymbol bottommarker kellerstartsymbol kellerbodenzeichen kellerbodensymbol kellerstartzeichen"
                + " kellervorbelegungszeichen"),
        STACK_SYMBOLS("stacksymbols stackalphabet gamma γ kelleralphabet kellersymbole"),
        ACCEPTANCE("by acceptby acceptsby acceptance acceptanceby pdaacceptance akzeptanz"),
        NONTERMINALS("nonterminals variables nichtterminale variablen"),
        /** The moves or rules, which may start on the same line. */
        BODY("transitions transition transitionfunction transitiontable table edges moves delta δ rules"
                + " productions productionrules übergänge übergangsfunktion regeln produktionen grammar cfg"
                + " grammatik answer ans solution antwort lösung überführungsfunktion übergangstabelle"),
        /** The whole as a tuple: {@code M = (Q, Σ, δ, q0, F)}. */
        TUPLE(""),
        /** A name or remark with no bearing on the language. */
        TITLE("dfa nfa εnfa pda dpda npda dea nea automaton automat type title");

        /** In lower case and without spaces or hyphens of their own, with a space on either side of each. */
        private final String names;

        Key(String names) {
            this.names = " " + names + " ";
        }
    }

    private static final List<Key> KEYS = List.of(Key.values());
    private static final List<String> FILLERS = List.of("the", "set", "of", "der", "die", "das", "menge");
    private static final int MAX_KEY = 32;

    public static @Nullable Heading of(Span line) {
        Heading heading = keyed(line);
        if (heading == null || (heading.key() == Key.ACCEPT && heading.value().containsAny(" "))) {
            Heading sentence = Prose.sentence(line);
            return sentence != null && (heading == null || sentence.key() == Key.ACCEPTANCE) ? sentence : heading;
        }
        return heading;
    }

    /** A heading with a colon or an equals sign, and no sentence. */
    public static @Nullable Heading keyed(Span line) {
        if (isTuple(line)) {
            return new Heading(Key.TUPLE, line);
        }
        int end = 0;
        while (end < MAX_KEY && (Character.isLetterOrDigit(line.at(end)) || line.isAny(end, " \t-_()"))) {
            end++;
        }
        boolean bare = end == line.length();
        if (!bare && !isSign(line, end)) {
            return null;
        }
        Span value = line.after(bare ? end : line.has(end, ":=") ? end + 2 : end + 1);
        String name = line.before(end).toString();
        Key key = keyOf(name);
        if (bare) {
            return (key == Key.BODY || key == Key.TITLE) && !isTransition(name) ? new Heading(key, value) : null;
        }
        if (key == null) {
            key = lettered(name, line.at(end) == '=', value);
        }
        return key == null ? null : new Heading(key, value);
    }

    /** Such as {@code p d a}, whose letters happen to spell a heading. */
    private static boolean isTransition(String line) {
        String[] words = line.split("[ \\t-]+", -1);
        return words.length == 3 && words[1].length() == 1;
    }

    /** A colon or an equals sign that begins no arrow. */
    private static boolean isSign(Span line, int index) {
        return line.isAny(index, ":=") && !line.has(index, "::=") && !line.has(index, "=>") && !line.has(index, "==>");
    }

    /** A heading whose colon was left out: {@code start q0}. */
    public static @Nullable Heading withoutColon(Span line) {
        int end = line.skipLetters(0);
        Key key = line.isSpace(end) && end > 1 ? keyOf(line.before(end).toString()) : null;
        if (key != Key.START && key != Key.ACCEPT && key != Key.STATES) {
            return null;
        }
        Span value = line.after(end);
        int word = value.skipLetters(0);
        boolean twoWords = value.before(word).is("state") || value.before(word).is("states");
        return new Heading(key, twoWords && value.isSpace(word) ? value.after(word) : value);
    }

    /** What a name such as {@code The set of final states (F)} gives. */
    static @Nullable Key keyOf(String name) {
        int bracket = name.indexOf('(');
        boolean aside = bracket > 1 && name.indexOf(',') < 0;
        StringBuilder letters = new StringBuilder();
        for (String word : (aside ? name.substring(0, bracket) : name)
                .toLowerCase(Locale.ROOT)
                .split(" ", -1)) {
            if (!FILLERS.contains(word)) {
                for (int i = 0; i < word.length(); i++) {
                    if (Character.isLetterOrDigit(word.charAt(i))) {
                        letters.append(word.charAt(i));
                    }
                }
            }
        }
        return named(letters.toString().replace("ae", "ä").replace("ue", "ü"));
    }

    private static @Nullable Key named(String name) {
        if (name.isEmpty()) {
            return null;
        }
        String word = " " + name + " ";
        for (Key key : KEYS) {
            if (key.names.contains(word)) {
                return key;
            }
        }
        return null;
    }

    /** The textbooks' letters, which could also name a state or a nonterminal. */
    private static @Nullable Key lettered(String name, boolean equals, Span value) {
        boolean lettersInBraces = (name.equals("G") || name.equals("M")) && Fields.isGroup(value, '{');
        boolean brackets = Fields.isGroup(value, '(') || value.isWrappedIn('<', '>');
        if (equals
                && name.indexOf('(') < 0
                && (brackets || (lettersInBraces && Fields.arrow(value, 0) < 0))
                && hasParts(value)) {
            return Key.TUPLE;
        }
        boolean set = value.at(0) == '{';
        return switch (name) {
            case "F" -> Key.ACCEPT;
            case "Q" -> Key.STATES;
            case "E" -> set ? Key.ACCEPT : null;
            case "Z" -> set ? Key.STATES : equals && value.length() == 1 ? Key.STACK : null;
            case "V", "N" -> set ? Key.NONTERMINALS : null;
            case "T" -> set ? Key.ALPHABET : null;
            case "P", "R", "G" -> Fields.arrow(value, 0) > 0 || value.is("{") || value.isEmpty() ? Key.BODY : null;
            case "q0", "q_0", "s0", "s_0", "z0", "z_0", "s", "S", "I", "Q0", "Q_0" -> equals ? Key.START : null;
            case "Z0", "Z_0" -> equals ? Key.STACK : null;
            default -> null;
        };
    }

    private static boolean isTuple(Span text) {
        return text.has(0, "({")
                && Fields.isGroup(text, '(')
                && hasParts(text)
                && Fields.items(text.inner(), ",").get(1).at(0) == '{';
    }

    private static boolean hasParts(Span tuple) {
        return Fields.items(tuple.inner(), ",").size() >= 4;
    }

    /** The value as a list of symbols, with or without braces, commas and quotes. */
    public List<String> symbols() {
        List<String> symbols = new ArrayList<>();
        Span list = value.isWrappedIn('{', '}') || value.isWrappedIn('[', ']') ? value.inner() : value;
        for (Span item : Fields.split(list, ", \t")) {
            String symbol = Quotes.unquoted(item);
            if (symbol.length() > Limits.MAX_NAME) {
                throw item.fault(0, "notation.name-too-long", Limits.MAX_NAME);
            }
            if (!symbol.isEmpty() && !item.is("ε") && !item.is("λ")) {
                symbols.add(symbol);
            }
        }
        return symbols;
    }
}
