/** Typed text as tokens. */
@NullMarked
package nerode.notation.token;

import org.jspecify.annotations.NullMarked;
