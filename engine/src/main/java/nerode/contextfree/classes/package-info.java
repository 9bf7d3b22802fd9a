/** Whether a grammar is LL(1), LR, left-recursive or ambiguous. Start at {@link nerode.contextfree.classes.LlConflict} or {@link nerode.contextfree.classes.LrAutomaton}. */
@NullMarked
package nerode.contextfree.classes;

import org.jspecify.annotations.NullMarked;
