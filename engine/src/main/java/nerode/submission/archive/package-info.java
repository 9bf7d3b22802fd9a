/** Folders and zips as one list of entries, within the limits on an upload. Start at {@link nerode.submission.archive.Entry}. */
@NullMarked
package nerode.submission.archive;

import org.jspecify.annotations.NullMarked;
