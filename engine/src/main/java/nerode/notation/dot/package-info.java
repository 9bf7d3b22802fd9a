/** Automata drawn with Graphviz. Start at {@link nerode.notation.dot.DotFormat}. */
@NullMarked
package nerode.notation.dot;

import org.jspecify.annotations.NullMarked;
