/** The kind {@code derivation}: derive a word from a grammar. Start at {@link nerode.exercise.derivation.DerivationQuestion}. */
@NullMarked
package nerode.exercise.derivation;

import org.jspecify.annotations.NullMarked;
