/** The files of David Doty's automata simulator, used at UC Davis. */
@NullMarked
package nerode.notation.davis;

import org.jspecify.annotations.NullMarked;
