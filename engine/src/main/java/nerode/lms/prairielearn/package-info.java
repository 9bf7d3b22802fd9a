/** PrairieLearn: the results of an external grader, in {@link nerode.lms.prairielearn.PrairieLearn}. */
@NullMarked
package nerode.lms.prairielearn;

import org.jspecify.annotations.NullMarked;
