package nerode.notation.token;

import nerode.core.IntList;

/** A named part of a pattern, such as a state or a label. It takes only tokens that such a part can have. */
public interface Slot {
    /** The name that patterns use. */
    String name();

    /** Adds each index at which the part can end if it starts at {@code from}, the likeliest first. */
    void addEnds(Tokens tokens, int from, IntList ends);
}
