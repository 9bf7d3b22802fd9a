/** Exact comparison of regular languages. Start at {@link nerode.equivalence.regular.RegularComparison}. */
@NullMarked
package nerode.equivalence.regular;

import org.jspecify.annotations.NullMarked;
