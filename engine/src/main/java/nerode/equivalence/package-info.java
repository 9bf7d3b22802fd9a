/** Two languages in; proved equal, equal up to a bound, a word that tells them apart, or undecided out. Start at {@link nerode.equivalence.Equivalence}. */
@NullMarked
package nerode.equivalence;

import org.jspecify.annotations.NullMarked;
