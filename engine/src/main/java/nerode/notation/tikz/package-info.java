/** Automata drawn in TikZ. Start at {@link nerode.notation.tikz.TikzFormat}. */
@NullMarked
package nerode.notation.tikz;

import org.jspecify.annotations.NullMarked;
