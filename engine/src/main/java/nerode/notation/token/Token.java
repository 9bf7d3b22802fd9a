package nerode.notation.token;

/**
 * A symbol of the alphabet, or else one character or quotation. A name is a run of tokens, since its letters may be
 * symbols. A token can be a sign and a symbol at once, and its place in a spelling tells which is meant.
 *
 * @param text the plain spelling; of a quotation, what it holds
 * @param sign what patterns compare, or 0 for a token that can be no operator or separator
 * @param symbol the index in the alphabet, or -1
 */
public record Token(Kind kind, String text, char sign, int symbol) {
    /** What stands before the first token and behind the last. */
    static final Token NONE = new Token(Kind.NONE, "", '\0', -1);

    /** The sorts of token. */
    public enum Kind {
        LETTER,
        DIGIT,
        SIGN,
        /** A sign behind a backslash, which is only ever a symbol. */
        ESCAPED,
        QUOTATION,
        EMPTY_WORD,
        /** A backslash or LaTeX command that has no meaning here. */
        COMMAND,
        NONE
    }

    /** A character or a long symbol. */
    static Token plain(String text, int symbol) {
        if (text.length() == 1) {
            char c = text.charAt(0);
            Kind kind = c >= '0' && c <= '9' ? Kind.DIGIT : Character.isLetter(c) ? Kind.LETTER : Kind.SIGN;
            return new Token(kind, text, c, symbol);
        }
        char sign = switch (text) {
            case "->", "=>", "-->", "::=" -> '→';
            case ":=" -> '≔';
            default -> '\0';
        };
        return new Token(Character.isLetterOrDigit(text.codePointAt(0)) ? Kind.LETTER : Kind.SIGN, text, sign, symbol);
    }

    /** A token that is neither a sign nor a symbol by itself. */
    static Token of(Kind kind, String text) {
        return new Token(kind, text, '\0', -1);
    }

    public boolean isCapital() {
        return kind == Kind.LETTER && Character.isUpperCase(sign);
    }
}
