/** Who is who: the columns that name a student, and the class list. Start at {@link nerode.submission.people.Roster}. */
@NullMarked
package nerode.submission.people;

import org.jspecify.annotations.NullMarked;
