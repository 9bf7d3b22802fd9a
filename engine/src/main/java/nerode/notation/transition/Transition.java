package nerode.notation.transition;

import nerode.notation.machine.Label;
import nerode.notation.token.Tokens;

/** One transition of a text, cut into its parts. {@code targets} may list several states. */
record Transition(Tokens from, Label label, Tokens targets) {}
