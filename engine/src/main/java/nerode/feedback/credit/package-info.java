/** The share of the points that a wrong answer earns. Start at {@link nerode.feedback.credit.PartialCredit}. */
@NullMarked
package nerode.feedback.credit;

import org.jspecify.annotations.NullMarked;
