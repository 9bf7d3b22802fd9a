package nerode.feedback.measure;

/** How an answer and a reference judge one word. */
public enum Side {
    NEITHER,
    MISSED,
    EXTRA,
    BOTH;

    public static Side of(boolean inAnswer, boolean inReference) {
        if (inAnswer) {
            return inReference ? BOTH : EXTRA;
        }
        return inReference ? MISSED : NEITHER;
    }
}
