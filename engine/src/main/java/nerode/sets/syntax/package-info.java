/**
 * The syntax tree of set notation. Start at {@link nerode.sets.syntax.SetDescription}. {@link nerode.sets.syntax.Linear}
 * is the normal form of linear exponents and counts.
 */
@NullMarked
package nerode.sets.syntax;

import org.jspecify.annotations.NullMarked;
