/** Gradescope: its export and its autograder. */
@NullMarked
package nerode.lms.gradescope;

import org.jspecify.annotations.NullMarked;
