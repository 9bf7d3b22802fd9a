/** Proves inclusions between languages that count, by counter boxes. Start at {@link nerode.equivalence.proof.counter.CounterProver}. {@link nerode.equivalence.proof.counter.Counters} only guesses; a proof rests on {@code Box}, {@code Levels}, {@code Cover} and {@code BoxInduction}. */
@NullMarked
package nerode.equivalence.proof.counter;

import org.jspecify.annotations.NullMarked;
