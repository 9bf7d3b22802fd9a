package nerode.sets.member;

/** What is known of a condition while some variables are open. */
enum Truth {
    FALSE,
    OPEN,
    TRUE;

    static Truth of(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    Truth not() {
        return this == OPEN ? OPEN : of(this == FALSE);
    }

    Truth and(Truth other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
