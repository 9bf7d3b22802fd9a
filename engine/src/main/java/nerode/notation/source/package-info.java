/** What every reader shares: the text with its places, a {@link nerode.notation.source.Span}, and the state of one reading, a {@link nerode.notation.source.Context}. */
@NullMarked
package nerode.notation.source;

import org.jspecify.annotations.NullMarked;
