/** What is compared, a {@link nerode.equivalence.language.Language}, and what comes of it, a {@link nerode.equivalence.language.Comparison}. */
@NullMarked
package nerode.equivalence.language;

import org.jspecify.annotations.NullMarked;
