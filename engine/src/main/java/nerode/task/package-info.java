/** What a task says, and the readers of the keys that several kinds share. Start at {@link nerode.task.Task}. */
@NullMarked
package nerode.task;

import org.jspecify.annotations.NullMarked;
