/** What all kinds of exercise share. Start at {@link nerode.exercise.kind.Exercise}. */
@NullMarked
package nerode.exercise.kind;

import org.jspecify.annotations.NullMarked;
