/** The kind {@code cyk-table}: fill in the CYK table of a word. Start at {@link nerode.exercise.cyk.CykQuestion}. */
@NullMarked
package nerode.exercise.cyk;

import org.jspecify.annotations.NullMarked;
