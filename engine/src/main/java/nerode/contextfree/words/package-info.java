/** The words that a grammar derives: all of each length, or the shortest. Start at {@link nerode.contextfree.words.Slices}. */
@NullMarked
package nerode.contextfree.words;

import org.jspecify.annotations.NullMarked;
