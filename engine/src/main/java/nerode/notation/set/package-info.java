/**
 * Reads set notation. Start at {@link nerode.notation.set.SetReader}. Three parsers, for words, numbers and conditions,
 * descend over one {@code Cursor}, and {@code Keyword} holds the spellings.
 */
@NullMarked
package nerode.notation.set;

import org.jspecify.annotations.NullMarked;
