package nerode.notation.set;

import java.util.Map;
import nerode.notation.token.Slot;
import nerode.notation.token.Spellings;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;

/** The words and signs of set notation, each with its spellings. A LaTeX command that prints a word stands as itself. */
enum Keyword {
    SUCH_THAT("'|:'", "such that"),
    AND("and|und|but|aber", "& &", "'∧&'"),
    OR("or|oder", "∪"),
    COMMA("',;' and|und|where|with|wobei|mit", "',;'", "where|wobei|with|mit"),
    NOT_IN("∉", "not|nicht in", "is not in"),
    NOT("not|nicht", "'¬!'"),
    IN("∈", "in", "is in", "matches"),
    MOD("mod|modulo", "%"),
    UNEQUAL("≠", "! =", "< >", "/ ="),
    AT_MOST("≤", "< =", "= <"),
    AT_LEAST("≥", "> ="),
    LESS("<"),
    GREATER(">"),
    EQUAL("= =", "="),
    CONGRUENT("≡"),
    INCONGRUENT("≢"),
    IS("is|ist"),
    DOES_NOT("does not"),
    EVEN("even|gerade"),
    ODD("odd|ungerade"),
    PRIME("a prime number", "a prime", "eine primzahl", "prime|prim"),
    MULTIPLE("divisible by", "a multiple of", "teilbar durch"),
    PALINDROME("a palindrome", "ein palindrom"),
    STARTS("starts|start|begins|begin with", "beginnt mit"),
    ENDS("ends|end with|in", "endet mit|auf"),
    CONTAINS("contains|contain the substring|subword|factor", "contains|contain|enthält"),
    PREFIX_OF("a prefix of"),
    SUFFIX_OF("a suffix of"),
    FACTOR_OF("a substring|subword|factor of"),
    EVERY_PREFIX(
            "for every|each|all prefix|prefixes",
            "every|each prefix",
            "∀ prefix|prefixes",
            "für jedes präfix",
            "jedes präfix"),
    OF("of|von"),
    FOR_SOME("for some", "für ein"),
    BIN("bin (");

    private static final Map<String, Keyword> COMMANDS = Map.of("\\mod", MOD, "\\bmod", MOD, "\\not", NOT);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a table once it is made.
    private final Spellings spellings;

    Keyword(String... patterns) {
        spellings = new Spellings(new Slot[0], String.join("\n", patterns));
    }

    /** The index behind this keyword, or -1. */
    int end(Tokens text, int from) {
        if (text.is(from, Token.Kind.COMMAND)) {
            return COMMANDS.get(text.at(from).text()) == this ? from + 1 : -1;
        }
        Spellings.Match match = spellings.at(text, from, end -> true);
        return match == null ? -1 : match.end();
    }
}
