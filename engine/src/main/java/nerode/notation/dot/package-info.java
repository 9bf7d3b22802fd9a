/** Automata drawn with Graphviz. Start at {@link nerode.notation.dot.DotReader}. */
@NullMarked
package nerode.notation.dot;

import org.jspecify.annotations.NullMarked;
