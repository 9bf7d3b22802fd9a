/** What constructions write with: the lines of their working, and names for what they make. Start at {@link nerode.construction.working.Working}. */
@NullMarked
package nerode.construction.working;

import org.jspecify.annotations.NullMarked;
