/** Whose each file of a folder or zip is, and reading them. Start at {@link nerode.submission.layout.Layout}. */
@NullMarked
package nerode.submission.layout;

import org.jspecify.annotations.NullMarked;
