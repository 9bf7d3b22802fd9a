package nerode.notation.drawing;

/** The arrow tips of a line: one that points back at its first end, and one that points at its second. */
public record Tips(boolean back, boolean forward) {
    public static final Tips NONE = new Tips(false, false);
    public static final Tips FORWARD = new Tips(false, true);
}
