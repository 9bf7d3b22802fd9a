/**
 * Finite and pushdown automata as every reader builds them, in a {@link nerode.notation.machine.Machine}, and what the
 * {@link nerode.notation.machine.Labels} on their arrows mean.
 */
@NullMarked
package nerode.notation.machine;

import org.jspecify.annotations.NullMarked;
