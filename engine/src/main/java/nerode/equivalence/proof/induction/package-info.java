/** Proves inclusions by induction on derivations, in three ways: {@link nerode.equivalence.proof.induction.Simulation}, {@link nerode.equivalence.proof.induction.RuleByRule} and {@link nerode.equivalence.proof.induction.ProductLemmas}. Start at the first. */
@NullMarked
package nerode.equivalence.proof.induction;

import org.jspecify.annotations.NullMarked;
