/** Finite and pushdown automata as text. Start at {@link nerode.notation.machine.MachineReader}. */
@NullMarked
package nerode.notation.machine;

import org.jspecify.annotations.NullMarked;
