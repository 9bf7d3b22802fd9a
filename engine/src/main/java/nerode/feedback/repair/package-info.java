/** The fewest edits that make a wrong answer right. Start at {@link nerode.feedback.repair.RepairSearch}; each formalism has a {@link nerode.feedback.repair.Draft}. */
@NullMarked
package nerode.feedback.repair;

import org.jspecify.annotations.NullMarked;
