package nerode.notation.token;

/** How a token was set. */
public enum Trait {
    /** Behind white space, or first on its line. */
    SPACED(1),
    /** Behind a tab or several spaces. */
    SET_OFF(2),
    /** Part of an exponent whose extent is certain: {@code ²}, <code>^{12}</code>. A {@code ^} stands before it. */
    RAISED(4),
    /** Part of an index. A {@code _} stands before it. */
    LOWERED(8),
    /** Bold, underlined or boxed. */
    STRESSED(16),
    /** A brace that LaTeX would not print. */
    UNPRINTED(32);

    private final int bit;

    Trait(int bit) {
        this.bit = bit;
    }

    int bit() {
        return bit;
    }
}
