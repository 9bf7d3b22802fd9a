/** The kind {@code construction}: apply a textbook construction. Start at {@link nerode.exercise.construction.ConstructionQuestion}. */
@NullMarked
package nerode.exercise.construction;

import org.jspecify.annotations.NullMarked;
