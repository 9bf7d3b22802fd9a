package nerode.statement;

import org.commonmark.node.CustomNode;

/** LaTeX between dollar signs. With two on each side it is displayed, on a line of its own. */
final class Formula extends CustomNode {
    private final String tex;
    private final boolean displayed;

    Formula(String tex, boolean displayed) {
        this.tex = tex;
        this.displayed = displayed;
    }

    String tex() {
        return tex;
    }

    boolean displayed() {
        return displayed;
    }

    String source() {
        String dollars = displayed ? "$$" : "$";
        return dollars + tex + dollars;
    }

    /** A dollar sign that opens no formula. It is shown as it is. */
    static final class LoneDollar extends CustomNode {}
}
