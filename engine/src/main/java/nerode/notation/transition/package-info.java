/**
 * Automata as typed lists and tables of transitions. Start at {@link nerode.notation.transition.MachineReader}; the
 * spellings of a transition are in {@link nerode.notation.transition.TransitionSpellings}.
 */
@NullMarked
package nerode.notation.transition;

import org.jspecify.annotations.NullMarked;
