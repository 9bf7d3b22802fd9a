/** Which task a file, or a part of one, answers. Start at {@link nerode.submission.sorting.Sorter}. */
@NullMarked
package nerode.submission.sorting;

import org.jspecify.annotations.NullMarked;
