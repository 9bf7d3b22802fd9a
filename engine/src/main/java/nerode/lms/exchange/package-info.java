/** What every LMS implements, and the parts that several share. Start at {@link nerode.lms.exchange.Lms}. */
@NullMarked
package nerode.lms.exchange;

import org.jspecify.annotations.NullMarked;
