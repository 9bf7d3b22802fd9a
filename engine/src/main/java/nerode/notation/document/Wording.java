package nerode.notation.document;

import java.util.regex.Pattern;

/** How exercises and their solutions are worded, in English and German, and how mathematics looks among prose. */
final class Wording {
    static final String TASK_WORD =
            "(?:task|exercise|problem|question|aufgabe|frage|(?:ü|ue)bung|exercice|ejercicio|problema|exercício)";

    /** {@code Problem 2b}, {@code Aufgabe 1.2 (a)} or {@code Q2}. */
    static final Pattern TASK_LABEL = Pattern.compile("(?:(?iu:" + TASK_WORD + ")[ ~\\\\#]{0,3}|[QA] ?)"
            + "[0-9]{1,3}(?:[.-][0-9]{1,3}){0,3}(?:\\.?[a-z](?!\\p{L})| ?\\([a-z]\\)| [a-z]\\))?");

    static final String ANSWER_WORD =
            "(?:(?:my|final|meine) )?(?:answer|solution|antwort|l(?:ö|oe|\\\\\"o)sung|solución|réponse|resposta)";

    private static final String ORDER =
            "give|find|write|construct|design|draw|build|create|provide|show|describe|define"
                    + "|specify|determine|convert|turn|transform|translate|minimi[sz]e|determini[sz]e|consider|let|given"
                    + "|geben|gib|finden?|schreiben?|konstruieren?|entwerfen|entwirf|zeichnen?|erstellen?|bestimmen?|wandeln?"
                    + "|überführen?|minimieren?|betrachten?|sei|gegeben";

    private static final String AUTOMATON =
            "(?:[dn]fa|[dn]ea|d?pda|fs[am]|\\p{L}*automat(?:on|a|en)?|machine|(?:state |transition )?diagram)";
    private static final String TEXT =
            "(?:regex|regular\\s+expression|(?:context-free\\s+)?grammar|cfg|regulären?r?\\s+ausdruck|grammatik)";
    private static final String DESCRIPTION = "(?:" + AUTOMATON + "|" + TEXT + "|table|tabelle)";

    /** Up to three words in front of a noun, none of which starts another part of the sentence. */
    private static final String ADJECTIVES = "(?:(?!(?:for|to|of|that|which|from|and|für|zu|und|" + ORDER + "|"
            + AUTOMATON + ")\\s)[^\\s.:,]++\\s++){0,3}?";

    private static final String IN_SENTENCE = "[^.?!]{0,200}?";

    /** The first word of an exercise's sentence. */
    static final Pattern OPENS_EXERCISE = words("\\A(?:" + ORDER + ")\\s");

    static final Pattern ORDERS = words("\\b(?:" + ORDER + ")\\b");

    /** An exercise that brings an automaton of its own: "Convert the following NFA", "Gegeben sei der Automat". */
    static final Pattern BRINGS_AUTOMATON = words(String.join(
            "|",
            pointsAt(AUTOMATON),
            "\\b(?:consider|given|minimi[sz]e|determini[sz]e|gegeben\\s+(?:sei|ist)|betrachten?|minimieren?)\\s+"
                    + ADJECTIVES + AUTOMATON + "\\b",
            "\\b(?:convert|turn|transform|wandeln?|überführen?)\\s+" + ADJECTIVES + AUTOMATON + "\\b" + IN_SENTENCE
                    + "\\b(?:to|into|in)\\b"));

    /** An exercise that brings a regex, a grammar or a table of its own. */
    static final Pattern BRINGS_TEXT = words(pointsAt("(?:" + TEXT + "|table|tabelle)"));

    /** An exercise whose answer is no picture. */
    static final Pattern ASKS_FOR_TEXT =
            words("\\b(?:give|find|write|construct|provide|into|to|geben\\s+sie|gib|in)\\s+(?:an?|eine?n?)\\s+"
                    + ADJECTIVES + TEXT + "\\b");

    static final Pattern NAMES_TEXT = words("\\b" + TEXT + "\\b");

    /** "A regular expression for this language is", in front of one. */
    static final Pattern LEAD_IN = words("\\A(?:(?:the|an?|one|my|our|der|die|eine?)\\s+"
            + "(?:(?:required|desired|resulting|possible|suitable|following|gesuchte|passende|mögliche)r?\\s+)?"
            + "(?:" + DESCRIPTION + "|answer|solution|lösung)"
            + "(?:\\s+(?:for|für)\\s+(?:th(?:is|e)\\s+language|diese\\s+sprache|\\$?L\\S{0,5}))?"
            + "\\s+(?:is|ist|lautet)(?:\\s+(?:given\\s+by|as\\s+follows|the\\s+following))?"
            + "|we\\s+(?:get|obtain|use|take))\\b\\s*+:?");

