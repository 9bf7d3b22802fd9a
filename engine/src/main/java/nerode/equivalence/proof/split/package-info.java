/** Breaks a claim into smaller ones for another prover. Start at {@link nerode.equivalence.proof.split.GroupSplit} or {@link nerode.equivalence.proof.split.RegularSplit}. */
@NullMarked
package nerode.equivalence.proof.split;

import org.jspecify.annotations.NullMarked;
