/** Looks for a word that tells two languages apart. Start at {@link nerode.equivalence.search.ExhaustiveSearch} for short words and {@link nerode.equivalence.search.Screen} for long ones. */
@NullMarked
package nerode.equivalence.search;

import org.jspecify.annotations.NullMarked;
