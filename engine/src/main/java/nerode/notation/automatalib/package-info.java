/** Automata of the Python library automata-lib. Start at {@link nerode.notation.automatalib.PythonFormat}. */
@NullMarked
package nerode.notation.automatalib;

import org.jspecify.annotations.NullMarked;
