/** What all provers share: the claim that they take and the argument that they give. */
@NullMarked
package nerode.equivalence.proof.argument;

import org.jspecify.annotations.NullMarked;
