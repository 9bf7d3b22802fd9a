/** The kind {@code words}: give words inside and outside a language. Start at {@link nerode.exercise.words.WordsQuestion}. */
@NullMarked
package nerode.exercise.words;

import org.jspecify.annotations.NullMarked;
