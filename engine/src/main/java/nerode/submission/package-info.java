/** Finding each student's answers in a folder, an LMS download or a table. Start at {@link nerode.submission.Submissions}. */
@NullMarked
package nerode.submission;

import org.jspecify.annotations.NullMarked;
