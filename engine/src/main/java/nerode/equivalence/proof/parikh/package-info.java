/** Decides languages inside w₁*…wₖ* by their exponents. Start at {@link nerode.equivalence.proof.parikh.ParikhProver}. */
@NullMarked
package nerode.equivalence.proof.parikh;

import org.jspecify.annotations.NullMarked;
