/** Proves inclusions by induction on derivations. Start at {@link nerode.equivalence.proof.induction.Induction}. */
@NullMarked
package nerode.equivalence.proof.induction;

import org.jspecify.annotations.NullMarked;
