/** What every LMS shares. */
@NullMarked
package nerode.lms.exchange;

import org.jspecify.annotations.NullMarked;
