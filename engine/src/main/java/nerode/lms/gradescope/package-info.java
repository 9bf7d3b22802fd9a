/** Gradescope: its export and its autograder. Start at {@link nerode.lms.gradescope.Gradescope}. */
@NullMarked
package nerode.lms.gradescope;

import org.jspecify.annotations.NullMarked;
