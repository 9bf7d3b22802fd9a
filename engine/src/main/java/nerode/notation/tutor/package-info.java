/** The XML of Automata Tutor. */
@NullMarked
package nerode.notation.tutor;

import org.jspecify.annotations.NullMarked;
