/** Reading and writing one description. Start at {@link nerode.notation.DescriptionReader} and {@link nerode.notation.TextWriter}. */
@NullMarked
package nerode.notation;

import org.jspecify.annotations.NullMarked;
