/** What all provers share. A {@link nerode.equivalence.proof.argument.Prover} takes a {@link nerode.equivalence.proof.argument.Claim} and gives an {@link nerode.equivalence.proof.argument.Argument}. */
@NullMarked
package nerode.equivalence.proof.argument;

import org.jspecify.annotations.NullMarked;