    /** The headings that part one description, and do not start another. */
    static final Pattern NAMES_A_PART = words(
            "\\A\\W*+(?:(?:start|initial|accept(?:ing)?|final) )?"
                    + "(?:states?|alphabet|transitions?(?: table| function)?|rules|productions|zustände|übergänge|regeln)\\W*+\\z");

    /** Stars that belong to no regex: those of Σ*, of a language, of a relation and of LaTeX's names. */
    private static final Pattern OTHER_STAR =
            Pattern.compile("(?:\\\\(?:in|subseteq)\\s*+\\\\\\{[^{}]{0,40}\\\\}|∈\\s*+\\{[^{}]{0,40}}|[ΣΓδ⊢⇒L]"
                    + "|\\\\(?:Sigma|Gamma|delta|vdash|Rightarrow))\\^?\\{?(?:\\*|\\\\ast)"
                    + "|\\\\[a-z]++\\*|\\{[a-z]{4,}+\\*}|\\*\\*|(?<!\\S)\\*\\p{L}[^*\\n]{0,80}\\*");

    private static final Pattern STAR = Pattern.compile("[\\w)}\\]](?:\\^\\{?)?(?:\\*|\\\\ast|\\\\star)|\\^\\{?\\+");

    private static final Pattern RULES_OR_TABLE =
            Pattern.compile("(?<![\\p{L}\\\\])[A-Z][\\w{}']{0,4}[\\s&$]*+(?:\\\\(?:to|(?:long)?rightarrow)\\b|->|→|::=)"
                    + "|\\\\begin\\{(?:tabular|array)|\\|\\h*+:?--|(?:δ|\\\\delta)\\h*+\\([^()]{1,40}\\)[\\s&]*+="
                    + "|(?im:^\\h*+(?:start|accept)\\h*+:)");

    private static final Pattern SET =
            Pattern.compile("(?s)\\A[^{]{0,40}=\\s*+(?:\\\\left|\\\\[Bb]ig+l?)?\\\\?\\{.*(?:\\\\mid|\\||:|\\\\text)");

    private static final Pattern MATHEMATICS =
            Pattern.compile("\\$[^$]*+\\$|`[^`]*+`|\\\\(?:begin|end)\\{[^}]*+}(?:\\{[^}]*+})?|\\\\[A-Za-z]++");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");
    private static final Pattern VOWEL = words("[aeiouäöü]");
    private static final Pattern KEYWORD = words("start|accept(?:ing)?|initial|final|states?|stack|eps(?:ilon)?|lambda"
            + "|alphabet|transitions?|input|delta|empty|[a-d]+");
    private static final Pattern SHORT_WORD = Pattern.compile("is|it|in|of|on|to|we|no|so|zu|es|all|see");

    private Wording() {}

    /** An order or a question that speaks of "the following" such thing, or of one "below". */
    private static String pointsAt(String noun) {
        return "(?:\\A|[.?!:{})\\]*\\n])\\h*+(?:(?:" + ORDER + "|what|which|welche)\\b" + IN_SENTENCE
                + "|for\\s+(?:the\\s+)?)"
                + "\\b(?:(?:this|following|given|folgende[nmr]?|diese[nmr]?|gegebenen?)\\s+(?!language|sprache)"
                + ADJECTIVES + noun
                + "|(?:the|de[nmr]|die)\\s+" + ADJECTIVES + noun
                + "\\s+(?:\\S++\\s++){0,2}?(?:below|shown|above|unten))\\b";
    }

    private static Pattern words(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }

    /** Whether a text holds something like a regex, a grammar or a typed automaton. */
    static boolean holdsDescription(String text) {
        return has(RULES_OR_TABLE, text) || has(STAR, OTHER_STAR.matcher(text).replaceAll(" "));
    }

    static boolean holdsRulesOrTable(String text) {
        return has(RULES_OR_TABLE, text);
    }

    /** Whether a formula defines a language by a condition. */
    static boolean isSet(String formula) {
        return has(SET, formula) && !holdsRulesOrTable(formula);
    }

    /** Whether a text has a word of a human language outside its mathematics. One such as abc is none. */
    static boolean hasWords(String text) {
        return WORD.matcher(MATHEMATICS.matcher(text).replaceAll(" "))
                .results()
                .map(word -> word.group())
                .anyMatch(Wording::isWord);
    }

    private static boolean isWord(String letters) {
        boolean spelled = letters.chars().distinct().count() > 2
                && has(VOWEL, letters)
                && letters.substring(1).chars().allMatch(Character::isLowerCase);
        return SHORT_WORD.matcher(letters).matches()
                || (spelled && !KEYWORD.matcher(letters).matches());
    }
}
