/** Proves context-free languages equal. Start at {@link nerode.equivalence.proof.Provers}. */
@NullMarked
package nerode.equivalence.proof;

import org.jspecify.annotations.NullMarked;
