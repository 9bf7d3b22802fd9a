package nerode.notation.token;

/** How a token was set. */
public enum Trait {
    /** Behind white space, or first on its line. */
    SPACED,
    /** Behind a tab or several spaces. */
    SET_OFF,
    /** Part of an exponent whose extent is certain: {@code ²}, <code>^{12}</code>. A {@code ^} stands before it. */
    RAISED,
    /** Part of an index. A {@code _} stands before it. */
    LOWERED,
    /** Bold, underlined or boxed. */
    STRESSED,
    /** A brace that LaTeX would not print. */
    UNPRINTED;

    int bit() {
        return 1 << ordinal();
    }
}
