/** The list of a task's kinds, and the loader that reads a task file by it. Each kind is a folder here. Start at {@link nerode.exercise.TaskLoader}. */
@NullMarked
package nerode.exercise;

import org.jspecify.annotations.NullMarked;
