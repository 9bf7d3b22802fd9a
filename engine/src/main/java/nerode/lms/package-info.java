/** The systems that Nerode exchanges files with, a folder each. Start at {@link nerode.lms.KnownLms}, the list of them. */
@NullMarked
package nerode.lms;

import org.jspecify.annotations.NullMarked;
