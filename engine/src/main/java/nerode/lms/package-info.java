/** The systems that Nerode exchanges files with, a folder each. */
@NullMarked
package nerode.lms;

import org.jspecify.annotations.NullMarked;
